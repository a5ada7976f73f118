package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.proof.Witnesses.bracket;
import static org.smallgain.proof.Witnesses.exactly;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.proof.Witnesses.ranges;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/** The rules of {@code proofs/small-gain.md}. */
class SmallGainRulesTest {
  /** The small-gain map sends 0 to (4, 3), then to (1, 0), and stays in that 2-cycle. */
  private static final LotkaVolterra HUNT = model("4 -1", "-1 -1; 1 -1");

  /** The first species cannot live, and the second settles at 2. */
  private static final LotkaVolterra LOSER = model("1 2", "-1 -1; 0 -1");

  private static final Bracket SQUEEZE = bracket("1 1", "1 2 > 0 2");
  private static final Exclusion FIRST = new Exclusion(List.of("x1"));

  @Test
  void theLastRoundBoundsEveryTrajectory() {
    Facts facts = accepted(HUNT, bracket("1 2", "5 4 > 0 0; 4 3 > 1 0"));
    assertThat(facts.bounds()).contains(ranges("1 0", "4 3"));
    assertThat(facts.bounded()).isTrue();
    assertThat(Witnesses.fates(facts)).isEqualTo("p?");
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 1, 4 3 > 1 0",
    "shape, 1 2, 4 > 1 0",
    "shape, 1 2, 4 3 > 1 0 0",
    "positive, 0 2, 4 3 > 1 0",
    "hurwitz, 1 1, 4 3 > 1 0",
    "non-negative, 1 2, 4 -3 > 1 0",
    "non-negative, 1 2, 4 3 > -1 0",
    "upper, 1 2, 3.99999999999999999999 3 > 1 0",
    "upper, 1 2, 4 2.99999999999999999999 > 1 0",
    "upper, 1 2, 4 2 > 0 0; 4 3 > 1 0",
    // The equilibrium is no first round: an upper bound may not lean on its own lower one.
    "upper, 1 2, 2.5 1.5 > 2.5 1.5",
    "lower, 1 2, 4 3 > 1.00000000000000000001 0",
    "lower, 1 2, 4 3 > 1 1e-400"
  })
  void eachObligationOfABracketIsNeeded(String obligation, String d, String rounds) {
    assertRejected(obligation, HUNT, bracket(d, rounds));
  }

  @Test
  void aBracketNeedsARoundAndSelfLimitation() {
    assertRejected("shape", HUNT, new Bracket(vector("1 2"), List.of()));
    assertRejected("hurwitz", model("-1", "1"), bracket("1", "0 > 0"));
    assertRejected("hurwitz", model("-1", "0"), bracket("1", "0 > 0"));
  }

  @Test
  void aRoundLeansOnTheOneBefore() {
    assertThat(accepted(LOSER, bracket("1 1", "1 2 > 0 2; 0 2 > 0 2")).bounds())
        .contains(ranges("0 2", "0 2"));
    assertRejected("upper", LOSER, SQUEEZE, bracket("1 1", "0 2 > 0 2"));
  }

  @Test
  void aFamilyIsBracketedByItsExtremeMembers() {
    ModelFamily family = family(model("1", "-1"), "0.5");
    assertThat(accepted(family, bracket("1", "3 > 1/3")).persists(0)).isTrue();
    assertRejected("upper", family, bracket("1", "2.99 > 1/3"));
    assertRejected("lower", family, bracket("1", "3 > 0.34"));
    assertRejected("hurwitz", family(HUNT, "0.5"), bracket("1 3", "99 999 > 0 0"));
  }

  @Test
  void aSpeciesThatDeclinesAllOverTheBoundsIsExcluded() {
    Facts facts = accepted(LOSER, SQUEEZE, FIRST);
    assertThat(facts.remaining()).containsExactly(1);
    assertThat(Witnesses.fates(facts)).isEqualTo("dp");
    assertThat(facts.bounds()).contains(ranges("0 2", "0 2"));
  }

  @Test
  void eachObligationOfAnExclusionIsNeeded() {
    assertRejected("bounds", LOSER, FIRST);
    assertRejected("shape", LOSER, SQUEEZE, new Exclusion(List.of()));
    assertRejected("species", LOSER, SQUEEZE, new Exclusion(List.of("x3")));
    assertRejected("species", LOSER, SQUEEZE, new Exclusion(List.of("x1", "x1")));
    assertRejected("declines", LOSER, SQUEEZE, new Exclusion(List.of("x1", "x2")));
    assertRejected("declines", LOSER, bracket("1 1", "1 2 > 0 1"), FIRST);
    assertRejected("declines", HUNT, bracket("1 2", "4 3 > 1 0"), new Exclusion(List.of("x2")));
    assertRejected("declines", family(LOSER, "0.2"), bracket("1 1", "1.5 3 > 0 4/3"), FIRST);
  }

  @Test
  void laterStepsAreAboutTheRemainingSpecies() {
    Facts facts = accepted(LOSER, SQUEEZE, FIRST, bracket("1", "3 > 0"));
    assertThat(facts.bounds()).contains(ranges("0 0", "0 3"));
    assertThat(Witnesses.fates(facts)).isEqualTo("dp");
    assertRejected("shape", LOSER, SQUEEZE, FIRST, new Dominance(vector("2 1")));
    assertThat(
            accepted(LOSER, SQUEEZE, FIRST, new Dominance(vector("1")), new Attractor(exactly("2")))
                .equilibrium())
        .contains(ranges("0 2", "0 2"));
  }

  @Test
  void aGainBelowOneProvesStabilityForEveryGrowth() {
    Facts facts =
        accepted(
            everyGrowth(matrix("-1 -3; 0.33333333333333333333 -1")),
            new Dominance(vector("3.00000000000000000001 1")));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.diagonallyStable() && facts.bounded() && facts.locallyStable()).isTrue();
    assertThat(
            accepted(family(model("1 1", "-3 -1; 1 -3"), "0.49"), new Dominance(vector("1 1")))
                .conclusion())
        .isEqualTo(Conclusion.PROVED);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, -2 1; 1 -2, 0, 1",
    "positive, 1 0; 0 -1, 0, -1 1",
    "gain, -1 -1; 0 -1, 0, 1 1",
    "gain, -1 0; 1 -1, 0, 1 1",
    "gain, 1 0; 0 -1, 0, 1 1",
    "gain, -3 -1; 1 -3, 0.5, 1 1"
  })
  void eachObligationOfTheGainIsNeeded(String obligation, String rows, String share, String d) {
    assertRejected(obligation, family(everyGrowth(matrix(rows)), share), new Dominance(vector(d)));
  }
}
