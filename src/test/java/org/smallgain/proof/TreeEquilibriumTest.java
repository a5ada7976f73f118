package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;

class TreeEquilibriumTest {
  private static TreeEquilibrium step(String estimate, String ties) {
    return new TreeEquilibrium(
        vector(estimate), ties.equals("none") ? List.of() : List.of(ties.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    // However poor the estimate, the enclosure holds the equilibrium.
    "3 1 -2, -1 -2 0; 3 -1 -3; 0 5 -3, 7 0.1 2, none, 1 1 1, 1e-12",
    "2 -3, -1 -1; 1 -1, 5 0, none, 2 0, 1e-12",
    "1 -1, -1 0; 3 -1, 4 4, none, 1 2, 1e-12",
    "1 -1, -1 -1; 1 -1, 1 0, x2, 1 0, 1e-12",
    "-1 0, -1 -1; 1 -1, 0 0, x2, 0 0, 4.9e-324",
    // A species called tied may be present or absent.
    "3 -1, -1 -1; 1 -1, 3 0, x2, 2 1, 2.1",
    "2 -3, -1 -1; 1 -1, 2 0, x2, 2 0, 1.1"
  })
  void theEnclosureHoldsTheEquilibrium(
      String growth, String rows, String estimate, String ties, String truth, double width) {
    Facts facts = accepted(model(growth, rows), step(estimate, ties));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    List<Range> ranges = facts.equilibrium().orElseThrow();
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      assertThat(range.contains(Range.of(vector(truth).get(i)))).as("%s", range).isTrue();
      assertThat(range.upper().subtract(range.lower()).doubleValue()).isLessThan(width);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 3 1 -1, -1 -1 -1; 1 -1 -1; 1 1 -1, 1 1 1, none",
    "shape, 3 -1, -1 -1; 1 -1, 2, none",
    "signs, 3 3, -1 -2; -2 -1, 1 1, none",
    "self-limited, 2 -1, -1 -1; 1 0, 1 1, none",
    "non-negative, 3 -1, -1 -1; 1 -1, 2 -1, none",
    "species, 3 -1, -1 -1; 1 -1, 2 1, x3",
    "ties, 3 -1, -1 -1; 1 -1, 2 1, x2",
    "finite, 1e300, -1e-300, 1, none",
    "absent, 3 -1, -1 -1; 1 -1, 0.5 0, none",
    "absent, 1 -1, -1 -1; 1 -1, 1 0, none",
    "present, 2 -3, -1 -1; 1 -1, 2 1, none",
    "present, 1 -1, -1 -1; 1 -1, 1 1e-20, none"
  })
  void eachObligationIsNeeded(
      String obligation, String growth, String rows, String estimate, String ties) {
    assertRejected(obligation, model(growth, rows), step(estimate, ties));
  }
}
