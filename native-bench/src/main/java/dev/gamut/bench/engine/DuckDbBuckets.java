package dev.gamut.bench.engine;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.AnswerRows;
import java.sql.SQLException;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBReadableVector;

/**
 * DuckDB's histogram for each bucket of the first axis, from a table that is sorted by that axis
 * and holds only it and the colors.
 */
public final class DuckDbBuckets implements AutoCloseable {
  private final DuckDBConnection connection;
  private final DuckDBPreparedStatement statement;

  public DuckDbBuckets(Dataset data, int step) {
    try {
      connection = DuckDbPeer.connect();
      DuckDbPeer.execute(
          connection, "CREATE TABLE given (value INTEGER NOT NULL, color INTEGER NOT NULL)");
      int[] values = data.columns().get(0).values();
      try (DuckDBAppender appender = connection.createAppender("given")) {
        for (int row = 0; row < values.length; row++) {
          appender.beginRow().append(values[row]).append(data.colors()[row]).endRow();
        }
      }
      DuckDbPeer.execute(connection, "CREATE TABLE points AS FROM given ORDER BY value");
      // This lets it group in an array, where it can tell that the groups fit one.
      DuckDbPeer.execute(connection, "SET perfect_ht_threshold = 18");
      statement =
          connection
              .prepareStatement(
                  "SELECT value // " + step + ", color, count(*) FROM points GROUP BY 1, 2")
              .unwrap(DuckDBPreparedStatement.class);
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed to load: " + e.getMessage(), e);
    }
  }

  /** Returns a hash of all the rows. */
  public long countAll() {
    long hash = 0;
    try (DuckDBChunkedResult result = statement.query()) {
      while (result.nextChunk()) {
        DuckDBReadableVector buckets = result.chunk().vector(0);
        DuckDBReadableVector colors = result.chunk().vector(1);
        DuckDBReadableVector counts = result.chunk().vector(2);
        for (long row = 0, end = result.chunk().rowCount(); row < end; row++) {
          hash += buckets.getInt(row) * AnswerRows.hash(colors.getInt(row), counts.getLong(row));
        }
      }
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed: " + e.getMessage(), e);
    }
    return hash;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed to close: " + e.getMessage(), e);
    }
  }
}
