package dev.gamut.bench.engine;

import dev.gamut.bench.data.Column;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBReadableVector;

/**
 * Embedded DuckDB on all cores: an in-memory table in kd order, so that its zone maps prune, and
 * prepared statements whose results are read a vector at a time.
 */
final class DuckDbPeer implements Engine {
  private record Statements(
      DuckDBPreparedStatement histogram,
      DuckDBPreparedStatement colors,
      DuckDBPreparedStatement top,
      DuckDBPreparedStatement distinct) {
    DuckDBPreparedStatement of(QueryKind kind) {
      return switch (kind) {
        case HISTOGRAM -> histogram;
        case COLORS -> colors;
        case TOP -> top;
        case DISTINCT -> distinct;
      };
    }
  }

  private final DuckDBConnection connection;
  private final DuckDBConnection arrayConnection;
  private final List<Column> columns;
  private final DuckDbColumn[] axes;
  private final DuckDbColumn color;
  private final Statements forFewHits;
  private final Statements forManyHits;
  private final double pointsPerColor;
  private final Cost cost;

  DuckDbPeer(Dataset data, KdOrder order) throws SQLException {
    columns = data.columns();
    axes =
        columns.stream().map(c -> DuckDbColumn.of(c.min(), c.max())).toArray(DuckDbColumn[]::new);
    color = DuckDbColumn.of(0, data.colorCount() - 1);
    connection = connect();

    long start = System.nanoTime();
    load(order);
    cost = new Cost(System.nanoTime() - start, memoryBytes());

    // Past 4,096 colors DuckDB groups by hashing. An array over all colors is twice as fast once
    // the hits outnumber them, and twice as slow on small windows, so each query gets the better.
    arrayConnection = connection.duplicate();
    int colorBits = Integer.SIZE - Integer.numberOfLeadingZeros(data.colorCount());
    execute(arrayConnection, "SET SESSION perfect_ht_threshold = " + (colorBits + 1));
    forFewHits = prepare(connection);
    forManyHits = prepare(arrayConnection);
    pointsPerColor = (double) data.pointCount() / data.colorCount();
  }

  static String version() throws SQLException {
    try (DuckDBConnection connection = connect()) {
      return connection.getMetaData().getDatabaseProductVersion();
    }
  }

  private static DuckDBConnection connect() throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    settings.setProperty("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    return DriverManager.getConnection("jdbc:duckdb:", settings).unwrap(DuckDBConnection.class);
  }

  private void load(KdOrder order) throws SQLException {
    StringJoiner create = new StringJoiner(", ", "CREATE TABLE points (", ")");
    for (int axis = 0; axis < axes.length; axis++) {
      create.add("axis" + axis + " " + axes[axis].type() + " NOT NULL");
    }
    create.add("color " + color.type() + " NOT NULL");
    execute(connection, create.toString());
    int[][] coordinates = order.coordinates();
    int[] colorIds = order.colors();
    try (DuckDBAppender appender = connection.createAppender("points")) {
      for (int row = 0; row < colorIds.length; row++) {
        appender.beginRow();
        for (int axis = 0; axis < axes.length; axis++) {
          axes[axis].append(appender, coordinates[axis][row]);
        }
        color.append(appender, colorIds[row]);
        appender.endRow();
      }
      appender.flush();
    }
  }

  private long memoryBytes() throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet sum =
            statement.executeQuery("SELECT sum(memory_usage_bytes) FROM duckdb_memory()")) {
      sum.next();
      return sum.getLong(1);
    }
  }

  private static void execute(DuckDBConnection on, String sql) throws SQLException {
    try (Statement statement = on.createStatement()) {
      statement.execute(sql);
    }
  }

  private Statements prepare(DuckDBConnection on) throws SQLException {
    StringJoiner inBox = new StringJoiner(" AND ", " FROM points WHERE ", "");
    for (int axis = 0; axis < axes.length; axis++) {
      inBox.add("axis" + axis + " BETWEEN ? AND ?");
    }
    String colors = "SELECT color" + inBox + " GROUP BY color";
    String counts = "SELECT color, count(*) AS n" + inBox + " GROUP BY color";
    return new Statements(
        prepare(on, counts),
        prepare(on, colors),
        prepare(on, counts + " ORDER BY n DESC, color LIMIT " + QueryKind.TOP_ROWS),
        prepare(on, "SELECT count(*) FROM (" + colors + ")"));
  }

  private static DuckDBPreparedStatement prepare(DuckDBConnection on, String sql)
      throws SQLException {
    return on.prepareStatement(sql).unwrap(DuckDBPreparedStatement.class);
  }

  @Override
  public String name() {
    return EngineSpec.Family.DUCKDB.toString();
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public boolean isTimeBounded() {
    return true;
  }

  @Override
  public void query(QueryKind kind, Range range, Rows rows) {
    Box box = (Box) range;
    DuckDBPreparedStatement statement =
        (volumeShare(box) * pointsPerColor >= 1 ? forManyHits : forFewHits).of(kind);
    try {
      for (int axis = 0; axis < axes.length; axis++) {
        // Bounds take their column's type, or DuckDB would widen the column instead.
        int low = Math.max(box.low(axis), columns.get(axis).min());
        int high = Math.min(box.high(axis), columns.get(axis).max());
        if (low > high) {
          if (kind == QueryKind.DISTINCT) {
            rows.addDistinct(0);
          }
          return;
        }
        axes[axis].bind(statement, 2 * axis + 1, low);
        axes[axis].bind(statement, 2 * axis + 2, high);
      }
      try (DuckDBChunkedResult result = statement.query()) {
        while (result.nextChunk()) {
          read(result.chunk(), kind, rows);
        }
      }
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed on " + box + ": " + e.getMessage(), e);
    }
  }

  /** The box's share of the data's bounding box, as an estimate of its share of the points. */
  private double volumeShare(Box box) {
    double share = 1;
    for (int axis = 0; axis < axes.length; axis++) {
      Column column = columns.get(axis);
      share *=
          (1.0 + box.high(axis) - Math.max(box.low(axis), column.min()))
              / (1.0 + column.max() - column.min());
    }
    return share;
  }

  private void read(DuckDBDataChunkReader chunk, QueryKind kind, Rows rows) {
    if (kind == QueryKind.DISTINCT) {
      rows.addDistinct(chunk.vector(0).getLong(0));
      return;
    }
    long rowCount = chunk.rowCount();
    DuckDBReadableVector colorIds = chunk.vector(0);
    if (kind == QueryKind.COLORS) {
      for (long row = 0; row < rowCount; row++) {
        rows.add(color.read(colorIds, row));
      }
    } else {
      DuckDBReadableVector counts = chunk.vector(1);
      for (long row = 0; row < rowCount; row++) {
        rows.add(color.read(colorIds, row), counts.getLong(row));
      }
    }
  }

  @Override
  public void close() {
    try {
      arrayConnection.close();
      connection.close();
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed to close: " + e.getMessage(), e);
    }
  }
}
