package dev.gamut.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One write, as the driver runs it: survey the rows, cut space by a sample, have the executors
 * build a part for each cell, and merge the parts.
 */
final class IndexJob {
  static final String CHANGED_ROWS =
      "the rows changed when Spark computed them again; checkpoint or save them first";

  private static final Logger LOG = LoggerFactory.getLogger(IndexJob.class);

  private IndexJob() {}

  static void run(Dataset<Row> rows, WriteOptions options, SaveMode mode) {
    SerializableConfiguration conf =
        new SerializableConfiguration(rows.sparkSession().sessionState().newHadoopConf());
    try (WorkFolder scratch = WorkFolder.onLocalDisk(conf)) {
      HadoopFile file = HadoopFile.of(options.path(), conf);
      IndexTarget target = new IndexTarget(file, mode, scratch);
      Path priorFile = target.isWanted() ? target.prior() : null;
      PriorIndex prior = priorFile == null ? null : PriorIndex.read(priorFile);
      RowParser parser =
          RowParser.of(rows.schema(), options, prior == null ? options.index().geo() : prior.geo());
      if (prior != null) {
        prior.check(options, parser);
      }
      if (!target.isWanted()) {
        return;
      }
      String stagingDir = options.stagingDir();
      try (WorkFolder staging =
          WorkFolder.in(stagingDir == null ? file.parent() : HadoopFile.of(stagingDir, conf))) {
        List<Path> parts = new ArrayList<>();
        for (PartBuild.Staged part : stage(rows, options, parser, prior, staging.folder())) {
          parts.add(staging.folder().child(part.name()).fetch(scratch));
        }
        target.commit(parts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** The source is read once, and its chosen columns wait on the executors' disks. */
  private static List<PartBuild.Staged> stage(
      Dataset<Row> rows,
      WriteOptions options,
      RowParser parser,
      @Nullable PriorIndex prior,
      HadoopFile staging) {
    // Spark caches by plan. This column keeps the plan apart from any that someone else has cached.
    Column mark = functions.lit(UUID.randomUUID().getLeastSignificantBits());
    Column[] cells =
        Stream.concat(RowParser.cells(rows.schema(), options), Stream.of(mark))
            .toArray(Column[]::new);
    Dataset<Row> kept =
        rows.select(cells)
            .toDF(IntStream.range(0, cells.length).mapToObj(i -> "c" + i).toArray(String[]::new))
            .persist(StorageLevel.DISK_ONLY());
    try {
      return build(
          kept.select("*").queryExecution().toRdd().toJavaRDD(), options, parser, prior, staging);
    } finally {
      kept.unpersist();
    }
  }

  private static List<PartBuild.Staged> build(
      JavaRDD<InternalRow> rows,
      WriteOptions options,
      RowParser parser,
      @Nullable PriorIndex prior,
      HadoopFile staging) {
    RowSurvey survey = RowSurvey.of(rows, parser, options.strict(), options.skipBad());
    PointCoding coding =
        survey.settle(rows, prior, warning -> LOG.warn("{}: {}", options.path(), warning));
    IndexOptions index = prior == null ? options.index() : options.index().joining(prior);
    PartPlan plan =
        PartPlan.of(
            survey.pointCount(),
            coding.axes().size(),
            coding.weighted(),
            survey.heapPerTask(),
            index.segmentPoints());
    LOG.info("{}: building {}", options.path(), plan);
    Map<String, String> metadata = new HashMap<>();
    // As in gamut append, the flags of the first build stay those of the file.
    if (prior == null || !prior.recordsFlags()) {
      metadata.put(WriteOptions.FLAGS_KEY, options.asFlags());
    }
    survey.skipped().ifPresent(words -> metadata.put("gamut.skipped", words));
    PositionCuts cuts = PositionCuts.sample(rows, coding, plan);
    PartBuild build = new PartBuild(coding, index, plan, metadata, staging);
    // Spark returns the result of one attempt at each part, and only those files are merged.
    List<PartBuild.Staged> parts =
        rows.mapPartitionsToPair(some -> new PartBlocks(some, coding, cuts))
            .partitionBy(new HashPartitioner(plan.partCount()))
            .values()
            .mapPartitions(blocks -> List.of(build.run(blocks)).iterator())
            .collect();
    if (parts.stream().mapToLong(PartBuild.Staged::pointCount).sum() != plan.pointCount()) {
      throw new IllegalStateException(CHANGED_ROWS);
    }
    return parts;
  }
}
