package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.layout.Checksums;
import dev.gamut.layout.Header;
import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that look after a file, and what every command says of a bad one. */
class UpkeepTest extends CommandLineFixture {
  @BeforeEach
  void buildIndex() throws IOException {
    build("x,c,w\n1,a,0.5\n2,b,1\n", "--axes x --color c --weight w").succeeds();
  }

  @Test
  void inspectAddsUpToTheFile() throws IOException {
    Result result = gamut("inspect ~/i.gamut --format csv");
    assertThat(result.out()).startsWith("section,bytes,bits_per_point\n");
    long total = 0;
    for (String row : result.rows()) {
      String[] cells = row.split(",", -1);
      long bytes = Long.parseLong(cells[1]);
      assertThat(cells[2]).isEqualTo(bytes * 8 / 2 + ".00");
      total += bytes;
    }
    assertThat(total).isEqualTo(indexBytes().length);
    assertThat(gamut("inspect ~/i.gamut").out())
        .contains("points      2\n", "axes        x (long)\n", "weights     1 decimal place\n")
        .containsPattern("total +" + total + " ");
  }

  @Test
  void anEmptyIndexHasNoBitsPerPoint() throws IOException {
    buildAxis().succeeds();
    assertThat(gamut("inspect ~/i.gamut --format json").out().lines())
        .isNotEmpty()
        .allMatch(
            line -> line.matches("\\{\"section\":\".+\",\"bytes\":\\d+,\"bits_per_point\":null}"));
  }

  @Test
  void verifyPassesASoundFile() {
    assertThat(gamut("verify ~/i.gamut").succeeds().out()).contains("i.gamut: ok, 2 points");
  }

  @Test
  void rebuildGivesTheSameBytes() throws IOException {
    byte[] before = indexBytes();
    Files.setLastModifiedTime(folder.resolve("i.gamut"), FileTime.fromMillis(0));
    assertThat(gamut("rebuild ~/i.gamut").succeeds().err()).contains("rebuilt", "2 points");
    assertThat(Files.getLastModifiedTime(folder.resolve("i.gamut")).toMillis()).isPositive();
    assertThat(indexBytes()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"count", "colors", "distinct", "inspect", "verify", "rebuild", "bench"})
  void aFileThatIsNoIndexIsBadData(String command) throws IOException {
    Files.write(folder.resolve("cut.gamut"), Arrays.copyOf(indexBytes(), indexBytes().length - 1));
    gamut(command + " ~/cut.gamut").fails(1, "cut.gamut");
    gamut(command + " ~/in.csv").fails(1, "in.csv");
    gamut(command + " ~/none.gamut").fails(1, "none.gamut: no such file");
    gamut(command + " ~/").fails(1, "a folder, not an index");
  }

  @ParameterizedTest
  @ValueSource(strings = {"count", "verify", "rebuild"})
  void aChangedByteIsBadData(String command) throws IOException {
    byte[] damaged = indexBytes();
    damaged[damaged.length / 2] ^= 1;
    Files.write(folder.resolve("i.gamut"), damaged);
    gamut(command + " ~/i.gamut").fails(1, "i.gamut");
    assertThat(indexBytes()).isEqualTo(damaged);
  }

  @Test
  void anOutdatedStructureIsPointedOutUntilTheRebuild() throws IOException {
    byte[] current = indexBytes();
    forge(Header.FORMAT_VERSION);
    Result answer = gamut("count ~/i.gamut --using grid --format csv");
    assertThat(answer.rows()).containsExactly("a,1,0.5", "b,1,1.0");
    assertThat(answer.warnings()).singleElement().asString().contains("grid", "the tree answers");
    assertThat(gamut("verify ~/i.gamut").warnings()).singleElement().asString().contains("rebuild");
    assertThat(gamut("inspect ~/i.gamut").out()).contains("outdated    grid");
    Result timings = gamut("bench ~/i.gamut --seconds 0.01");
    assertThat(timings.warnings()).singleElement().asString().contains("grid", "not timed");
    assertThat(timings.out()).contains("tree").doesNotContain("grid");
    gamut("rebuild ~/i.gamut").succeeds();
    assertThat(indexBytes()).isEqualTo(current);
  }

  @Test
  void aNewerFormatAsksForAnUpgrade() throws IOException {
    forge(Header.FORMAT_VERSION + 1);
    gamut("count ~/i.gamut").fails(1, "i.gamut", "upgrade");
  }

  /** Gives the index this format version, and its optional sections a version that none reads. */
  private void forge(int formatVersion) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(indexBytes());
    Header header = Header.decode(file, file.limit());
    ByteBuffer directory =
        file.slice((int) header.directoryOffset(), (int) header.directoryBytes());
    for (int entry = 0; entry < directory.limit(); entry += SectionEntry.BYTES) {
      int versionOffset = entry + 2;
      int requiredOffset = entry + 3;
      if (directory.get(requiredOffset) == 0) {
        directory.put(versionOffset, (byte) 0xFF);
      }
    }
    int checksum = Checksums.of(directory);
    file.put(new Header(formatVersion, header.sectionCount(), file.limit(), checksum).encode());
    Files.write(folder.resolve("i.gamut"), file.array());
  }
}
