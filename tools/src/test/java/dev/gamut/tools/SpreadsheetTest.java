package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sheet that was laid out for people leaves in its export. */
class SpreadsheetTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes x,y --color k";

  @ParameterizedTest
  @ValueSource(
      strings = {"#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#WERT!", "#NV", "Err:502"})
  void anErrorValueIsMissing(String error) throws IOException {
    assertThat(buildAxis(error, "2").warnings())
        .containsExactly("gamut: warning: skipped 1 row with a missing value (x: 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"$7.25|7.25", "7,25 €|7.25", "-$3|-3", "$-3|-3", "($3)|-3", "R$ 1.234,5|1234.5"})
  void anAmountIsItsNumber(String amount, String number) throws IOException {
    assertThat(buildAxis(amount, "0", amount).warnings()).isEmpty();
    assertThat(colorsWhere("x=" + number)).isEqualTo("ac");
  }

  @Test
  void anAmountNeedsOneCurrencyAndOneReading() throws IOException {
    buildAxis("$1", "2 €").fails(1, "line 3", "one currency");
    buildAxis("$1", "$2 €").fails(1, "line 3", "is not a number");
    buildAxis("$1,234").fails(1, "--decimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {",$,", "m2,1/s,name", "[km],-,"})
  void aRowOfUnitsIsPassedOver(String units) throws IOException {
    assertThat(build("x,y,k\n" + units + "\n1,2,a\n", OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 2", "units");
    assertThat(counts("")).containsExactly("a,1");
  }

  @Test
  void aBadRowIsNoRowOfUnits() throws IOException {
    build("x,y,k\nm,,a\n1,2,a\n", OPTIONS).fails(1, "line 2", "'m'");
    build("x,y,k\n1 m,2 m,a\n1,2,a\n", OPTIONS).fails(1, "line 2", "'1 m'");
    build("x,y,k\n1,2,a\nm,m,\n", OPTIONS).fails(1, "line 3", "'m'");
  }

  @Test
  void totalsThatCannotBeReadArePassedOverAtTheEnd() throws IOException {
    String table = "x,y,k\n1,2,a\nTotal,2,\n\n";
    assertThat(build(table, OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 3", "passed over");
    assertThat(counts("")).containsExactly("a,1");
    build(table + "3,4,b\n", OPTIONS).fails(1, "line 3", "'Total'", "not the last");
  }
}
