package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gamut.internal.index.admin.IndexAdmin;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What writing an index does to the file that was there, and to its folder. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ReplacingTest extends WithIndexes {
  private static IndexBuilder oneRow() {
    return ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("a");
  }

  private List<Path> temporaries() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String permissions(Path path) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aPrivateIndexIsPrivateWhileItIsRewritten() throws IOException {
    Path path = write(oneRow());
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("r--r-----"));
    List<String> seen = new ArrayList<>();
    oneRow().progress(share -> seen.add(permissions(temporaries().get(0)))).writeTo(path);
    assertThat(seen).containsExactly("rw-------", "rw-------");
    assertThat(permissions(path)).isEqualTo("r--r-----");
  }

  @Test
  void aRebuildKeepsTheOwnerAndTheGroup() throws IOException {
    Path path = write(oneRow());
    assumeTrue(Files.getAttribute(path, "unix:uid").equals(0), "only root may give a file away");
    Files.setAttribute(path, "unix:uid", 4321);
    Files.setAttribute(path, "unix:gid", 8765);
    IndexAdmin.rebuild(path, Long.MAX_VALUE, points -> {});
    assertThat(Files.readAttributes(path, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 4321, "gid", 8765));
  }

  @Test
  void linksAreFollowedEvenToNothing() throws IOException {
    Path target = Files.createDirectory(folder.resolve("data")).resolve("new.gamut");
    Files.createSymbolicLink(folder.resolve("data/second"), Path.of("new.gamut"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("data/second"));
    oneRow().writeTo(link);
    assertThat(link).isSymbolicLink();
    assertThat(target).hasSameBinaryContentAs(write(oneRow()));

    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> oneRow().writeTo(loop)).hasMessageContaining("loop of symbolic links");
  }

  /** Starts a build in the folder, says so once it has written, and waits to be killed. */
  static final class StalledBuild {
    public static void main(String[] args) throws IOException {
      DataSet data = DataSet.uniform(1, 200_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
      data.builder()
          .progress(
              share -> {
                if (share == 1) {
                  System.out.println("stalled");
                  boolean unused = new Scanner(System.in, StandardCharsets.UTF_8).hasNext();
                }
              })
          .writeTo(Path.of(args[0]));
    }
  }

  @Test
  void aDeadBuildsFileIsClearedAwayAndALiveOnesIsNot() throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledBuild.class.getName(),
                folder.resolve("other.gamut").toString())
            .start();
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("stalled");
      write(oneRow());
      assertThat(temporaries()).hasSize(1);
    } finally {
      other.destroyForcibly().waitFor();
    }
    assertThat(temporaries()).hasSize(1);
    write(oneRow());
    assertThat(temporaries()).isEmpty();
  }

  @Test
  void aFileThatNoBuildHasClaimedIsClearedAwayOnlyAfterADay() throws IOException {
    Path recent = Files.writeString(folder.resolve(".gamut-1f.tmp"), "x");
    Path foreign = Files.writeString(folder.resolve(".gamut-notes.tmp"), "x");
    Path stale = Files.writeString(folder.resolve(".gamut-2f.tmp"), "x");
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
    Files.setLastModifiedTime(stale, FileTime.fromMillis(0));
    write(oneRow());
    assertThat(temporaries()).containsExactlyInAnyOrder(recent, foreign);
  }

  @Test
  void anInterruptStopsABuildInsideItsSegmentAndKeepsTheRows() throws Exception {
    Path path = write(oneRow());
    byte[] before = Files.readAllBytes(path);
    DataSet data = DataSet.uniform(1, 100_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    List<Double> shares = new ArrayList<>();
    IndexBuilder builder =
        data.builder()
            .with(Structure.HALFSPACE_ORDERED)
            .progress(
                share -> {
                  shares.add(share);
                  Thread.currentThread().interrupt();
                });
    assertThatThrownBy(() -> builder.writeTo(path)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(shares).containsExactly(0.0);
    assertThat(path).hasBinaryContent(before);
    assertThat(temporaries()).isEmpty();

    builder.without(Structure.HALFSPACE_ORDERED).progress(share -> {}).writeTo(path);
    assertThat(path).hasSameBinaryContentAs(write(data.builder()));
  }

  @Test
  void aRebuildFitsItsSegmentsToTheHeap() throws IOException {
    DataSet data = DataSet.uniform(1, 50_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
    Path path = write(data.builder());
    List<Integer> told = new ArrayList<>();
    IndexAdmin.rebuild(path, 1 << 30, told::add);
    assertThat(told).isEmpty();
    IndexAdmin.rebuild(path, 32 << 20, told::add);
    assertThat(told).containsExactly(1 << 14);
    assertThat(path).hasSameBinaryContentAs(write(data.builder().segmentPoints(1 << 14)));
  }
}
