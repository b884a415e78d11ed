package dev.gamut.bench.stress;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.harness.BenchException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
  @Test
  void aRunThatLeftNoResultsFails(@TempDir Path empty) {
    List<String> tests = List.of(QueryAgainstClose.class.getName());
    assertThatThrownBy(() -> Verdict.of(tests, Verdict.readResults(empty)))
        .isInstanceOf(BenchException.class)
        .hasMessageContaining("QueryAgainstClose did not run");
  }
}
