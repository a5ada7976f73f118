package org.smallgain.search.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Equations.formula;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.exact.Range;
import org.smallgain.model.Model;
import org.smallgain.model.VectorField;
import org.smallgain.report.Words;

class CensusTest {
  private static Census census(String... rates) {
    Model model = equations(rates);
    return Census.of(model, VectorField.of(model));
  }

  private static List<String> points(Census census) {
    return census.entries().stream()
        .map(entry -> entry.point().stream().map(Words::number).collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "x*(-(x - 1)*(x - 5) - y), y*(x - 4), 0 0; 1 0; 5 0; 4 3",
    "x*(1 - x/1.5) - y*(1 - exp(-x)), y*(1 - 2*exp(-x)), 0 0; 1.5 0; 0.693147 0.74569",
    "x*(1 - x) - y*sqrt(x), y*(sqrt(x) - 0.8), 0 0; 1 0; 0.64 0.288",
    "x*(1 - x - y), y*(1 - y/x), 1 0; 0.5 0.5",
    "x*(2 - y), x*y + 0.25 - y/2 - 0.2*x, 0 0.5; 0.416667 2",
    "x*(x^2 - 2)^2, -y, 0 0; 1.41421 0",
    "(x - 1)*(x - 1.00000000001) + 0*y, -y, 1 0; 1 0",
    "1 + x, 1 - y, ''"
  })
  void aCompleteListHasEveryEquilibrium(String x, String y, String expected) {
    Census census = census(x, y);
    assertThat(String.join("; ", points(census))).isEqualTo(expected);
    assertThat(census.isComplete()).isTrue();
  }

  @Test
  void aListThatIsNotProvedCompleteSaysSo() {
    assertThat(census("x*(1 - x - y)", "y*(2 - 2*x - 2*y)").unfinished())
        .containsExactly(List.of("x", "y"));
    assertThat(census("x*(exp(x) - 2)^2").isComplete()).isFalse();
    Census circles = census("x*(5 - x^2 - y^2)", "y*(17 - x^4 - y^4)");
    assertThat(points(circles)).contains("1 2", "2 1");
    assertThat(circles.isComplete()).isFalse();
  }

  @Test
  void aFoodChainWithAnUnstableEquilibriumIsRefuted() {
    // Hastings and Powell's chaotic chain: y* = 1/8, and x* solves (1 - x)(1 + 3x) = 5/8.
    String[] chain = {
      "x*(1 - x) - 5*x*y/(1 + 3*x)",
      "5*x*y/(1 + 3*x) - 0.1*y*z/(1 + 2*y) - 0.4*y",
      "0.1*y*z/(1 + 2*y) - 0.01*z"
    };
    Census census = census(chain);
    assertThat(census.isComplete()).isTrue();
    assertThat(census.entries()).hasSize(4);
    assertThat(census.entries().get(3).point().get(0).approximate())
        .isCloseTo((2 + Math.sqrt(8.5)) / 6, within(1e-9));
    assertThat(SmallGain.verify(equations(chain)).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @CsvSource({
    "true, x*(2 - x^2 - y), y*(9*x - 3 - y^2 - 5*z), z*(y/(1 + y) - 0.4 - z/10)",
    "true, x*(1 - x^2), y*(900*x - 899 - y), z*(y - z)",
    "true, x*(1 - x^2 - y + z), y*(1 + x - y - z), z*(1 - x + y - z)",
    "true, x*(1.5 - x^2 - 1.5*y + z), y*(1 + x - y - z), z*(1 - x + y - z)",
    "false, x*(2 - x^2 - y), y*(x - z), z*(y - z)",
    "false, x*(3 - 2*x^2 - y), y*(3 - x - 2*y), z*(y - z)"
  })
  void treesAndLoopsGiveLocalStabilityOnly(boolean stable, String x, String y, String z) {
    Result result =
        SmallGain.verify(equations(x, y, z), Options.defaults().withMethod(Method.GRAPH));
    assertThat(result.proof().facts().locallyStable()).as("%s", result).isEqualTo(stable);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  /**
   * Cauchy's bound is 2^65 here, so bisection lands on the root 1/2. The next is 1e-19 above it.
   */
  @Test
  void aRootIsNotMistakenForItsNeighbour() {
    String f = "(2*x - 1)*(x^2 + 2*N*x - N - 1)".replace("N", "((2^65 - 5)/9)");
    assertThat(Roots.of(formula(f)).found()).map(Range::isExact).containsExactly(true, false);
  }
}
