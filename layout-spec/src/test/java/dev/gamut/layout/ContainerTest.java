package dev.gamut.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContainerTest {
  private static final List<SectionEntry> ENTRIES =
      List.of(
          new SectionEntry(1, 1, true, SectionEntry.NO_SEGMENT, 0, -5, 64, 57),
          new SectionEntry(999, 7, false, 3, 2, 6, 192, SectionEntry.MAX_BYTE_LENGTH),
          new SectionEntry(
              999,
              7,
              false,
              3,
              3,
              6,
              192L + SectionEntry.padded(SectionEntry.MAX_BYTE_LENGTH),
              SectionEntry.MAX_BYTE_LENGTH));

  private static List<SectionEntry> roundTrip(List<SectionEntry> entries) {
    ByteBuffer directory = Directory.encode(entries);
    SectionEntry last = entries.get(entries.size() - 1);
    long fileBytes = last.byteOffset() + last.paddedLength() + directory.remaining();
    Header header = new Header(1, entries.size(), fileBytes, Checksums.of(directory));
    assertThat(Header.decode(header.encode(), fileBytes)).isEqualTo(header);
    return Directory.decode(directory, header);
  }

  @Test
  void entriesPastTwoGibibytesAndUnknownKindsRoundTrip() {
    assertThat(roundTrip(ENTRIES)).isEqualTo(ENTRIES);
  }

  @Test
  void theHeaderOpensWithTheSignatureAndVersion() {
    assertThat(new Header(1, 0, 64, 0).encode().array())
        .startsWith(0x89, 'G', 'A', 'M', 'U', 'T', '\r', '\n', 1, 0, 0, 0);
  }

  @Test
  void paddingLeavesAWordToSpare() {
    assertThat(IntStream.of(0, 56, 57, 64).map(SectionEntry::padded))
        .containsExactly(64, 64, 128, 128);
  }

  @Test
  void aGapBetweenSectionsIsDamage() {
    assertThatThrownBy(() -> roundTrip(ENTRIES.subList(1, 2)))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("a section at byte 64");
  }

  @Test
  void anUnknownRequiredSectionIsTooNew() {
    assertThatThrownBy(() -> roundTrip(List.of(new SectionEntry(15, 1, true, 0, 0, 0, 64, 0))))
        .isInstanceOfSatisfying(
            LayoutException.class,
            e -> assertThat(e.reason()).isEqualTo(LayoutException.Reason.TOO_NEW));
  }
}
