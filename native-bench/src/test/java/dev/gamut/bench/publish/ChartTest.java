package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
  private final String svg = Chart.of(MadeUp.cells());

  /** The outlines of the marks, by their tooltips. */
  private Map<String, String> marks() throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    Map<String, String> marks = new LinkedHashMap<>();
    NodeList paths = document.getElementsByTagName("path");
    for (int i = 0; i < paths.getLength(); i++) {
      if (paths.item(i).getTextContent().endsWith("µs")) {
        marks.put(paths.item(i).getTextContent(), ((Element) paths.item(i)).getAttribute("d"));
      }
    }
    return marks;
  }

  private static double xOf(String outline) {
    return Double.parseDouble(outline.substring(1, outline.indexOf(' ')));
  }

  @Test
  void marksLieOnALogarithmicAxis() throws Exception {
    Map<String, String> marks = marks();
    double ten = xOf(marks.get("Gamut, mixed/wide: 10.0 µs"));
    double decade = xOf(marks.get("Gamut, longtail/wide: 100 µs")) - ten;
    assertThat(decade).isPositive();
    assertThat(xOf(marks.get("DuckDB, mixed/wide: 8000 µs")))
        .isCloseTo(ten + decade * Math.log10(800), within(0.5));
    assertThat(svg).containsSubsequence(">10 µs<", ">100 µs<", ">1 ms<", ">10 ms<");
  }

  @Test
  void enginesDifferInShapeAndTheChartDescribesItself() throws Exception {
    assertThat(marks()).hasSize(8);
    assertThat(marks().values().stream().map(d -> d.substring(d.indexOf('m'))).distinct())
        .hasSize(4);
    assertThat(svg).contains("<title id='title'>", "<desc id='desc'>", "100 times as long");
  }
}
