package dev.gamut.spark;

import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.InsertableRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;

/** An index as a SQL table, which takes {@code INSERT INTO} and {@code INSERT OVERWRITE}. */
final class IndexRelation extends BaseRelation implements InsertableRelation, TableScan {
  private final SQLContext context;
  private final StructType schema;
  private final WriteOptions options;

  IndexRelation(SQLContext context, StructType schema, WriteOptions options) {
    this.context = context;
    this.schema = schema;
    this.options = options;
  }

  @Override
  public SQLContext sqlContext() {
    return context;
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public void insert(Dataset<Row> rows, boolean overwrite) {
    IndexJob.run(
        rows.toDF(schema.fieldNames()), options, overwrite ? SaveMode.Overwrite : SaveMode.Append);
  }

  /** Without this, a {@code SELECT} would be an internal error of Spark's planner. */
  @Override
  public RDD<Row> buildScan() {
    throw new UnsupportedOperationException(
        "Spark only writes " + options.path() + "; query it with the gamut command or ColorIndex");
  }
}
