package dev.gamut.bench.publish;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.harness.StandingJvm;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gamut's histograms of boxes from a built file, in a JVM of their own on a given JDK. */
final class GamutOnJdk implements Contestant, AutoCloseable {
  /** What the child keeps between calls. */
  private static final class Child {
    final Engine engine;
    final Contestant contestant;
    final List<Turns> walks = new ArrayList<>();

    Child(GamutFile file) throws IOException {
      engine = file.open("gamut", null);
      contestant = new LocalContestant(engine, QueryKind.HISTOGRAM);
    }

    int enter(BoxRange[] rotation, int firstQuery) {
      walks.add(contestant.enter(List.of(rotation), firstQuery));
      return walks.size() - 1;
    }

    boolean takeTurn(int walk, long nanos, int minQueries) {
      walks.get(walk).takeTurn(nanos, minQueries);
      return true;
    }
  }

  private final String name;
  private final StandingJvm<Child> jvm;

  GamutOnJdk(String name, Path jdk, GamutFile file, PrintWriter progress) throws IOException {
    this.name = name;
    jvm = new StandingJvm<>(jdk, () -> new Child(file), progress);
  }

  Jdk jdk() {
    return jvm.call(child -> Jdk.running(), Jdk.class);
  }

  /** Fails unless the child's answers to the boxes have this {@link #digest}. */
  void check(List<QueryRange> ranges, long expectedDigest) {
    BoxRange[] boxes = ranges.toArray(BoxRange[]::new);
    if (jvm.call(child -> digest(child.engine, List.of(boxes)), Long.class) != expectedDigest) {
      throw new BenchException("Gamut's answers differ on " + jdk().description());
    }
  }

  /** A hash of all the histograms, whatever the order of each one's rows. */
  static long digest(Engine engine, List<QueryRange> ranges) {
    AnswerRows rows = new AnswerRows();
    long digest = 0;
    for (QueryRange range : ranges) {
      rows.clear();
      engine.query(QueryKind.HISTOGRAM, range, rows);
      digest *= 31;
      for (int row = 0; row < rows.size(); row++) {
        digest += AnswerRows.hash(rows.color(row), rows.count(row));
      }
    }
    return digest;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isTimeBounded() {
    return false;
  }

  @Override
  public Turns enter(List<QueryRange> rotation, int firstQuery) {
    BoxRange[] boxes = rotation.toArray(BoxRange[]::new);
    return new RemoteTurns(jvm, jvm.call(child -> child.enter(boxes, firstQuery), Integer.class));
  }

  /** A call captures a copy of {@code walk}, since the field would take the record along. */
  private record RemoteTurns(StandingJvm<Child> jvm, int walk) implements Turns {
    @Override
    public void takeTurn(long nanos, int minQueries) {
      int id = walk;
      jvm.call(child -> child.takeTurn(id, nanos, minQueries), Boolean.class);
    }

    @Override
    public Latency latency() {
      int id = walk;
      return jvm.call(child -> child.walks.get(id).latency(), Latency.class);
    }
  }

  @Override
  public void close() {
    jvm.close();
  }
}
