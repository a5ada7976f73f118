package org.smallgain.report.theorem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.proof.FailingMember;
import org.smallgain.proof.Rule;
import org.smallgain.proof.Step;
import org.smallgain.report.html.MathMl;
import org.smallgain.report.latex.LatexDocument;
import org.smallgain.testing.Gallery;

class TheoremTest {
  private static Stream<String> rules(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(TheoremTest::rules)
        : Stream.of(type.getAnnotation(Rule.class).value());
  }

  private static String latex(String name) {
    return LatexDocument.of(Gallery.get(name)).replaceAll("\\s+", " ");
  }

  @Test
  void everyRuleHasItsMathematicsAndAnExampleInTheGallery() {
    List<Theorem.Part> steps =
        Gallery.names().stream()
            .flatMap(name -> Theorem.of(Gallery.get(name).proof()).steps().stream())
            .toList();
    List<String> rules = rules(Step.class).toList();
    assertThat(rules).isSubsetOf(Passage.all().keySet());
    assertThat(rules)
        .isSubsetOf(steps.stream().map(step -> step.link().step().rule()).distinct().toList());
    assertThat(steps)
        .filteredOn(step -> !(step.link().step() instanceof FailingMember))
        .allSatisfy(
            step -> assertThat(step.blocks().toString()).as(step.title()).contains("FORMULA"));
  }

  @Test
  void everyFormulaOfTheWordingHasMathMlAndLemmasCiteOnlyEarlierOnes() {
    List<String> lemmas =
        Passage.all().keySet().stream().filter(key -> key.startsWith("lemma-")).toList();
    Passage.all()
        .forEach(
            (key, wording) -> {
              String text =
                  String.join(" ", wording.paragraphs())
                      .replaceAll("<<\\w+>>", "1")
                      .replace("$$", "$");
              List<String> citable =
                  lemmas.contains(key) ? lemmas.subList(0, lemmas.indexOf(key)) : lemmas;
              for (Text.Span span : Text.parse(text).spans()) {
                switch (span.kind()) {
                  case FORMULA -> assertThat(MathMl.inline(span.content())).doesNotContain("\\");
                  case LEMMA -> assertThat(citable).as(key).contains("lemma-" + span.content());
                  case WORDS -> assertThat(span.content()).as(key).doesNotContain("$", "\\", "[[");
                }
              }
            });
    assertThatIllegalArgumentException().isThrownBy(() -> MathMl.inline("\\unknown"));
  }

  @Test
  void theTheoremStatesTheModelAndItsAttractorExactly() {
    assertThat(latex("two-predators-one-prey"))
        .contains("\\dot x_{3} = x_{3} (5 - 2\\, x_{2} - 3\\, x_{3})")
        .contains("The model is globally stable.");
    assertThat(latex("predator-starves"))
        .contains("1 & young & $0$", "2 & adult & $0.5$", "3 & prey & $1/3$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          every-growth   | The model is globally stable, whatever the growth rates are.
          some-growth    | The model is not globally stable, for some choice of the growth rates.
          family         | Every member of the family is globally stable. The centre's attractor
          failing-family | Some member of the family is not globally stable.
          classical      | is Lyapunov stable, but the model is not globally stable
          undecided      | Global stability was neither proved nor refuted.
          """)
  void theClaimFitsTheQuestion(String name, String claim) {
    assertThat(latex(name)).contains(claim);
  }

  @Test
  void nothingProvedMakesNoTheorem() {
    assertThat(latex("nothing")).doesNotContain("\\begin{theorem}", "\\qed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1/3                               | -1/3
          0.12345678901234567                | 0.12345678901234567
          2.5e-9                             | 2.5 \\times 10^{-9}
          0.99999999999999999999999999999    | 0.9999999\\ldots
          -1.00000000000000000000000000001   | -1.000000\\ldots
          123456789012345678901234567890123  | 1.234567\\ldots \\times 10^{32}
          """)
  void aNumberIsExactOrVisiblyCutShort(String value, String tex) {
    assertThat(Tex.number(Rational.parse(value))).isEqualTo(tex);
  }

  @Test
  void anEnclosureIsRoundedOutward() {
    assertThat(
            Tex.number(new Range(Rational.parse("0.99999999999"), Rational.parse("1.00000000001"))))
        .isEqualTo("[0.9999999, 1.000001]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a - (b - c)   | a - (b - c)
          -(a + b)*c    | -(a + b)\\, c
          a*(-b)        | a\\, (-b)
          (a^b)^c       | (a^{b})^{c}
          (-a)^2        | (-a)^{2}
          2*3^a         | 2 \\cdot 3^{a}
          a/(b*c)       | \\frac{a}{b\\, c}
          """)
  void bracketsKeepTheMeaning(String typed, String tex) {
    assertThat(Tex.expression(Expression.parse(typed), name -> name)).isEqualTo(tex);
  }
}
