package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ArchiveTest extends CommandLineFixture {
  private static final long SEED = 20_240_229;
  private static final String OPTIONS = "--axes x --color c";
  private static final byte[] TABLE = "x,c\n1,a\n2,b\n3,a\n".getBytes(UTF_8);

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** An archive in which every file has the same content. */
  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.endsWith("/") ? new byte[0] : content);
      }
    }
    return bytes.toByteArray();
  }

  private void readsTheTable(byte[] packed) throws IOException {
    assertThat(build(packed, OPTIONS).warnings()).isEmpty();
    assertThat(counts("")).containsExactly("a,2", "b,1");
    stdin = packed;
    gamut("build - -o ~/i.gamut " + OPTIONS).succeeds();
    assertThat(counts("")).containsExactly("a,2", "b,1");
  }

  @Test
  void aZipOfOneTableIsRead() throws IOException {
    readsTheTable(zip(TABLE, "d/", "d/é.csv", "d/.DS_Store", "__MACOSX/d/._é.csv"));
    readsTheTable(zip(gzip(TABLE), "t.csv.gz"));
  }

  @Test
  void anyOtherZipSaysWhatItHolds() throws IOException {
    build(zip(TABLE, "a.csv", "b.csv"), OPTIONS).fails(1, "2 files", "a.csv, b.csv");
    build(zip(TABLE), OPTIONS).fails(1, "holds no table");
    build(zip(TABLE, "[Content_Types].xml", "xl/workbook.xml"), OPTIONS).fails(1, "sheet as CSV");
  }

  @Test
  void zstandardIsReadToItsLastFrame() throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    frames.write(new byte[] {0x50, 0x2A, 0x4D, 0x18, 0, 0, 0, 0});
    frames.write(Zstd.compress(Arrays.copyOf(TABLE, 9)));
    frames.write(Zstd.compress(Arrays.copyOfRange(TABLE, 9, TABLE.length)));
    readsTheTable(frames.toByteArray());
  }

  @Test
  void everyCutIsRefused() throws IOException {
    byte[] zip = zip(TABLE, "t.csv");
    for (int length = 4; length < zip.length; length += 7) {
      build(Arrays.copyOf(zip, length), OPTIONS).fails(1, "the zip data is damaged or cut short");
    }
    byte[] zst = Zstd.compress(TABLE);
    for (int length = 4; length < zst.length; length++) {
      build(Arrays.copyOf(zst, length), OPTIONS).fails(1, "Zstandard data is damaged or cut short");
    }
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }

  @Test
  void aFlipInAZipIsRefusedOrHarmless() throws IOException {
    byte[] whole = zip(TABLE, "t.csv");
    Random random = new Random(SEED);
    int refused = 0;
    for (int trial = 0; trial < 60; trial++) {
      byte[] bytes = whole.clone();
      bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 + random.nextInt(255));
      Result result = build(bytes, OPTIONS);
      if (result.exitCode() == 0) {
        assertThat(counts("")).as("seed %s, trial %s", SEED, trial).containsExactly("a,2", "b,1");
      } else {
        result.fails(1, "in.csv: the zip ");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  @Test
  void aZip64ThatClaimsABillionFilesIsRefused() throws IOException {
    byte[] zip = zip(TABLE, "t.csv");
    int end = zip.length - 22;
    ByteBuffer bytes = ByteBuffer.allocate(zip.length + 76).order(ByteOrder.LITTLE_ENDIAN);
    int directoryBytes = bytes.put(zip).getInt(end + 12);
    bytes.position(end).putInt(0x06064B50).putLong(44).putInt(0).putLong(0);
    bytes.putLong(1_000_000_000).putLong(1_000_000_000);
    bytes.putLong(directoryBytes).putLong(end - directoryBytes);
    bytes.putInt(0x07064B50).putInt(0).putLong(end).putInt(1);
    bytes.put(zip, end, 8).putInt(-1).put(zip, end + 12, 10);
    build(bytes.array(), OPTIONS).fails(1, "the zip data is damaged");
  }

  @Test
  void packingHasALimit() throws IOException {
    byte[] bytes = TABLE;
    for (int layer = 0; layer < 5; layer++) {
      bytes = gzip(bytes);
    }
    build(bytes, OPTIONS).fails(1, "packed more than 4 times");
  }
}
