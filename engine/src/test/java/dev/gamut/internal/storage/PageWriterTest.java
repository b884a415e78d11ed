package dev.gamut.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageWriterTest {
  @Test
  void linksLeadAcrossPagesAndASharedPieceIsPlacedOnce() {
    Piece root = new Piece();
    Piece[] large = new Piece[3];
    for (int i = 0; i < large.length; i++) {
      large[i] = new Piece();
      large[i].bytes().appendInt(100 + i).reserve(25 << 20);
      root.appendLink(large[i]);
    }
    root.appendLink(large[0]);
    List<Section> written = new ArrayList<>();
    PageWriter writer =
        new PageWriter(
            SectionKind.BOX_PAGES, sections -> written.addAll(CollectedSections.of(sections)));
    long top = writer.place(root);
    Pages pages =
        new Pages((kind, part) -> written.get(part), SectionKind.BOX_PAGES, writer.finish());

    assertThat(written).hasSize(2);
    assertThat(
            IntStream.range(0, 4)
                .mapToLong(
                    i ->
                        Pages.earlier(
                            pages.section(top).getLong(Pages.offset(top) + i * Piece.LINK_BYTES),
                            top))
                .mapToObj(link -> pages.section(link).getInt(Pages.offset(link))))
        .containsExactly(100, 101, 102, 100);
    assertThatThrownBy(() -> Pages.earlier(top, top)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
