package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.exact.Rational;

/** Lotka-Volterra models, their families, and how two are compared. */
class LotkaVolterraTest {
  private static final LotkaVolterra WEB = model("1 -2 0", "-1 0 2; 4 -5 6; 0 8 -9");

  @Test
  void aSubCommunityKeepsTheModelsOrder() {
    LotkaVolterra part = WEB.only(List.of("x3", "x1"));
    assertThat(part.species()).containsExactly("x1", "x3");
    assertThat(part.rates()).isEqualTo(vector("1 0"));
    assertThat(part.interactions()).isEqualTo(matrix("-1 2; 0 -9"));
    assertThat(new ModelFamily(WEB, Rational.ZERO).only(part.species()).centre()).isEqualTo(part);
    assertThrows(IllegalArgumentException.class, () -> WEB.only(List.of("x4")));
  }

  @Test
  void sizesMustAgreeAndNamesDiffer() {
    assertThrows(IllegalArgumentException.class, () -> WEB.withGrowth(vector("1 2")));
    for (List<String> names : List.of(List.of("a"), List.of("a", "a"))) {
      assertThrows(
          IllegalArgumentException.class,
          () -> new LotkaVolterra("", names, Optional.empty(), matrix("1 0; 0 1")));
    }
  }

  @Test
  void theExtremeMembersMoveEachCoefficientByAShareOfItsSize() {
    ModelFamily family = new ModelFamily(model("2 -4", "-1 0; 6 -8"), Rational.parse("0.5"));
    assertThat(family.highest()).isEqualTo(model("3 -2", "-0.5 0; 9 -4"));
    assertThat(family.lowest()).isEqualTo(model("1 -6", "-1.5 0; 3 -12"));
    assertThat(family.name()).isEqualTo("test");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "-1e-30"})
  void noMemberMayChangeASign(String share) {
    assertThrows(IllegalArgumentException.class, () -> new ModelFamily(WEB, Rational.parse(share)));
  }

  @Test
  void anyChangeToTheDynamicsIsADifference() {
    LotkaVolterra open = everyGrowth(WEB.interactions());
    Model retitled = new LotkaVolterra("other", WEB.species(), WEB.growth(), WEB.interactions());
    assertThat(Models.difference(new ModelFamily(WEB, Rational.ZERO), retitled)).isEmpty();
    assertThat(Models.difference(open, new ModelFamily(open, Rational.ZERO))).isEmpty();
    assertThat(Models.difference(WEB, open)).contains("only one has growth rates");
    assertThat(Models.difference(WEB, model("1", "-1")))
        .contains("the species, or their order, differ");
    assertThat(
            Models.difference(new ModelFamily(WEB, Rational.ZERO), WEB.withGrowth(vector("1 2 0"))))
        .contains("the equation of x2 differs");
    assertThat(Models.difference(open, everyGrowth(matrix("-1 0 2; 4 -5 6; 1 8 -9"))))
        .contains("the equation of x3 differs");
  }

  @Test
  void equationsAreComparedAsTheyReadBack() {
    assertThat(Models.difference(typed("-2*x1"), typed("- 2 * x1"))).isEmpty();
    assertThat(Models.difference(typed("-2*x1"), typed("-3*x1")))
        .contains("the equation of x1 differs");
    assertThat(Models.difference(typed("-2*x1"), model("-2", "0")))
        .contains("only one is a Lotka-Volterra model");
  }

  private static Model typed(String equation) {
    return new EquationModel("typed", List.of("x1"), List.of(Expression.parse(equation)));
  }

  @Test
  void aNewTitleChangesNothingElse() {
    for (Model model : List.of(WEB, new ModelFamily(WEB, Rational.of(1, 2)), typed("x1"))) {
      Model renamed = Models.renamed(model, "other");
      assertThat(renamed.name()).isEqualTo("other");
      assertThat(Models.renamed(renamed, model.name())).isEqualTo(model);
    }
  }
}
