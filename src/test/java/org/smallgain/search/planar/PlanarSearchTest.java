package org.smallgain.search.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Equations.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.Model;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.QuadraticRegion;
import org.smallgain.proof.VolterraRegion;
import org.smallgain.simulation.RightHandSide;
import org.smallgain.testing.Fixtures;

class PlanarSearchTest {
  private static Result verify(String... rates) {
    return SmallGain.verify(equations(rates));
  }

  @Test
  void rosenzweigMacArthurIsProvedExactlyUpToItsHopfPoint() {
    Random random = new Random(5);
    for (int k = 0; k < 60; k++) {
      List<Rational> v =
          Stream.generate(() -> Rational.of(1 + random.nextInt(60), 1 + random.nextInt(20)))
              .limit(6)
              .toList();
      Rational a = v.get(0);
      Rational death = v.get(1);
      Rational m = death.add(v.get(2));
      Rational threshold = a.multiply(death).divide(v.get(2));
      Rational hopf = a.add(threshold).add(threshold);
      Rational hair = Rational.parse("1e-25");
      Rational capacity =
          List.of(
                  hopf,
                  hopf.add(hair),
                  hopf.subtract(hair),
                  threshold,
                  threshold.add(hair),
                  v.get(3).multiply(threshold))
              .get(k % 6);
      Result result =
          verify(
              "(%s)*x*(1 - x/(%s)) - (%s)*x*y/(%s + x)".formatted(v.get(4), capacity, v.get(5), a),
              "y*((%s)*x/(%s + x) - %s)".formatted(m, a, death));
      assertThat(result.verdict())
          .as("%s", result.model())
          .isEqualTo(capacity.compareTo(hopf) <= 0 ? Verdict.PROVED : Verdict.REFUTED);
      assertThat(result.diesOut().isEmpty()).isEqualTo(capacity.compareTo(threshold) > 0);
    }
  }

  /** Every g, p and q that Hsu lists, and Holling's type III. Simulation confirms each proof. */
  @Test
  void everyFormInThePaperIsDecided() {
    for (String g : List.of("1 - x/2", "(2 - x)/(2 + 0.5*x)", "1 - (x/2)^0.7")) {
      for (String p :
          List.of("x", "2*x/(1 + x)", "1.5*(1 - exp(-x))", "2*x^2/(1 + x^2)", "x^0.6")) {
        for (String q : List.of("1.1", "(x + 3)/(2*x + 1.5)")) {
          Result result = verify("x*(%s) - y*%s".formatted(g, p), "y*(%s - %s)".formatted(p, q));
          assertThat(result.verdict())
              .as("%s %s", result.model(), result)
              .isEqualTo(p.equals("x^0.6") ? Verdict.REFUTED : Verdict.PROVED);
          assertSettles(result);
        }
      }
    }
  }

  /** Runge-Kutta steps from far on either side must end at the equilibrium that was proved. */
  private static void assertSettles(Result result) {
    if (result.verdict() == Verdict.PROVED) {
      double[] target =
          result.equilibrium().orElseThrow().values().stream().mapToDouble(x -> x).toArray();
      for (double size : new double[] {0.05, 4}) {
        double[] start = DoubleStream.generate(() -> size).limit(target.length).toArray();
        assertThat(after(result.model(), start))
            .as("%s", result.model())
            .containsExactly(target, within(0.02));
      }
    }
  }

  private static double[] after(Model model, double[] x) {
    RightHandSide rates = RightHandSide.of(model);
    double[] middle = x.clone();
    for (int step = 0; step < 40_000; step++) {
      Arrays.setAll(middle, i -> x[i] + 0.005 * rates.rate(i, x));
      Arrays.setAll(x, i -> x[i] + 0.01 * rates.rate(i, middle));
    }
    return x;
  }

  @ParameterizedTest
  @CsvSource({
    "PROVED, x*log(2/x) - x*y/(1 + x), y*(2*x/(1 + x) - 1)",
    "PROVED, 2 - x - x*y/(1 + x), y*(3*x/(1 + x) - 1)",
    "PROVED, x*(1 - x) - x*y/(1 + x^2), y*(3*x/(1 + x^2) - 1)",
    "PROVED, x*(1 - x^2/2) - x*y/(1 + x), y*(x/(1 + x) - 0.9)",
    "PROVED, x*(2*exp(-x) - 1) - x*y, y*(x - 0.3)",
    "PROVED, x*(1 - x/3) - y*log(1 + x), y*(log(1 + x) - 1)",
    "PROVED, x*(3 - x^2 - y), y*(x - 0.5 - y^3)",
    "PROVED, x*(2 - x - x^2 - 0.5*y), y*(2 - y - y^3 - 0.7*x)",
    "PROVED, x*(1 - x + 0.5*y/(1 + y)), y*(1 - y + 0.5*x/(1 + x))",
    "PROVED, x*(2 - x - x^2 - 0.5*y), y*(0.2 - y - 0.7*x)",
    "REFUTED, x*(1 - x^2 - 2*y^2), y*(1 - y^2 - 2*x^2)",
    "REFUTED, x*(1 - x/9) - x*y/(1 + x^2), y*(3*x/(1 + x^2) - 1)",
    "REFUTED, 1 - 4*x + x^2*y, 3*x - x^2*y",
    "REFUTED, 13000 + 0.1245*x*y/(20190000 + y) - 3.422e-10*x*y - 0.0412*x, 0.18*y*(1 - 2e-9*y) - 1.101e-7*x*y",
    "UNDECIDED, x*(1 - y), y*(x^2 - 1)",
    "REFUTED, x*(2 - 0.02*(x - 1) - (x - 1)^2/2 + 2*(x - 1)^3/3 - 5*(x - 1)^4/12 - y), y*(x - 1)",
    "UNDECIDED, x*(1 - x)/(2 - x) - x*y, y*(x - 0.5)"
  })
  void otherModels(Verdict verdict, String x, String y) {
    Result result = verify(x, y);
    assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
    assertSettles(result);
  }

