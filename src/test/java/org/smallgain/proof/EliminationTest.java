package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallgain.proof.Witnesses.elimination;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

class EliminationTest {
  private static final LotkaVolterra WEAK = model("1 1", "-1 -0.5; -0.5 -1");

  @ParameterizedTest
  @CsvSource({
    "1 1, -1 -2; -2 -1, 0 0 1, ??",
    "1 1, -1 -0.5; -0.5 -1, 0 0 1; 1 1 0, pp",
    "1 1, -1 -0.5; -0.5 -1, 0 0 0; 0 0 1; 1 0 0; 0 1 0, pp",
    "2 1, -1 -1; -1 -1, 0 0 1; 1 -1 0; 1 0 0, pd",
    "-1, -1, 0 1; -1 0, d",
    // Whole segments of rest points, both finite and at infinity.
    "1 1, -1 -1; -1 -1, 0 0 1, ??"
  })
  void movesShowWhoPersistsAndWhoDiesOut(String growth, String rows, String moves, String fates) {
    Facts facts = accepted(model(growth, rows), elimination(moves));
    assertThat(Witnesses.fates(facts)).isEqualTo(fates);
    assertThat(facts.bounded()).isTrue();
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 1, -1, 1",
    "signs, -1 -1, -1 0; 0 -1, 0 0 1; -1 -1 0",
    "signs, 1, 1, 0 -1",
    "bounded, 1, -1, none",
    "bounded, 1, 1, 1 0",
    "persists, -1, 1, 0 1",
    "persists, 1, 0, 0 1",
    "persists, 1 1, -1 1; 1 -1, 0 0 1",
    "persists, 0, -1, 0 1; 1 0",
    "persists, 1 1, -1 -1; -0.5 -1, 0 0 1; 1 0 0",
    "persists, 1 1, -1 -2; -2 -1, 0 0 1; 1 1 0",
    "dies-out, 0, -1, 0 1; -1 0",
    "dies-out, 1, -1, 0 1; -1 0",
    "dies-out, 1 1, -1 -1; -1 -1, 0 0 1; 1 -1 0",
    "dies-out, 2 1, -1 -1; -1 -1, 0 0 1; -1 1 0",
    // Before boundedness is shown, the rest points at infinity count too.
    "dies-out, 2 1, -1 -1; -1 -1, 1 -1 0",
    // The positive weights of an exclusion do not make their species persist.
    "persists, -1 -2, -1 0; 0 -1, 0 0 1; 1 -1 0; 1 0 0"
  })
  void eachObligationIsNeeded(String obligation, String growth, String rows, String moves) {
    assertRejected(obligation, model(growth, rows), elimination(moves));
  }

  @Test
  void anExclusionShowsNoPersistence() {
    assertThat(
            Witnesses.fates(accepted(model("-1 -2", "-1 0; 0 -1"), elimination("0 0 1; 1 -1 1"))))
        .isEqualTo("?d");
  }

  @Test
  void aRejectionNamesTheRestPoint() {
    assertThatThrownBy(() -> accepted(model("1 1", "-1 0; 0 1"), elimination("0 0 1")))
        .hasMessageEndingWith("[x2] at infinity");
    assertThatThrownBy(() -> accepted(WEAK, elimination("0 0 1; 1 -0.1 0")))
        .hasMessageEndingWith("of [x1]");
  }

  @Test
  void earlierFactsDropFaces() {
    // The prey x2 persists; only then is the origin, where its predator x3 starves, out of play.
    LotkaVolterra web = model("-1 2 -1", "-1 0 0; 0 -1 -1; 0 1 -1");
    Step first = elimination("0 0 0 1; -1 0 0 0");
    assertRejected("persists", web, first, elimination("0 1 0"));
    assertThat(Witnesses.fates(accepted(web, first, elimination("1 0 0"), elimination("0 1 0"))))
        .isEqualTo("dpp");
    assertThat(Witnesses.fates(accepted(web, first, elimination("1 0 0; 0 1 0")))).isEqualTo("dpp");
  }

  @Test
  void knownBoundednessDropsTheFacesAtInfinity() {
    LotkaVolterra hunt = model("2 -1", "-1 -1; 1 0");
    Step moves = elimination("1 0 0; 0 1 0");
    assertRejected("persists", hunt, moves);
    assertThat(Witnesses.fates(accepted(hunt, new GraphBounded(List.of()), moves))).isEqualTo("pp");
  }

  @Test
  void aMoveMustServeEveryMemberOfAFamily() {
    // An invader's least growth rate is (1 − ε) − (1 + ε)² / (2 (1 − ε)), which is 0 at ε = 0.1716.
    Step moves = elimination("0 0 1; 1 0 0; 0 1 0");
    assertThat(Witnesses.fates(accepted(family(WEAK, "0.171"), moves))).isEqualTo("pp");
    assertRejected("persists", family(WEAK, "0.172"), moves);
    assertRejected("regular", family(WEAK, "0.34"), moves);
    assertRejected("regular", family(model("1", "0"), "0.01"), elimination("0 1"));
  }

  @Test
  void aFaceThatOnlySomeMembersHaveIsListed() {
    // The predator starves at the centre, and lives in some members.
    LotkaVolterra hunt = model("1 -1.1", "-1 -1; 1 -1");
    assertThat(RestPoints.of(family(hunt, "0.01"), false))
        .extracting(Face::mask)
        .containsExactly(4, 5);
    assertThat(RestPoints.of(family(hunt, "0.1"), false))
        .extracting(Face::mask)
        .containsExactly(4, 5, 7);
  }

  @Test
  void theListHasLimits() {
    LotkaVolterra many =
        everyGrowth(Matrix.of(21, (i, j) -> Rational.ZERO)).withGrowth(vector("0 ".repeat(21)));
    assertRejected("size", many, elimination("none"));
    assertThatThrownBy(() -> accepted(many, new AlwaysInvaded()))
        .hasMessageEndingWith("21 species are more than 20");
    // Twenty are let in. With numbers so long, their first singular faces use up the budget.
    Rational tiny = Rational.parse("1e-9999").pow(36);
    LotkaVolterra twenty =
        everyGrowth(Matrix.of(20, (i, j) -> i + j == 0 ? tiny : Rational.ZERO))
            .withGrowth(vector("0 ".repeat(20)));
    assertThatThrownBy(() -> accepted(twenty, new AlwaysInvaded()))
        .hasMessageEndingWith("singular or tied");
    assertThat(RestPoints.of(family(WEAK, "0"), true, 7)).hasSize(7);
    assertThatThrownBy(() -> RestPoints.of(family(WEAK, "0"), true, 6))
        .hasMessageContaining("'size'");
  }
}
