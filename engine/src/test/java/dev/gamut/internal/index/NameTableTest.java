package dev.gamut.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NameTableTest {
  /** One of 1,024 names with the same hash, since "Aa" and "BB" have. */
  private static String colliding(int number) {
    return Integer.toBinaryString(1024 + number).replace("0", "Aa").replace("1", "BB");
  }

  @Test
  void numbersNamesAsAMapDoesEvenWhenTheirHashesAreEqual() {
    assertThat(colliding(3).hashCode()).isEqualTo(colliding(900).hashCode());
    SplittableRandom random = new SplittableRandom(1);
    NameTable table = new NameTable();
    Map<String, Integer> expected = new LinkedHashMap<>();

    for (int i = 0; i < 50_000; i++) {
      String name = i % 4 == 0 ? colliding(random.nextInt(1024)) : "c" + random.nextInt(10_000);
      assertThat(table.find(name)).as(name).isEqualTo(expected.getOrDefault(name, -1));
      if (expected.putIfAbsent(name, expected.size()) == null) {
        assertThat(table.add(name)).isEqualTo(expected.get(name));
      }
    }

    assertThat(table.names()).isEqualTo(new ArrayList<>(expected.keySet()));
  }
}
