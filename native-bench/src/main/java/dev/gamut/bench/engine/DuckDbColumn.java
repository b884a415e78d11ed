package dev.gamut.bench.engine;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBReadableVector;

/** The narrowest SQL type for a range of integers, each stored as its value less {@code bias}. */
record DuckDbColumn(Type type, int bias) {
  enum Type {
    TINYINT,
    SMALLINT,
    INTEGER
  }

  static DuckDbColumn of(int min, int max) {
    if (max - min < 1 << Byte.SIZE) {
      return new DuckDbColumn(Type.TINYINT, min - Byte.MIN_VALUE);
    }
    if (max - min < 1 << Short.SIZE) {
      return new DuckDbColumn(Type.SMALLINT, min - Short.MIN_VALUE);
    }
    return new DuckDbColumn(Type.INTEGER, 0);
  }

  void append(DuckDBAppender appender, int value) throws SQLException {
    switch (type) {
      case TINYINT -> appender.append((byte) (value - bias));
      case SMALLINT -> appender.append((short) (value - bias));
      case INTEGER -> appender.append(value - bias);
    }
  }

  void bind(PreparedStatement statement, int parameter, int value) throws SQLException {
    switch (type) {
      case TINYINT -> statement.setByte(parameter, (byte) (value - bias));
      case SMALLINT -> statement.setShort(parameter, (short) (value - bias));
      case INTEGER -> statement.setInt(parameter, value - bias);
    }
  }

  int read(DuckDBReadableVector vector, long row) {
    return switch (type) {
      case TINYINT -> vector.getByte(row) + bias;
      case SMALLINT -> vector.getShort(row) + bias;
      case INTEGER -> vector.getInt(row) + bias;
    };
  }
}
