package dev.gamut.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The archived files of format 1 against their answer files. Nothing here compares them with what
 * the writer gives today. With {@code -Dgamut.golden.write=true} it first adds the new recipes.
 */
class GoldenFilesTest {
  private static final Archive FORMAT_1 = new Archive(Path.of("../layout-spec/golden/1"));
  private static final int FILES = 22;

  /** Each range counts once for the planner and once for each structure that is forced. */
  private static final int CASES = 2489;

  private static final Set<Structure> COUNTING =
      EnumSet.of(
          Structure.TREE,
          Structure.GRID,
          Structure.CAPPED,
          Structure.STRIPS,
          Structure.CUBE,
          Structure.SHAPES);

  @TempDir Path folder;

  @BeforeAll
  static void writeIfAsked() throws IOException {
    if (Boolean.getBoolean("gamut.golden.write")) {
      FORMAT_1.add(Recipes.all());
    }
  }

  @Test
  void noFileHasChanged() throws IOException {
    assertThat(FORMAT_1.actualChecksums())
        .as("released golden files never change; restore them, and give a new case a new name")
        .containsExactlyEntriesOf(FORMAT_1.listedChecksums())
        .hasSize(2 * FILES);
  }

  @Test
  void everyFileGivesItsAnswers() throws IOException {
    int cases = 0;
    for (String name : FORMAT_1.names()) {
      assertThat(IndexAdmin.verify(FORMAT_1.index(name)).outdated()).as(name).isEmpty();
      cases += check(name, FORMAT_1.index(name));
    }
    assertThat(cases).isEqualTo(CASES);
  }

  @Test
  void everyFileGivesItsAnswersAfterARebuild() throws IOException {
    int cases = 0;
    for (String name : FORMAT_1.names()) {
      Path copy = Files.copy(FORMAT_1.index(name), folder.resolve(name));
      IndexAdmin.rebuild(copy, Long.MAX_VALUE, points -> {});
      cases += check(name, copy);
    }
    assertThat(cases).isEqualTo(CASES);
  }

  @Test
  void theAnswersAreThoseOfAScanOfTheRecipes() throws IOException {
    List<Recipe> recipes = Recipes.all();
    assertThat(recipes).hasSize(FILES);
    for (Recipe recipe : recipes) {
      assertThat(Files.readString(FORMAT_1.answers(recipe.name)))
          .as(recipe.name)
          .isEqualTo(recipe.answers().text());
    }
  }

  @Test
  void everyStructureIsAskedForSomeButNotAllOfItsColors() throws IOException {
    List<Structure> asked = new ArrayList<>();
    for (String name : FORMAT_1.names()) {
      List<Answers.Query> queries = Answers.read(FORMAT_1.answers(name)).queries();
      int colorCount = queries.get(0).rows().size();
      queries.stream()
          .filter(query -> !query.rows().isEmpty() && query.rows().size() < colorCount)
          .forEach(query -> asked.addAll(query.structures()));
    }
    for (Structure structure : Structure.values()) {
      assertThat(asked).filteredOn(structure::equals).as("%s", structure).hasSizeGreaterThan(15);
    }
  }

