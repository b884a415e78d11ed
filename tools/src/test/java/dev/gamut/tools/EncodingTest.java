package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Windows-1252 is read unasked, but never without a word. */
class EncodingTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes x --color c";
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** More than is read ahead to find the header. */
  private static final String MANY_ROWS = ("1," + "a".repeat(1000) + "\n").repeat(1500);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "café",
        "ZÜRICH",
        "São João",
        "Þórshöfn",
        "Größe",
        "l’Œuf – 5 €",
        "«été»",
        "à la",
        "25 °C",
        "µg/m³",
        "1º",
        "¿Qué?",
        "Jyväskylä",
        "Šiauliai",
        "£5",
        "d'Ávila",
        "informações"
      })
  void westernTextIsReadAndShown(String color) throws IOException {
    assertThat(build(("x,c\n1," + color).getBytes(WESTERN), OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 2, column c: '" + color + "'", "Windows-1252");
    assertThat(colorsWhere("x=1")).isEqualTo(color);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Москва",
    "KOI8-R, Уфа",
    "windows-1250, Łódź",
    "windows-1250, Wrocław",
    "windows-1253, Αθήνα",
    "Shift_JIS, 東京",
    "GBK, 北京",
    "EUC-KR, 서울",
    "x-MacRoman, Zürich",
    "x-MacRoman, café",
    "IBM850, Zürich",
    "IBM850, café"
  })
  void anotherCodePageMustBeNamed(String encoding, String color) throws IOException {
    byte[] csv = ("x,c\n1," + color + "\n").getBytes(Charset.forName(encoding));
    build(csv, OPTIONS).fails(1, "line 2, column c", "--encoding");
    assertThat(build(csv, OPTIONS + " --encoding " + encoding).warnings()).isEmpty();
    assertThat(colorsWhere("x=1")).isEqualTo(color);
  }

  @Test
  void theFirstOddByteMayComeLateInAPipe() throws IOException {
    stdin = ("x,c\n" + MANY_ROWS + "2,Zürich\n").getBytes(WESTERN);
    assertThat(gamut("build - -o ~/i.gamut " + OPTIONS).err()).contains("line 1502", "1252");
    assertThat(colorsWhere("x=2")).isEqualTo("Zürich");
  }

  @Test
  void aMixtureIsRefusedInEitherOrder() throws IOException {
    String utf8 = "2,ZÃ¼rich\n";
    String western = "3,Zürich\n";
    build(("x,c\n" + utf8 + MANY_ROWS + western).getBytes(ISO_8859_1), OPTIONS)
        .fails(1, "line 1503", "mixture");
    build(("x,c\n" + western + MANY_ROWS + utf8).getBytes(ISO_8859_1), OPTIONS)
        .fails(1, "line 2,", "mixture");
  }

  @Test
  void aDeclaredEncodingIsHeldTo() throws IOException {
    build("x,c\n1,é\n".getBytes(WESTERN), OPTIONS + " --encoding utf-8").fails(1, "line 2");
    build("ï»¿x,c\n1,é\n".getBytes(WESTERN), OPTIONS).fails(1, "line 2", "--encoding");
  }

  @Test
  void aHeaderIsMatchedInWindows1252() throws IOException {
    build("x,Größe\n1,a\n".getBytes(WESTERN), "--axes x --color Größe").succeeds();
    assertThat(colorsWhere("x=1")).isEqualTo("a");
    build("x,Город\n1,a\n".getBytes(Charset.forName("windows-1251")), "--axes x --color Город")
        .fails(2, "--encoding");
  }

  @Test
  void badBytesInAnUnusedColumnDoNoHarm() throws IOException {
    assertThat(build("z,x,c\nÿ,1,ZÃ¼rich\n".getBytes(ISO_8859_1), OPTIONS).warnings()).isEmpty();
    assertThat(colorsWhere("x=1")).isEqualTo("Zürich");
  }

  @Test
  void surrogatePairsAreNotTakenForStrayBytesWhereverABufferEnds() throws IOException {
    String color = (Character.toString(0x1F3FF) + Character.toString(0x1F4A9) + "é").repeat(99);
    build("x,c\n" + ("1," + color + "\n").repeat(500), OPTIONS).succeeds();
    assertThat(counts("")).containsExactly(color + ",500");
  }
}
