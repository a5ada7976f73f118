package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallgain.proof.Witnesses.bracket;
import static org.smallgain.proof.Witnesses.elimination;
import static org.smallgain.proof.Witnesses.exactly;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.proof.Witnesses.ranges;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/** The kernel: how steps combine, and what a claim may say. */
class ProofTest {
  /** The first species dies out, and the second settles at 2. */
  private static final LotkaVolterra LOSER = model("1 2", "-1 -1; 0 -1");

  private static final List<Step> STEPS =
      List.of(
          bracket("1 1", "1 2 > 0 2"),
          new Exclusion(List.of("x1")),
          new Dominance(vector("1")),
          new Attractor(exactly("2")));

  private static final LotkaVolterra CENTRE = model("1 -1", "0 -1; 1 0");
  private static final Step NEUTRAL = new GraphNeutral(List.of(), vector("1 1"), vector("1 1"));

  private static List<String> names(String words) {
    return words == null ? List.of() : List.of(words.split(" "));
  }

  private static Proof proof(Model model, Step... steps) {
    Proof proof = Proof.about(model);
    for (Step step : steps) {
      proof = proof.then(step);
    }
    return proof;
  }

  @Test
  void aProofClaimsAllItsFactsAndChecksAgain() {
    Certificate certificate = proof(LOSER, STEPS.toArray(Step[]::new)).certificate();
    assertThat(certificate.claim())
        .isEqualTo(
            new Claim(
                Conclusion.PROVED,
                true,
                names("x2"),
                names("x1"),
                Optional.of(ranges("0 2", "0 2"))));
    assertThat(Proof.check(certificate).links()).extracting(Proof.Link::step).isEqualTo(STEPS);
    assertThat(Proof.check(Proof.about(LOSER).certificate()).facts().bounded()).isFalse();
  }

  @Test
  void aClaimLeavesRoomAroundAnEnclosure() {
    Proof proof =
        proof(
            model("1", "-1"),
            new SignStable(),
            new Attractor(Location.near(vector("1.1"), Optional.of(vector("1")))));
    // The enclosure is from 1 to 1.2.
    assertThat(Proof.check(proof.certificate()).certificate().claim().equilibrium())
        .contains(ranges("0.7999999999", "1.400000001"));
  }

  @ParameterizedTest
  @CsvSource({
    "verdict, 2, PROVED, false, , , , ",
    "verdict, 4, UNDECIDED, false, , , , ",
    "bounded, 0, UNDECIDED, true, , , , ",
    "persists, 4, PROVED, true, x1, , , ",
    "dies-out, 4, PROVED, true, , x2, , ",
    "dies-out, 1, UNDECIDED, true, , x1, , ",
    "species, 4, PROVED, true, x3, , , ",
    "equilibrium, 3, PROVED, true, , , 0 2, 0 2",
    "equilibrium, 4, PROVED, true, , , 0 2.00000000000000000001, 0 3",
    "equilibrium, 4, PROVED, true, , , -1 2, -1e-400 2",
    "shape, 4, PROVED, true, , , 0, 0"
  })
  void aClaimMaySayNoMoreThanTheSteps(
      String obligation,
      int steps,
      Conclusion verdict,
      boolean bounded,
      String persists,
      String diesOut,
      String lower,
      String upper) {
    Claim claim =
        new Claim(
            verdict,
            bounded,
            names(persists),
            names(diesOut),
            Optional.ofNullable(lower).map(ends -> ranges(ends, upper)));
    Rejection rejection =
        assertThrows(
            Rejection.class,
            () -> Proof.check(new Certificate(LOSER, claim, STEPS.subList(0, steps))));
    assertThat(rejection)
        .hasMessage("the claim: obligation '" + obligation + "' fails: " + rejection.detail());
  }

