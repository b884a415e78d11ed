package dev.gamut.internal.index;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.layout.SectionKind;
import org.junit.jupiter.api.Test;

class SizeLimitTest {
  @Test
  void whatIsReallyWrittenIsHeldToTheLimitToo() {
    SectionSet eightBytes =
        new SectionSet().add(SectionKind.BOX_PAGES, 0, new SectionBuffer().appendLong(0));
    SizeLimit limit = new SizeLimit(16);
    limit.charging("capped", sections -> {}).accept(eightBytes);
    limit.charging("box", sections -> {}).accept(eightBytes);
    assertThatThrownBy(() -> limit.charging("box", sections -> {}).accept(eightBytes))
        .hasMessageContainingAll("box outgrew", "24 bytes", "limit of 16");
  }
}
