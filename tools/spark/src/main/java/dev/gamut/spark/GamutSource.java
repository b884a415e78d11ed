package dev.gamut.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.SchemaRelationProvider;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * What Spark finds under the format name {@code gamut}. It writes indexes and does not read them.
 */
public final class GamutSource
    implements DataSourceRegister, CreatableRelationProvider, SchemaRelationProvider {
  /** For Spark's service loader. */
  public GamutSource() {}

  @Override
  public String shortName() {
    return "gamut";
  }

  /** Columns that the options do not choose may be of any type. */
  @Override
  public boolean supportsDataType(DataType type) {
    return true;
  }

  /** For {@code save} and {@code CREATE TABLE AS SELECT}. */
  @Override
  public BaseRelation createRelation(
      SQLContext context,
      SaveMode mode,
      scala.collection.immutable.Map<String, String> options,
      Dataset<Row> rows) {
    WriteOptions parsed = WriteOptions.parse(CollectionConverters.asJava(options));
    IndexJob.run(rows, parsed, mode);
    return new IndexRelation(context, rows.schema(), parsed);
  }

  /** For a table that is declared, or that is about to be inserted into. */
  @Override
  public BaseRelation createRelation(
      SQLContext context,
      scala.collection.immutable.Map<String, String> options,
      StructType schema) {
    return new IndexRelation(
        context, schema, WriteOptions.parse(CollectionConverters.asJava(options)));
  }
}