  @Test
  void aStepAfterTheVerdictIsStillCheckedAndLosesNothing() {
    Step[] steps = {
      new Dominance(vector("2 1")),
      new Attractor(exactly("0 2")),
      STEPS.get(0),
      STEPS.get(1),
      STEPS.get(3)
    };
    Facts facts = accepted(LOSER, steps);
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).contains(ranges("0 2", "0 2"));
    assertRejected("upper", LOSER, steps[0], bracket("1 1", "1 1 > 0 0"));
  }

  @Test
  void aRefutationAfterAnExclusionIsAboutTheWholeModel() {
    LotkaVolterra rivals = model("-1 1 1", "-1 0 0; 0 -1 -2; 0 -2 -1");
    Step bounds = bracket("1 1 1", "0 1 1 > 0 0 0");
    assertRejected(
        "shape",
        rivals,
        bounds,
        STEPS.get(1),
        new AlternativeStates(exactly("1 0"), exactly("0 1")));
    Facts facts =
        accepted(
            rivals,
            bounds,
            STEPS.get(1),
            new AlternativeStates(exactly("0 1 0"), exactly("0 0 1")));
    assertThat(Witnesses.fates(facts)).isEqualTo("d??");
    assertThat(facts.bounded()).isTrue();
  }

  @Test
  void whenAllDieOutEveryRuleFinishesOnNothing() {
    List<Rational> none = List.of();
    for (Step last :
        List.of(
            new Dominance(none),
            new DiagonalStability(none, Optional.empty(), Optional.empty()),
            new SignStable(),
            new GraphSelfLimited(none),
            new GraphForcing(none, none),
            new TreeEquilibrium(none, List.of()))) {
      Facts facts =
          accepted(model("-1", "-1"), bracket("1", "0 > 0"), STEPS.get(1), elimination("1"), last);
      assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
      assertThat(Witnesses.fates(facts)).isEqualTo("d");
    }
  }

  @Test
  void aNeutralEquilibriumIsNoLimit() {
    // The third species is constant, so it does not die out although it is absent at the centre.
    Facts facts =
        accepted(
            model("1 -1 0", "0 -1 0; 1 0 0; 0 0 0"),
            new GraphNeutral(List.of(), vector("1 1 0"), vector("1 1 1")));
    assertThat(Witnesses.fates(facts)).isEqualTo("pp?");
  }

  @Test
  void oneVerdictCannotReplaceAnother() {
    Step states = new AlternativeStates(exactly("1"), exactly("2"));
    Step neutral = new GraphNeutral(List.of(), vector("1"), vector("1"));
    assertRejected("open", model("0", "0"), states, neutral);
    assertRejected("open", model("0", "0"), neutral, states);
    assertThat(accepted(model("0", "0"), states, states).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    // No certificate can reach these two, unless a rule is unsound.
    assertThrows(
        IllegalStateException.class, () -> new Facts(LOSER).refuted().provedByDiagonalStability());
    assertThrows(
        IllegalStateException.class, () -> new Facts(LOSER).provedByDiagonalStability().refuted());
  }

  @Test
  void noRuleCanRecordAFateWithoutBoundednessOrAVectorOfTheWrongLength() {
    assertThrows(Rejection.class, () -> new Facts(LOSER).withExclusion(new BitSet()));
    assertThrows(Rejection.class, () -> new Facts(LOSER).withPersistence(new BitSet()));
    assertThrows(Rejection.class, () -> new Facts(LOSER).provedAt(vector("0 2 0")));
  }

  @Test
  void trimmingDropsOnlyStepsThatAddNothing() {
    Proof trimmed = proof(CENTRE, new NoDiagonalWeights(List.of(vector("1 0"))), NEUTRAL).trimmed();
    assertThat(trimmed.certificate().steps()).containsExactly(NEUTRAL);
    assertThat(Proof.check(trimmed.certificate()).facts().conclusion())
        .isEqualTo(Conclusion.NEUTRAL);
  }

  @Test
  void aProofHasSpeciesAndALimitedLength() {
    assertThrows(IllegalArgumentException.class, () -> Proof.about(LOSER.only(List.of())));
    Step[] steps = Collections.nCopies(Proof.MOST_STEPS + 1, new SignStable()).toArray(Step[]::new);
    assertRejected("size", LOSER, steps);
  }

  @Test
  void eachRuleRefusesModelsOfAnotherKind() {
    List<Rational> one = vector("1");
    List<Step> exact =
        List.of(
            new BlowUp(exactly("1")),
            new GraphSelfLimited(List.of()),
            new GraphBounded(List.of()),
            new FailingGrowth(one, new AlwaysInvaded()));
    List<Step> growing = List.of(bracket("1", "1 > 1"), STEPS.get(1), elimination("0 1"));
    List<Step> both =
        List.of(
            new AlternativeStates(exactly("1"), exactly("0")),
            new UnstableEquilibrium(exactly("1"), Rational.ONE, Optional.empty()),
            new AlwaysGrowing(one),
            new AlwaysInvaded(),
            new BoundaryCycle(one),
            new GraphForcing(List.of(), one),
            new GraphStable(List.of(), one),
            new GraphNeutral(List.of(), one, one),
            new TreeEquilibrium(one, List.of()));
    List<Step> linear =
        List.of(
            new Dominance(one),
            new DiagonalStability(one, Optional.empty(), Optional.empty()),
            new SignStable(),
            new NoDiagonalWeights(List.of(one)),
            new FailingMember(Optional.empty(), List.of()));
    Model typed = new EquationModel("typed", List.of("x1"), List.of(Expression.parse("1 - x1")));
    Stream.of(exact, both)
        .flatMap(List::stream)
        .forEach(step -> assertRejected("model", family(model("1", "-1"), "0.1"), step));
    Stream.of(growing, both)
        .flatMap(List::stream)
        .forEach(step -> assertRejected("model", everyGrowth(matrix("-1")), step));
    Stream.of(exact, growing, both, linear)
        .flatMap(List::stream)
        .forEach(step -> assertRejected("model", typed, step));
  }

  @Test
  void anInterruptStopsTheLongRules() {
    for (Step step :
        List.of(
            STEPS.get(0),
            elimination("none"),
            new DiagonalStability(vector("1 1"), Optional.empty(), Optional.empty()),
            new SignStable(),
            new AlternativeStates(exactly("0 2"), exactly("0 2")))) {
      Thread.currentThread().interrupt();
      try {
        assertThrows(CancellationException.class, () -> accepted(LOSER, step));
      } finally {
        Thread.interrupted();
      }
    }
  }
}
