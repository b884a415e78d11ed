package dev.gamut.bench.engine;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  /** What decides a query's statement. The mask has a bit for each axis with bounds. */
  private record Plan(QueryKind kind, int boundedAxes, boolean manyHits) {}

  private final DuckDBConnection connection;
  private final DuckDBConnection arrayConnection;
  private final List<DataColumn> columns;
  private final DuckDbColumn[] axes;
  private final DuckDbColumn color;
  private final Map<Plan, DuckDBPreparedStatement> statements = new HashMap<>();
  private final double pointsPerColor;
  private final Cost cost;

  DuckDbPeer(Dataset data, PeerOrder order) throws SQLException {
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
    pointsPerColor = (double) data.pointCount() / data.colorCount();
  }

  static DuckDBConnection connect() throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    settings.setProperty("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    return DriverManager.getConnection("jdbc:duckdb:", settings).unwrap(DuckDBConnection.class);
  }

  private void load(PeerOrder order) throws SQLException {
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

  static void execute(DuckDBConnection on, String sql) throws SQLException {
    try (Statement statement = on.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Prepares a statement at its first use, which falls in the untimed check. */
  private DuckDBPreparedStatement statementFor(QueryKind kind, BoxRange box) throws SQLException {
    int boundedAxes = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      boundedAxes |= box.isBounded(axis) ? 1 << axis : 0;
    }
    Plan plan = new Plan(kind, boundedAxes, volumeShare(box) * pointsPerColor >= 1);
    DuckDBPreparedStatement statement = statements.get(plan);
    if (statement == null) {
      DuckDBConnection on = plan.manyHits() ? arrayConnection : connection;
      statement = on.prepareStatement(sql(kind, box)).unwrap(DuckDBPreparedStatement.class);
      statements.put(plan, statement);
    }
    return statement;
  }

  private String sql(QueryKind kind, BoxRange box) {
    StringJoiner where = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    for (int axis = 0; axis < axes.length; axis++) {
      if (box.isBounded(axis)) {
        where.add("axis" + axis + " BETWEEN ? AND ?");
      }
    }
    String groups = " FROM points" + where + " GROUP BY color";
    String counts = "SELECT color, count(*) AS n" + groups;
    return switch (kind) {
      case HISTOGRAM -> counts;
      case COLORS -> "SELECT color" + groups;
      case TOP -> counts + " ORDER BY n DESC, color LIMIT " + QueryKind.TOP_ROWS;
      case DISTINCT -> "SELECT count(*) FROM (SELECT color" + groups + ")";
    };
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
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    BoxRange box = (BoxRange) range;
    try {
      DuckDBPreparedStatement statement = statementFor(kind, box);
      int parameter = 1;
      for (int axis = 0; axis < axes.length; axis++) {
        if (!box.isBounded(axis)) {
          continue;
        }
        // Bounds take their column's type, or DuckDB would widen the column instead.
        int low = Math.max(box.low(axis), columns.get(axis).min());
        int high = Math.min(box.high(axis), columns.get(axis).max());
        if (low > high) {
          if (kind == QueryKind.DISTINCT) {
            rows.addDistinct(0);
          }
          return;
        }
        axes[axis].bind(statement, parameter++, low);
        axes[axis].bind(statement, parameter++, high);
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
  private double volumeShare(BoxRange box) {
    double share = 1;
    for (int axis = 0; axis < axes.length; axis++) {
      DataColumn column = columns.get(axis);
      share *=
          (1.0 + Math.min(box.high(axis), column.max()) - Math.max(box.low(axis), column.min()))
              / (1.0 + column.max() - column.min());
    }
    return share;
  }

  private void read(DuckDBDataChunkReader chunk, QueryKind kind, AnswerRows rows) {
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