  @ParameterizedTest
  @CsvSource({
    "PROVED, x*(1 - x/2.8) - y*(1 - exp(-x)), y*(2*(1 - exp(-x)) - 1)",
    "REFUTED, x*(1 - x/3.2) - y*(1 - exp(-x)), y*(2*(1 - exp(-x)) - 1)",
    "PROVED, x*(1 - (x/2)^0.7) - x*y/(1 + x), y*(x/(1 + x) - 0.5)",
    "PROVED, x*(1 - x/3) - x*y/(1 + x), y*(2*x/(1 + x) - 1)",
    "PROVED, x*(3 - x^2 - y), y*(x - 0.5 - y^3)",
    "PROVED, x*(1 - x + 0.5*y/(1 + y)), y*(1 - y + 0.5*x/(1 + x))",
    "REFUTED, x*(-(x - 1)*(x - 5) - y), y*(x - 4)",
    "REFUTED, x*(1 - x^2 - 2*y^2), y*(1 - y^2 - 3*x^2)",
    "REFUTED, x*(2 - 0.02*(x - 1) - (x - 1)^2/2 + 2*(x - 1)^3/3 - 5*(x - 1)^4/12 - y), y*(x - 1)",
    "REFUTED, x*(1 - x) - y*sqrt(x), y*(sqrt(x) - 0.8)"
  })
  void unitsAndOrderDoNotMatter(Verdict verdict, String x, String y) {
    for (List<String> units : List.of(List.of("1e9", "1e-9"), List.of("1e-9", "1e4"))) {
      Map<String, Expression> swap =
          Map.of(
              "x",
              Expression.parse("y*" + units.get(0)),
              "y",
              Expression.parse("x*" + units.get(1)));
      Result result =
          verify(
              "(%s)/%s".formatted(Expression.parse(y).substitute(swap), units.get(1)),
              "(%s)/%s".formatted(Expression.parse(x).substitute(swap), units.get(0)));
      assertThat(result.verdict()).as("%s %s", units, result).isEqualTo(verdict);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PROVED, x*(1 - x^0.5)",
    "PROVED, 1 - x*exp(x)",
    "PROVED, -x/(1 + x)",
    "REFUTED, x*(x - 1)*(2 - x)",
    "REFUTED, x*(1 - x/12) - x^2/(2 + 2*x^2)*4"
  })
  void oneSpecies(Verdict verdict, String rate) {
    Result result = verify(rate);
    assertThat(result.verdict()).isEqualTo(verdict);
    assertSettles(result);
  }

  @Test
  void theRegionOfExampleThreeIsWithinOnePerCentOfTheBest() {
    Result result = verify("x*(-(x - 1)*(x - 5) - y)", "y*(x - 4)");
    List<AttractionRegion> regions =
        result.certificate().steps().stream()
            .filter(AttractionRegion.class::isInstance)
            .map(AttractionRegion.class::cast)
            .toList();
    assertThat(regions).hasExactlyElementsOfTypes(VolterraRegion.class, QuadraticRegion.class);
    double best = Math.log(2) - 0.5;
    assertThat(regions.get(0).level().doubleValue()).isBetween(0.99 * best, best);
    assertThat(regions.get(0).value(2, 3)).isCloseTo(best, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLTERRA, PROVED, 2 -1, -0.5 -1; 1 0",
    "HSU_LYAPUNOV, PROVED, 2 -1, -0.5 -1; 1 0",
    "DULAC, PROVED, -1 2, 0 1; -1 -0.5",
    "DULAC, PROVED, 1 -3, -1 -1; 1 0",
    "VOLTERRA, PROVED, 1 -3, -1 -1; 1 0",
    "VOLTERRA, PROVED, 1 1, -1 -0.5; -0.5 -1",
    "VOLTERRA, PROVED, 1 0.1, -1 -0.5; -0.5 -1",
    "VOLTERRA, PROVED, 1 1, -1 0; 50 -1",
    "VOLTERRA, NEUTRAL, 2 -1, 0 -1; 3 0",
    "VOLTERRA, UNDECIDED, 1 1, -1 -2; -2 -1",
    "DULAC, UNDECIDED, 2 -1, 0 -1; 3 0"
  })
  void lotkaVolterraModelsAreTakenToo(Method method, Verdict verdict, String growth, String rows) {
    assertThat(
            SmallGain.verify(Fixtures.model(growth, rows), Options.defaults().withMethod(method))
                .verdict())
        .isEqualTo(verdict);
  }
}
