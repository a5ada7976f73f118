package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.testing.Fixtures;

class ModelDocumentTest extends Reading {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "species: [y, no, 12] / growth: [1.5, -0.75, 2] / interactions: /   - [-1, 0.5, 0]"
            + " /   - [0.25, -2, 3] /   - [-0.125, 0, -4]",
        "{\"species\": [\"y\", \"no\", 12], \"growth\": [15e-1, \"-3/4\", 2], \"interactions\":"
            + " [[-1, 0.5, 0], [0.25, -2, 3], [-0.125, 0, -4]]}",
        "parameters: {h: q*2, q: 1/4} / growth: {y: 3*h, no: -3*q, 12: &two 2} / links:"
            + " [[12, 12, -4], [y, y, -1], [y, no, h], [no, y, q], [no, no, -2], [no, 12, 3],"
            + " [12, y, -h^3]]",
        "form: competition / species: [y, no, 12] / growth: [1.5, -0.75, &two 2]"
            + " / capacity: {12: *two, y: 3, no: 3}"
            + " / interactions: [[2, -1, 0], [1, -8, 12], [0.125, 0, 4]]"
      })
  void everySpellingGivesTheSameModel(String text) throws Exception {
    assertSame(ModelFiles.parse(lines(text)), expected(true, "y", "no", "12"));
  }

  @Test
  void equationsAreRecognisedWithTheirParametersPutIn() throws Exception {
    String text = lines("parameters: {k: 2} / equations: /   x1: x1*(1 - k*x2) /   x2: x1*x2 - x2");
    assertSame(
        ModelFiles.parse(text, plain.withParameter("k", "1/3")),
        Fixtures.model("1 -1", "0 -1/3; 1 0"));
  }

  @Test
  void numbersStayExact() throws Exception {
    String digits = "-0.100000000000000000000000000001";
    for (String text : List.of("interactions: [[%s]]", "{\"interactions\": [[%s]]}", "%s")) {
      LotkaVolterra model = (LotkaVolterra) ModelFiles.parse(text.replace("%s", digits));
      assertThat(model.interactions().get(0, 0)).hasToString(digits);
    }
  }

  @Test
  void aTemplateIsReadOnceAndWarnsOnce() throws Exception {
    Path path =
        file("m.yaml", "parameters: {k: 2, j: k + 1, c: 0}\ngrowth: [c]\ninteractions: [[j]]");
    ModelTemplate template = ModelTemplate.read(path, plain.withParameter("c", "7"));
    file("m.yaml", "gone");
    assertThat(template.parameters()).containsExactly("k", "j", "c");
    assertSame(template.build(Map.of("k", Rational.of(5))), Fixtures.model("7", "6"));
    assertSame(template.build(Map.of()), Fixtures.model("7", "3"));
    assertThat(warnings).hasSize(1);
  }

  @Test
  void subCommunitiesKeepTheModelsOrder() throws Exception {
    String text = "species: [a, 'b, 2', c]\ninteractions: [[-1, 1, 2], [3, -4, 5], [6, 7, -8]]";
    LotkaVolterra kept = (LotkaVolterra) ModelFiles.parse(text, plain.withOnly(List.of("c", "a")));
    assertThat(kept.interactions()).isEqualTo(Fixtures.matrix("-1 2; 6 -8"));
    assertSame(ModelFiles.parse(text, plain.without(List.of("b", " 2"))), kept);
    assertThat(refusal(() -> ModelFiles.parse(text, plain.without(List.of("A")))))
        .contains("no species 'A'; did you mean 'a'?");
    assertThat(
            refusal(
                () -> ModelFiles.parse(text, plain.withOnly(List.of("a")).without(List.of("a")))))
        .contains("no species is left");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "interactions: [[-1]] / grwth: [1] => unknown key 'grwth'; did you mean 'growth'?",
        "interactions: / - [-1, 0] / - [0] => line 3, column 3: row 2 of 'interactions' has 1 value",
        "interactions: [[-1, null], [0, -1]] => line 1, column 21: a value is missing",
        "{\"interactions\": [[NaN]]} => --missing 0",
        "growth: [NA] / interactions: [[-1]] => line 1, column 10: the value is missing",
        "growth: [1, 2] / interactions: [[-1]] => 'growth' has 2 values for 1 species",
        "growth: [1] / growth: [2] => line 2, column 1: the key 'growth' is given twice",
        "{\"growth\": [1], \"growth\": [2]} => given twice",
        "{\"growth\": [1, => truncated",
        "{\"growth\": [1]} {} => more text follows",
        "growth: [1 / name: a: b => not valid YAML",
        "interactions: [[-1]] / --- / interactions: [[-2]] => a second YAML document",
        "interactions: !!binary AAAA => is not read",
        "species: [a, a] / interactions: [[-1, 0], [0, -1]] => two species are named 'a'",
        "species: [] / interactions: [] => there are no species",
        "species: [a] / links: [[a, b, 1]] => unknown species 'b'",
        "links: [[a, b, 1], [a, b, 2]] => the effect of 'b' on 'a' was already given",
        "links: [[a, b, c, 1]] => [target, source, value]",
        "links: [] / interactions: [[-1]] => not both",
        "parameters: {a: b, b: a} / interactions: [[a]] => depends on itself",
        "parameters: {rate: 1} / interactions: [[rat]] => did you mean 'rate'?",
        "growth: {a: 1} / interactions: [[-1]] => under 'species'",
        "interactions: [[1/0]] => division by zero",
        "interactions: [[sqrt(2)]] => no exact rational value",
        "interactions: [[9^9^9]] => more than 40000 bits",
        "equations: {x: x*(1 - } => at position 7 of the formula",
        "parameters: {x: 1} / equations: {x: x} => both a species and a parameter",
        "equations: {x: x} / growth: [1] => beside 'equations'",
        "form: competition / interactions: [[1]] => needs growth rates",
        "form: competition / growth: [1] / capacity: [0] / interactions: [[1]] => must be positive",
        "growth: [1] / capacity: [1] / interactions: [[1]] => the competition form"
      })
  void faultsAreNamedWithTheirPlace(String text, String message) {
    assertThat(refusal(() -> ModelFiles.parse(lines(text)))).contains(message);
  }

  @Test
  void optionsThatWouldDoNothingAreRefused() {
    String text = "form: glv\ninteractions: [[-1]]";
    assertThat(refusal(() -> ModelFiles.parse(text, plain.withGrowth(folder))))
        .contains("--growth");
    assertThat(refusal(() -> ModelFiles.parse(text, plain.withForm("competition"))))
        .contains("contradicts");
    assertThat(refusal(() -> ModelFiles.parse("-1", plain.withParameter("k", "1"))))
        .contains("no parameter 'k'");
    assertThat(refusal(() -> ModelFiles.parse("equations: {x: -x}", plain.transposed())))
        .contains("--transpose");
  }

  @Test
  void limitsAreKept() throws Exception {
    StringBuilder aliases = new StringBuilder("links:\n- &a0 [1, 1]\n");
    for (int k = 1; k < 40; k++) {
      aliases.append("- &a%d [*a%d, *a%d]\n".formatted(k, k - 1, k - 1));
    }
    for (String text :
        List.of(
            aliases.toString(),
            "links: " + "[".repeat(100_000),
            "{\"links\": " + "[".repeat(100_000),
            "interactions: [" + "[],".repeat(10_001) + "]",
            ("0,".repeat(20_000) + "0\n").repeat(4))) {
      assertThat(refusal(() -> ModelFiles.parse(text))).contains("past the limit");
    }
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThat(refusal(() -> ModelFiles.read(huge))).contains("past the limit of 1 GiB");
    assertThat(refusal(() -> CertificateFiles.read(huge))).contains("past the limit of 1 GiB");
  }

  @Test
  void aLongTitleIsKeptWhole() throws Exception {
    String title = "a\uD83D\uDC1F".repeat(5_000);
    assertThat(ModelFiles.parse("name: " + title + "\ninteractions: [[-1]]").name())
        .isEqualTo(title);
  }

  @Test
  void filesThatAreNotModelsAreNamed() throws Exception {
    assertThat(refusal(() -> ModelFiles.read(folder))).contains("a folder");
    assertThat(refusal(() -> ModelFiles.read(folder.resolve("no")))).contains("no such file");
    assertThat(refusal(() -> ModelFiles.read(file("e", "")))).contains("empty");
    assertThat(refusal(() -> ModelFiles.read(file("m", "MATLAB 5.0 MAT-file"))))
        .contains("writematrix");
  }

  @Test
  void arraysMakeAModelInOneLine() {
    double[][] a = {{-1, 0.5, 0}, {0.25, -2, 3}, {-0.125, 0, -4}};
    assertSame(
        ModelFiles.of(new double[] {1.5, -0.75, 2}, a, "a", "b", "c"),
        expected(true, "a", "b", "c"));
    assertSame(
        ModelFiles.of(new double[][] {{-0.1}}), Fixtures.everyGrowth(Fixtures.matrix("-1/10")));
    assertThatIllegalArgumentException().isThrownBy(() -> ModelFiles.of(new double[][] {{1, 2}}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModelFiles.of(new double[][] {{Double.NaN}}));
  }
}
