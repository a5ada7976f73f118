package org.smallgain.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.io.CertificateFiles;
import org.smallgain.report.latex.LatexDocument;
import org.smallgain.report.plot.Figure;
import org.smallgain.report.plot.Figures;
import org.smallgain.testing.Fixtures;
import org.smallgain.testing.Gallery;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ResultPageTest {
  private static String page(Result result) {
    return ResultPage.of(result, List.of(), Figures.of(result));
  }

  private static Element parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }

  private static String download(String page, String name) {
    Matcher link = Pattern.compile("download=\"" + name + "\" href=\"[^,]*,([^\"]*)").matcher(page);
    assertThat(link.find()).as(name).isTrue();
    return new String(Base64.getDecoder().decode(link.group(1)), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @MethodSource("org.smallgain.testing.Gallery#names")
  void thePageHoldsItsPicturesAndAValidCertificate(String name) throws Exception {
    Result result = Gallery.get(name);
    List<Figure> figures = Figures.of(result);
    String page = ResultPage.of(result, List.of(), figures);
    for (Figure figure : figures) {
      assertThat(download(page, figure.name() + ".svg"))
          .isEqualTo(figure.svg())
          .doesNotContain("NaN", "Infinity");
      assertThat(parse(figure.svg()).getTagName()).isEqualTo("svg");
    }
    Result checked = SmallGain.check(CertificateFiles.parse(download(page, "certificate.json")));
    assertThat(checked.verdict()).isEqualTo(result.verdict());
    assertThat(page).doesNotContain("<script", "src=", "href=\"http", "Lemma&#160;0");
  }

  @ParameterizedTest
  @CsvSource({
    "two-predators-one-prey, graph bracket cobweb trajectories",
    "allee, graph trajectories trajectories-2 phase-portrait",
    "every-growth, graph",
    "dense-100, matrix bracket trajectories"
  })
  void thePicturesSuitTheModel(String name, String figures) {
    assertThat(Figures.of(Gallery.get(name))).map(Figure::name).containsExactly(figures.split(" "));
  }

  @Test
  void namesStayText() throws Exception {
    Result result = Gallery.get("awkward");
    assertThat(page(result))
        .doesNotContain("<b>", "<i>")
        .contains("&lt;b&gt;&amp;", "&lt;&lt;n&gt;&gt; [[goh]] %s");
    for (Figure figure : Figures.of(result)) {
      assertThat(parse(figure.svg()).getTextContent()).contains("<b>&", "a_1%", "=1+1");
    }
    assertThat(LatexDocument.of(result))
        .matches("[ -~\\n]*")
        .contains("a\\_1\\%", "\\ensuremath{<}b\\ensuremath{>}\\&", "M\\\"{u}ller", "[U+72FC]")
        .doesNotContain("\\input");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0 0, 0 0; 0 0",
    "1e400 1, -1e400 0; 1 -1",
    "1e-400 1, -1e-400 -1e-400; 1e300 -1",
    "1e150 -1e-150, -1e-150 -1; 1 -1e150",
    "-1 -1, -1 -1; 1 -1",
    "1e200 1, 1e-200 0; 0 -1"
  })
  void extremeNumbersStillGiveAPage(String growth, String rows) {
    String page = page(SmallGain.verify(Fixtures.model(growth, rows)));
    assertThat(page.replaceAll("base64,[^\"]*", ""))
        .contains("Save graph.svg")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aHugeModelGivesASmallReport() {
    Result result = SmallGain.verify(Gallery.random(5_000, false));
    assertThat(page(result)).hasSizeLessThan(2_000_000).contains("4880 more rows");
    assertThat(LatexDocument.of(result)).hasSizeLessThan(200_000);
  }
}
