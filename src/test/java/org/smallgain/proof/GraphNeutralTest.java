package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;

class GraphNeutralTest {
  private static GraphNeutral neutral(String equilibrium, String conserved) {
    return new GraphNeutral(List.of(), vector(equilibrium), vector(conserved));
  }

  @ParameterizedTest
  @CsvSource({
    "1 -2, 0 -1; 2 0, 1 1, 2 1",
    // A self-limited predator that dies out, and a self-limited species apart.
    "1 -1 -2, 0 -1 0; 1 0 -1; 0 1 -1, 1 1 0, 1 1 0",
    "1 -1 1, 0 -1 0; 1 0 0; 0 0 -1, 1 1 1, 1 1 0"
  })
  void anUndampedPairIsNeutral(String growth, String rows, String x, String conserved) {
    Facts facts = accepted(model(growth, rows), neutral(x, conserved));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.NEUTRAL);
    assertThat(facts.equilibrium()).contains(vector(x).stream().map(Range::of).toList());
    assertThat(facts.persists(0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "equilibrium, 1 -2, 0 -1; 2 0, 1 2, 2 1",
    "diagonal, 1 -1 -1, 0 -1 0; 1 0 0; 0 0 1, 1 1 1, 1 1 0",
    "shape, 1 -2, 0 -1; 2 0, 1 1, 2",
    "non-negative, 1 -2, 0 -1; 2 0, 1 1, -2 -1",
    "non-zero, 1 -2, 0 -1; 2 0, 1 1, 0 0",
    "level, -1, 0, 0, 1",
    "conserved, 1 -2, 0 -1; 2 0, 1 1, 1 1",
    "conserved, 2 -1, -1 -1; 1 0, 1 1, 1 1",
    "conserved, 2 -1, -1 -1; 1 0, 1 1, 0 1",
    // Twin predators, and a tied third species that damps the pair.
    "conserved, 3 -1 -1, -1 -1 -1; 1 0 0; 1 0 0, 1 1 1, 0 1 1",
    "conserved, 1 -1 -1, 0 -1 0; 1 0 -1; 0 1 -1, 1 1 0, 1 1 0"
  })
  void eachObligationIsNeeded(
      String obligation, String growth, String rows, String x, String conserved) {
    assertRejected(obligation, model(growth, rows), neutral(x, conserved));
  }

  /** Takes it as given that x1, which competes with x2, is excluded. */
  private static Facts withoutTheFirst(String growth, String rows) {
    BitSet first = new BitSet();
    first.set(0);
    return new Facts(model(growth, rows)).withBounded().withExclusion(first);
  }

  @Test
  void anExcludedSpeciesMustDeclineAtTheCentre() {
    String rows = "-1 -1 0; -1 0 -1; 0 1 0";
    Facts facts = neutral("1 1", "1 1").check(withoutTheFirst("0.5 1 -1", rows));
    assertThat(facts.equilibrium()).contains(vector("0 1 1").stream().map(Range::of).toList());
    assertThat(List.of(facts.persists(0), facts.persists(1), facts.persists(2)))
        .containsExactly(false, true, true);
    Facts tied = withoutTheFirst("1 1 -1", rows);
    assertThat(assertThrows(Rejection.class, () -> neutral("1 1", "1 1").check(tied)).obligation())
        .isEqualTo("invaders");
  }

  @Test
  void forcingFinishesOnTheSpeciesThatRemain() {
    Facts facts =
        new GraphForcing(List.of(), vector("1 1"))
            .check(withoutTheFirst("0.5 2 -1", "-1 -1 0; -1 -1 -1; 0 1 0"));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).contains(vector("0 1 1").stream().map(Range::of).toList());
  }
}
