package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The cube agrees with the points in the tree, and the golden files reach all of its layout. */
class CubeChapterTest {
  @Test
  void everySectionFollowsFromThePoints() throws IOException {
    for (Segment segment : segments()) {
      assertThat((long) Cube.of(segment).check())
          .isEqualTo(segment.container().sectionCount(Cube.STRUCTURE, segment.number()));
    }
  }

  @Test
  void aFlippedBitIsCaughtInEveryKindOfSection() throws IOException {
    Segment segment =
        IndexFile.read("cube-groups", Golden.content("cube-groups")).segments().get(0);
    Cube cube = Cube.of(segment);
    List<Bytes> sections =
        List.of(
            segment.section(Kind.CUBE_GROUPS, 0),
            segment.section(Kind.CUBE_RANKS, 3),
            segment.section(Kind.CUBE_MEMBERS, 1),
            segment.section(Kind.CUBE_ORDERS, 2),
            segment.section(Kind.CUBE_COLUMNS, 1),
            segment.section(Kind.CUBE_COLORS, 1),
            segment.section(Kind.CUBE_COLORS, 6),
            segment.section(Kind.CUBE_ROWS, 6),
            segment.section(Kind.CUBE_ROWS, 51));
    for (Bytes section : sections) {
      for (int bit = 0; bit < 8; bit++) {
        int offset = (section.length() - 1) * bit / 7;
        section.flip(offset, bit);
        assertThat(catchThrowable(cube::check)).as("%s, byte %d", section, offset).isNotNull();
        section.flip(offset, bit);
      }
    }
    assertThat(cube.check()).isGreaterThan(sections.size());
  }

  @Test
  void theFilesHaveEveryShapeOfGroup() throws IOException {
    assertThat(segments().stream().map(segment -> CubeGroup.readAll(segment).size()))
        .contains(1, 3)
        .anyMatch(groupCount -> groupCount >= 16);
    assertThat(groups())
        .anyMatch(group -> group.segment().schema().weighted())
        .anyMatch(group -> group.unitSize() == 1)
        .anyMatch(group -> group.layerCount() == 1)
        .anyMatch(group -> group.layerCount() == 4)
        .anyMatch(group -> group.layerCount() == 5)
        .anyMatch(
            group -> group.lattices().stream().map(CubeLattice::isAbsent).distinct().count() == 2);
  }

  @Test
  void theFilesHaveEveryShapeOfLattice() throws IOException {
    List<CubeLattice> lattices =
        groups().stream()
            .flatMap(group -> group.lattices().stream())
            .filter(lattice -> !lattice.isAbsent() && lattice.slabCount() > 1)
            .toList();
    assertThat(lattices).anyMatch(lattice -> lattice.axes().equals(List.of(3)));
    for (int axisCount : List.of(2, 3)) {
      List<CubeLattice> crossed =
          lattices.stream().filter(lattice -> lattice.axes().size() == axisCount).toList();
      assertThat(crossed).extracting(CubeLattice::sheetsPerSlab).contains(1, 5, 6);
      assertThat(crossed)
          .as("a last slab that lacks a layer")
          .anyMatch(
              lattice ->
                  lattice.slabCount() * lattice.slabSize()
                      > lattice.group().layerCount() * 64 * lattice.group().unitSize());
    }
  }

  private static List<Segment> segments() throws IOException {
    List<Segment> segments =
        Golden.segments().stream()
            .filter(segment -> (segment.schema().structures() >>> Cube.STRUCTURE & 1) != 0)
            .toList();
    assertThat(segments).hasSize(6);
    return segments;
  }

  private static List<CubeGroup> groups() throws IOException {
    return segments().stream().flatMap(segment -> CubeGroup.readAll(segment).stream()).toList();
  }
}
