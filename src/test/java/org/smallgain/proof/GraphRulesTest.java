package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** The weight lemma, and the rules that prove global stability or boundedness from a graph. */
class GraphRulesTest {
  private static final LotkaVolterra CHAIN = model("3 -1 -0.5", "-1 -1 0; 1 0 -1; 0 0.5 0");

  private static List<Rational> weights(String numbers) {
    return numbers.equals("none") ? List.of() : vector(numbers);
  }

  private static GraphForcing forcing(String equilibrium) {
    return new GraphForcing(List.of(), vector(equilibrium));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, none",
    "-1 -9 0; 7 -1 -3; 0 5 -1, none",
    "-1 100; 0 -1, none",
    "-1 0; -100 -1, none",
    // A balanced loop, with a pruned species in front of it.
    "-1 -9 0 0; 1 -1 -9 -9; 0 9 -1 -9; 0 9 9 -1, 1 1 1",
    // Inequality (5), only just.
    "-1 -1 -1; 1 -1 -1; 2.999 1 -1, 1 1 1",
    // Two cuts share the self-limitation of x1: 2 s² < 4.
    "-1 -1 -1; 2.41 -1 -1; 2.41 1 -1, 1 1 1",
    "-1 -1 -1; 1 -1 -2; 1 2 -1, 2 3 3"
  })
  void aSelfLimitedGraphIsDiagonallyStable(String rows, String weights) {
    Facts facts = accepted(everyGrowth(matrix(rows)), new GraphSelfLimited(weights(weights)));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.diagonallyStable()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "shape, -1 -1; 1 -1, 1 1",
    "shape, -1 -1 -1; 1 -1 -1; 1 1 -1, none",
    "positive, -1 -1 -1; 1 -1 -1; 1 1 -1, 0 0 0",
    "positive, -1 -1 -1; 1 -1 -1; 1 1 -1, -1 -1 -1",
    "signs, -1 -2; -2 -1, none",
    "signs, -1 2; 2 -1, none",
    "cut, -1 -1 -1; 1 -1 -1; 3 1 -1, 1 1 1",
    "cut, -1 -3 -1; 1 -1 -1; 1 1 -1, 1 1 1",
    "cut, -1 -1 -1; 2.42 -1 -1; 2.42 1 -1, 1 1 1",
    "cut, -1 -1 -1; 1 -1 -1; 2.42 2.42 -1, 1 1 1",
    "cut, -1 0 -2; -2 -1 0; 0 -2 -1, 1 1 1",
    "self-limited, -1 -1; 1 0, none"
  })
  void eachObligationOfTheWeightsIsNeeded(String obligation, String rows, String weights) {
    assertRejected(obligation, everyGrowth(matrix(rows)), new GraphSelfLimited(weights(weights)));
  }

  @ParameterizedTest
  @CsvSource({
    "diagonal, 2 -1.1, -1 -1; 1 0.1, none, 1 1",
    "irreversible, 0 0, -1 1; 0 0, none, 1 1",
    "irreversible, -1 1, 0 1; 0 -1, none, 1 1",
    "cut, 3 1 -2.001, -1 -1 -1; 1 -1 -1; 1.001 1 0, 1 1 1, 1 1 1",
    "shape, 2 -1, -1 -1; 1 0, none, 1",
    "non-negative, 1 -2, -1 -1; 1 0, none, 2 -1",
    "equilibrium, 2 -1, -1 -1; 1 0, none, 1 2",
    "saturated, 2 -1, -1 -1; 1 0, none, 2 0"
  })
  void theRulesWithAnEquilibriumShareObligations(
      String obligation, String growth, String rows, String weights, String x) {
    assertRejected(obligation, model(growth, rows), new GraphForcing(weights(weights), vector(x)));
    assertRejected(obligation, model(growth, rows), new GraphStable(weights(weights), vector(x)));
  }

  @Test
  void forcingRunsUpAFoodChain() {
    Facts facts = accepted(CHAIN, forcing("2 1 1"));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).contains(vector("2 1 1").stream().map(Range::of).toList());
    assertThat(Forcing.of(CHAIN, vector("2 1 1")).moves())
        .containsExactly(new Forcing.Move(0, 1), new Forcing.Move(1, 2));
    assertRejected("model", everyGrowth(CHAIN.interactions()), forcing("2 1 1"));
  }

  @ParameterizedTest
  @CsvSource({
    // The top species starves, and then it ties.
    "3 -1 -2, -1 -1 0; 1 0 -1; 0 0.5 0, 1 2 0",
    "3 -1 -1, -1 -1 0; 1 0 -1; 0 0.5 0, 1 2 0",
    // The second predator declines, which leaves the prey one to force.
    "3 -1 -1.1, -1 -1 -1; 1 0 0; 1 0 0, 1 2 0",
    // x2 is steady because only x1 acts on it. That makes x3 and x4 steady, and they pin each
    // other.
    "3 -1 0 -1, -1 -1 -1 0; 1 0 0 0; 1 0 0 -1; 0 0 1 0, 1 1 1 1"
  })
  void forcingReachesEveryone(String growth, String rows, String x) {
    assertThat(accepted(model(growth, rows), forcing(x)).conclusion()).isEqualTo(Conclusion.PROVED);
  }

  @ParameterizedTest
  @CsvSource({
    "1 -1, 0 -1; 1 0, 1 1",
    "0, 0, 0",
    // A segment of equilibria, from its middle and from its end.
    "3 -1 -1, -1 -1 -1; 1 0 0; 1 0 0, 1 1 1",
    "3 -1 -1, -1 -1 -1; 1 0 0; 1 0 0, 1 2 0",
    // x3 limits itself, but it is absent, and x1 and x2 go on cycling.
    "1 -1 -2, 0 -1 0; 1 0 -1; 0 1 -1, 1 1 0",
    // Two undamped pairs hang on one self-limited species.
    "3 0 -1 0 -1, -1 -1 0 -1 0; 1 0 -1 0 0; 0 1 0 0 0; 1 0 0 0 -1; 0 0 0 1 0, 1 1 1 1 1"
  })
  void forcingStopsShort(String growth, String rows, String x) {
    assertRejected("forced", model(growth, rows), forcing(x));
    Facts facts = accepted(model(growth, rows), new GraphStable(List.of(), vector(x)));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(facts.bounded()).isTrue();
    assertThat(facts.locallyStable()).isTrue();
    for (int i = 0; i < vector(x).size(); i++) {
      assertThat(facts.persists(i)).isEqualTo(!vector(x).get(i).isZero());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 -1, -1 -1; 50 0, none",
    "0 1, -1 -1; -1 -1, none",
    "1 1, -1 0; -1 -1, none",
    "1 -1 -1, -1 -1 1; 1 0 -1; -1 1 0, 1 1 1",
    "1 -1 -1, -1 -1 -1; 2 0 -1; 3 2 0, 4 2 1"
  })
  void aTotalThatNoEncounterRaisesIsBounded(String growth, String rows, String weights) {
    Facts facts = accepted(model(growth, rows), new GraphBounded(weights(weights)));
    assertThat(facts.bounded()).isTrue();
    assertThat(facts.conclusion()).isEqualTo(Conclusion.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 1 -1, -1 -1; 1 0, 1 1",
    "positive, 1 -1 -1, -1 -1 1; 1 0 -1; -1 1 0, 0 0 0",
    "diagonal, 1 -1, -1 -1; 1 0.1, none",
    "limited, 1 0, -1 -1; 1 0, none",
    "limited, 1 -1, 0 -1; 1 0, none",
    "no-gain, 1 -1, -1 0; 1 0, none",
    "no-gain, 1 1, -1 2; 2 -1, none",
    "no-gain, 1 -1 -1, -1 -1 1.001; 1 0 -1; -1 1 0, 1 1 1"
  })
  void eachObligationOfBoundednessIsNeeded(
      String obligation, String growth, String rows, String weights) {
    assertRejected(obligation, model(growth, rows), new GraphBounded(weights(weights)));
  }

  @Test
  void boundednessForEveryGrowthRateNeedsSelfLimitation() {
    GraphBounded step = new GraphBounded(List.of());
    assertThat(accepted(everyGrowth(matrix("-1 -1; 1 -1")), step).bounded()).isTrue();
    assertRejected("limited", everyGrowth(matrix("-1 -1; 1 0")), step);
  }
}
