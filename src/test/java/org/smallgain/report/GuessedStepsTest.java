package org.smallgain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.vector;
import static org.smallgain.testing.Oracles.integers;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.FalseCertificateException;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.proof.AlwaysInvaded;
import org.smallgain.proof.Attractor;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.BoundaryCycle;
import org.smallgain.proof.Bracket;
import org.smallgain.proof.DiagonalStability;
import org.smallgain.proof.Dominance;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Exclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.FailingGrowth;
import org.smallgain.proof.FailingMember;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.GraphNeutral;
import org.smallgain.proof.GraphSelfLimited;
import org.smallgain.proof.GraphStable;
import org.smallgain.proof.Location;
import org.smallgain.proof.NoDiagonalWeights;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.SignStable;
import org.smallgain.proof.Step;
import org.smallgain.proof.TreeEquilibrium;
import org.smallgain.proof.UnstableEquilibrium;

/**
 * Steps guessed blindly, in any order, on small models full of ties. Each must pass or be rejected,
 * and those that pass must agree with each other and be fit to print.
 */
class GuessedStepsTest {
  private static final List<Rational> NUMBERS = vector("0 0 0 1 1 1 1 1 2 2 0.5 3 -1 1e400 1e-400");

  private final Random random = new Random(12);

  private List<Rational> guess(int n) {
    int length = random.nextInt(30) == 0 ? random.nextInt(5) : n;
    return Stream.generate(() -> NUMBERS.get(random.nextInt(NUMBERS.size())))
        .limit(length)
        .toList();
  }

  private Location location(int n) {
    return new Location(
        random.nextBoolean(), guess(n), Optional.of(guess(n)).filter(d -> random.nextInt(4) == 0));
  }

  private Step step(Facts facts, boolean outermost) {
    int all = facts.model().species().size();
    int n = facts.remaining().length;
    List<String> named =
        facts.model().species().stream().filter(name -> random.nextInt(3) == 0).toList();
    List<Rational> core = guess(random.nextBoolean() ? 0 : n);
    return switch (random.nextInt(outermost ? 22 : 20)) {
      case 0 -> new Bracket(guess(n), List.of(new Bracket.Round(guess(n), guess(n))));
      case 1 -> new Exclusion(named);
      case 2 -> new Dominance(guess(n));
      case 3 ->
          new DiagonalStability(
              guess(n), Optional.of(random.ints(n, 0, 2).boxed().toList()), Optional.empty());
      case 4 -> new NoDiagonalWeights(List.of(guess(n)));
      case 5 -> new SignStable();
      case 6 -> new Attractor(location(n));
      case 7 -> new Elimination(List.of(new Elimination.Move(guess(n + 1))));
      case 8 -> new AlternativeStates(location(all), location(all));
      case 9 -> new UnstableEquilibrium(location(all), Rational.of(1, 10), Optional.empty());
      case 10 -> new BlowUp(location(all));
      case 11 -> new AlwaysGrowing(guess(all));
      case 12 -> new AlwaysInvaded();
      case 13 -> new BoundaryCycle(guess(all));
      case 14 -> new GraphSelfLimited(core);
      case 15 -> new GraphForcing(core, guess(n));
      case 16 -> new GraphStable(core, guess(n));
      case 17 -> new GraphNeutral(core, guess(n), guess(n));
      case 18 -> new GraphBounded(core);
      case 19 -> new TreeEquilibrium(guess(n), named);
      case 20 -> new FailingGrowth(guess(all), step(facts, false));
      default -> new FailingMember(Optional.empty(), List.of(step(facts, false)));
    };
  }

  private Model sample() {
    int n = random.nextInt(1, 4);
    Rational[][] both = integers(random, n + 1, n, random.nextInt(1, 3));
    Rational damping = Rational.of(random.nextInt(2));
    LotkaVolterra open =
        everyGrowth(Matrix.of(n, (i, j) -> i == j ? both[i][j].subtract(damping) : both[i][j]));
    LotkaVolterra centre = random.nextInt(8) == 0 ? open : open.withGrowth(List.of(both[n]));
    return random.nextInt(8) == 0 ? new ModelFamily(centre, Rational.of(1, 10)) : centre;
  }

  @Test
  void whatPassesIsConsistent() throws FalseCertificateException {
    Set<String> passed = new HashSet<>();
    for (int trial = 0; trial < 150; trial++) {
      Proof proof = Proof.about(sample());
      boolean unbounded = false;
      for (int attempt = 0; attempt < 300; attempt++) {
        Step step = step(proof.facts(), true);
        try {
          proof = proof.then(step);
          passed.add(step.rule());
          unbounded |= step instanceof BlowUp || step instanceof AlwaysGrowing;
        } catch (Rejection rejection) {
          assertThat(rejection.getMessage()).contains(step.rule());
        }
      }
      Facts facts = proof.facts();
      assertThat(unbounded && facts.bounded()).as("%s", facts.model()).isFalse();
      assertThat(IntStream.range(0, facts.model().species().size()))
          .noneMatch(i -> facts.persists(i) && facts.diesOut(i));
      Result result = SmallGain.check(proof.trimmed().certificate());
      assertThat(ResultText.of(result)).startsWith(facts.conclusion().name());
      assertThat(ResultJson.of(result)).containsEntry("verdict", result.verdict());
    }
    assertThat(passed).hasSizeGreaterThan(18);
  }
}
