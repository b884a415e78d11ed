package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class SparkJarIT {
  private static final Path JAR = Path.of(System.getProperty("gamut.spark.jar"));

  @Test
  void itHoldsGamutAndAgronaAlone() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("dev/gamut/ColorIndex.class", "dev/gamut/spark/agrona/DirectBuffer.class")
          .allMatch(name -> name.startsWith("dev/gamut/") && !name.startsWith("dev/gamut/tools/"));
    }
  }

  @Test
  void itCarriesTheLicenceAndNotices() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      assertThat(jar.getPath("META-INF/LICENSE")).hasSameBinaryContentAs(Path.of("../../LICENSE"));
      assertThat(jar.getPath("META-INF/NOTICE")).hasSameBinaryContentAs(Path.of("../../NOTICE"));
      assertThat(jar.getPath("META-INF/THIRD-PARTY.txt"))
          .content()
          .contains("Files: dev/gamut/spark/agrona/");
    }
  }
}
