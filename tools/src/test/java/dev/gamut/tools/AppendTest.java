package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.internal.query.Result;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The commands {@code append} and {@code merge}. */
class AppendTest extends CommandLineFixture {
  private Result append(String text, String options) throws IOException {
    write("new.csv", text);
    return gamut("append ~/i.gamut ~/new.csv " + options);
  }

  /** As the first release wrote them: with no record of its flags. */
  private void buildWithoutRecord(IndexBuilder builder) throws IOException {
    try (builder) {
      builder.writeTo(folder.resolve("i.gamut"));
    }
  }

  @Test
  void theBuildsFlagsHoldUnlessTheyAreGivenAgain() throws IOException {
    build(
            "1;\"it's|b\";0,5\n-9;a;1\n",
            "--axes x=1 --color 2 --weight 3 --no-header --delimiter ; --split | --missing -9 --missing ''")
        .succeeds();
    assertThat(append("2;b|c;1,25\n-9;z;1\n", "").succeeds().err())
        .contains("added 2 points to", "4 points", "skipped 1 row");
    append("d,3,2\n", "--axes x=2 --color 1 --delimiter ,").succeeds();
    append("4;e;3\n", "").succeeds();
    assertThat(counts(""))
        .containsExactly("b,2,1.75", "c,1,1.25", "d,1,2.00", "e,1,3.00", "it's,1,0.50");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "new.csv", "i.gamut");
  }

  @Test
  void aTabIsRecordedAsItIs() throws IOException {
    build("x,c\n1,a\tb\n", "--axes x --color c --delimiter , --split '\t'").succeeds();
    append("x,c\n2,b\tc\n", "").succeeds();
    assertThat(counts("")).containsExactly("b,2", "a,1", "c,1");
  }

  @Test
  void aColumnThatLooksLikeANamedAxisKeepsItsName() throws IOException {
    build("f=a+b,c\n1,a\n", "--axes f=a+b --color c").succeeds();
    append("f=a+b,c\n2,b\n", "").succeeds();
    assertThat(gamut("rows ~/i.gamut --format csv").out())
        .startsWith("f=a+b,color")
        .hasLineCount(3);
  }

  @Test
  void newRowsTakeTheFilesTypesAndStructures() throws IOException {
    build(
            "lat,lon,t,c\n1.5,2.5,2024-01-01T00:00:00.250Z,a\n",
            "--geo --axes lat,lon,t --color c --with capped --without cube")
        .succeeds();
    assertThat(append("t,c,lon,lat\n2025,b,359,3\n", "").warnings())
        .noneMatch(line -> line.contains("the axes are now"));
    assertThat(gamut("rows ~/i.gamut --format csv --only b").rows())
        .containsExactly("3.0,-1.0,2025-01-01T00:00:00Z,b");
    assertThat(gamut("inspect ~/i.gamut").out()).contains("capped").doesNotContain("cube");
  }

  @Test
  void anAxisWidensWithAWarning() throws IOException {
    buildAxis("1", "2").succeeds();
    assertThat(append("x,c\n1.5,z\n", "").warnings())
        .singleElement()
        .asString()
        .contains("the axes are now x (double)");
    assertThat(colorsWhere("x=1.2..2")).isEqualTo("bz");
  }

  @Test
  void aFileWithoutARecordNeedsItsColumnsOnce() throws IOException {
    buildWithoutRecord(ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("a", 5));
    append("x,k,w\n2,b,7\n", "").fails(2, "does not record its columns", "--color");
    append("x,k,w\n2,b,7\n", "--color k").fails(2, "has weights", "--weight");
    append("x,k,w\n2,b,7\n", "--color k --weight w").succeeds();
    append("x,k,w\n3,b,1\n", "").succeeds();
    assertThat(counts("")).containsExactly("b,2,8", "a,1,5");
  }

  @Test
  void aRecordBringsInNoFilesAndNoOtherFlags() throws IOException {
    String other = write("other.csv", "x,c\n9,z\n").toString();
    buildWithoutRecord(
        ColorIndex.builder(Axis.ofLong("x"))
            .metadata("gamut.build", "--color=c --staging-dir=/nowhere --weight " + other));
    append("x,c\n2,b\n", "").succeeds();
    assertThat(counts("")).containsExactly("b,1");
  }

  @Test
  void aFaultLeavesTheFileAsItWas() throws IOException {
    buildAxis("1", "2").succeeds();
    byte[] before = indexBytes();
    append("x,c\n3,a\noops,b\n", "").fails(1, "new.csv", "oops");
    append("x,c\n2024-01-01,a\n", "").fails(1, "new.csv: expected numbers on axis 'x'");
    append("y,c\n3,a\n", "").fails(2, "'x'");
    append("y,c\n3,a\n", "--axes y").fails(2, "has the axes x, not y");
    append("x,c\n3,a\n", "--weight x").fails(2, "has no weights");
    append("x,c\n3,a\n", "--geo").fails(2, "built without it");
    gamut("append ~/none.gamut ~/new.csv").fails(1, "none.gamut");
    assertThat(indexBytes()).isEqualTo(before);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void mergeJoinsFilesAndKeepsARange() throws IOException {
    write("old.csv", "t,c,w\n2024-01-01,gone,1\n2024-06-01,a,2\n");
    gamut("build ~/old.csv -o ~/old.gamut --axes t --color c --weight w").succeeds();
    build("t,c\n2024-06-02T10:00:00.5Z,a\n2024-07-01,b\n", "--axes t --color c").succeeds();
    assertThat(gamut("merge ~/i.gamut ~/old.gamut -o ~/i.gamut --where t=2024-06-01..").warnings())
        .singleElement()
        .asString()
        .contains("i.gamut has no weights");
    assertThat(counts("")).containsExactly("a,2,3", "b,1,1");
    assertThat(gamut("inspect ~/i.gamut").out()).containsPattern("colors +2");
    gamut("merge ~/i.gamut -o ~/i.gamut --where t=2030..").succeeds();
    assertThat(gamut("total ~/i.gamut --format csv").rows()).containsExactly("0,0");
  }

  @Test
  void mergeRefusesByName() throws IOException {
    buildAxis("1").succeeds();
    write("y.csv", "y,c\n1,a\n");
    gamut("build ~/y.csv -o ~/y.gamut --axes y --color c").succeeds();
    gamut("merge ~/i.gamut ~/y.gamut -o ~/m.gamut")
        .fails(1, "y.gamut: expected the axes x as in", "found the axes y");
    gamut("merge ~/i.gamut ~/y.csv -o ~/m.gamut").fails(1, "y.csv");
    gamut("merge ~/i.gamut -o ~/m.gamut --where z=1").fails(2, "'z'");
    assertThat(folder.resolve("m.gamut")).doesNotExist();
  }
}