  @Test
  void everyKindOfSectionIsInSomeFile() throws IOException {
    Set<String> found = new HashSet<>();
    for (String name : FORMAT_1.names()) {
      try (IndexReader reader =
          IndexReader.open(MappedFile.open(FORMAT_1.index(name)), true, Structures.CATALOG)) {
        reader.file().entries().stream()
            .filter(entry -> entry.isReadable() && entry.byteLength() > 0)
            .forEach(entry -> found.add(entry.kindLabel()));
      }
    }
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.allOf(SectionKind.class).stream().map(SectionKind::label).toList());
  }

  @Test
  void theClustersHaveATrie() throws IOException {
    try (IndexReader reader =
        IndexReader.open(MappedFile.open(FORMAT_1.index("clusters")), true, Structures.CATALOG)) {
      assertThat(reader.file().segment(0).get(SectionKind.GRID_RANKS, 0).getInt(12))
          .as("the trie's offset")
          .isPositive();
    }
  }

  @Test
  void theWriterAddsNewRecipesAndReplacesNothing() throws IOException {
    Archive archive = new Archive(folder);
    List<Recipe> recipes = Recipes.all().subList(0, 2);
    archive.add(recipes.subList(0, 1));
    Path first = Files.writeString(archive.index(recipes.get(0).name), "changed");
    Map<String, String> before = archive.listedChecksums();
    archive.add(recipes);
    assertThat(first).hasContent("changed");
    assertThat(archive.listedChecksums())
        .hasSize(4)
        .containsAllEntriesOf(before)
        .isNotEqualTo(archive.actualChecksums());

    Files.delete(first);
    Files.delete(archive.answers(recipes.get(0).name));
    assertThatThrownBy(() -> archive.add(recipes)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(first).doesNotExist();
  }

  /** Returns the number of cases. */
  private static int check(String name, Path path) throws IOException {
    Answers answers = Answers.read(FORMAT_1.answers(name));
    int cases = 0;
    try (ColorIndex index = ColorIndex.open(path);
        QueryCursor cursor = index.newCursor()) {
      assertThat(Answers.Facts.of(index).lines()).as(name).isEqualTo(answers.facts());
      Set<Structure> forced = EnumSet.noneOf(Structure.class);
      for (Answers.Query query : answers.queries()) {
        String place = name + ", range " + query.range().text() + ", by ";
        checkChosen(cursor, query, place + "color");
        query.range().select(cursor.usingPlanner());
        checkRows(cursor, query.rows(), true, place + "the planner");
        cases++;
        for (Structure structure : query.structures()) {
          checkRows(
              cursor.using(structure),
              query.rows(),
              COUNTING.contains(structure),
              place + structure);
          if (!query.rows().isEmpty()) {
            assertThat(cursor.explain()).as(place + structure).startsWith(structure.toString());
          }
          forced.add(structure);
          cases++;
        }
      }
      assertThat(forced).as(name).isEqualTo(index.structures());
    }
    return cases;
  }

  private static void checkRows(
      QueryCursor cursor, List<String> expected, boolean counts, String place) {
    assertThat(cursor.isEmpty()).as(place).isEqualTo(expected.isEmpty());
    assertThat(cursor.distinct()).as(place).isEqualTo(expected.size());
    List<String> colors = new ArrayList<>();
    for (cursor.colors(); cursor.next(); ) {
      colors.add(cursor.colorName());
    }
    assertThat(colors.stream().sorted().toList())
        .as(place)
        .isEqualTo(expected.stream().map(Answers::colorOf).sorted().toList());
    if (counts) {
      List<String> rows = new ArrayList<>();
      for (cursor.histogram(); cursor.next(); ) {
        rows.add(Answers.row(cursor.count(), cursor.weight(), cursor.colorName()));
      }
      assertThat(rows.stream().sorted().toList())
          .as(place)
          .isEqualTo(expected.stream().sorted().toList());
      checkTotals(cursor, expected, place);
    }
  }

  /** A row of an answer file is its count, its weight and its color. */
  private static void checkTotals(QueryCursor cursor, List<String> expected, String place) {
    assertThat(List.of(cursor.total(), cursor.totalWeight()))
        .as(place)
        .isEqualTo(
            Stream.of(1, 2)
                .map(
                    field ->
                        expected.stream()
                            .mapToLong(row -> Long.parseLong(row.split(" ", -1)[field]))
                            .sum())
                .toList());
  }

  /** For the first and the last color of the answer. */
  private static void checkChosen(QueryCursor cursor, Answers.Query query, String place) {
    List<String> rows = query.rows();
    for (String row : rows.isEmpty() ? rows : List.of(rows.get(0), rows.get(rows.size() - 1))) {
      query.range().select(cursor.usingPlanner());
      checkRows(
          cursor.only(cursor.index().colorId(Answers.colorOf(row))), List.of(row), true, place);
      long points = 0;
      for (cursor.points(); cursor.next(); ) {
        points++;
      }
      assertThat(points).as(place).isEqualTo(cursor.total());
    }
  }
}
