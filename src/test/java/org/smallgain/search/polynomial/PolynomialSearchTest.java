package org.smallgain.search.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.proof.Proof;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.simulation.Simulator;
import org.smallgain.testing.Fixtures;

class PolynomialSearchTest {
  private static LotkaVolterra example(String k) {
    Rational growth = Rational.parse(k).add(Rational.of(3));
    return model("-1 1 " + growth, "-1 1 1; 1 -2 0; 0 -" + k + " -3");
  }

  private static Proof proved(LotkaVolterra model) {
    Draft draft = new Draft(model);
    Stop stop = new PolynomialSearch().extend(draft);
    assertThat(draft.facts().conclusion()).as(stop.reason()).isEqualTo(Conclusion.PROVED);
    return draft.proof();
  }

  private static Stop undecided(LotkaVolterra model) {
    Draft draft = new Draft(model);
    Stop stop = new PolynomialSearch().extend(draft);
    assertThat(draft.decided()).isFalse();
    return stop;
  }

  @ParameterizedTest
  @ValueSource(strings = {"45", "56.5", "56.999"})
  void provesTheExampleBeyondGohsRange(String k) throws InputException {
    String text = CertificateFiles.text(proved(example(k)).certificate());
    assertThat(Proof.check(CertificateFiles.parse(text)).facts().equilibrium())
        .contains(Collections.nCopies(3, Range.of(Rational.ONE)));
    assertThat(text.length()).isLessThan(20_000);
  }

  @ParameterizedTest
  @CsvSource({
    // A strictly excluded species, a tie, extinction, and a pair that blows up without the third.
    "1 1, -1 -0.5; -2 -1, 1 0",
    "0.3 0.09, -1 -0.2; -0.3 -1, 0.3 0",
    "0 -1, -1 0; 1 -1, 0 0",
    "1 1 1, -1 2 -1.5; 2 -1 -1.5; 1 1 -2, 0.5 0.5 1"
  })
  void needsNoEarlierStep(String growth, String rows, String equilibrium) {
    LotkaVolterra model = model(growth, rows);
    assertThat(proved(model).facts().equilibrium())
        .contains(vector(equilibrium).stream().map(Range::of).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1e-9", "1e400"})
  void orderAndUnitsDoNotMatter(String timeUnit) {
    LotkaVolterra model = example("56.5");
    Rational time = Rational.parse(timeUnit);
    List<Rational> unit = vector("3e9 7e-9 1/3");
    int[] from = {2, 0, 1};
    Matrix a =
        Matrix.of(
            3,
            (i, j) ->
                model.interactions().get(from[i], from[j]).multiply(unit.get(j)).multiply(time));
    List<Rational> r =
        Arrays.stream(from).mapToObj(i -> model.rates().get(i).multiply(time)).toList();
    assertThat(proved(Fixtures.everyGrowth(a).withGrowth(r)).facts().equilibrium())
        .contains(unit.stream().map(Rational.ONE::divide).map(Range::of).toList());
  }

  @Test
  void saysWhyItStops() {
    assertThat(undecided(example("57")).reason()).contains("linearisation");
    assertThat(undecided(example("56.999999999999")).reason()).contains("up to degree 6");
    LotkaVolterra hiddenCycle = model("1 5 5", "-1 -0.9 -2.1; -7.5 -5 -1.5; -3 -5.5 -5");
    assertThat(undecided(hiddenCycle).reason()).contains("no degree can succeed");
    assertThat(undecided(model("1", "1")).reason()).contains("no isolated equilibrium");
  }

  @Test
  void declinesWhatItCannotTake() {
    LotkaVolterra large = Fixtures.everyGrowth(Matrix.of(17, (i, j) -> Rational.of(-1)));
    assertThat(undecided(large.withGrowth(Collections.nCopies(17, Rational.ONE))))
        .isEqualTo(Stop.declined("it takes 1 to 16 species, and 17 remain"));
    assertThat(undecided(Fixtures.everyGrowth(Fixtures.matrix("-1"))).applicable()).isFalse();
  }

  @Test
  void theFunctionFallsAlongSimulatedTrajectories() {
    LotkaVolterra model = example("56.5");
    PolynomialLyapunov step = (PolynomialLyapunov) proved(model).links().get(0).step();
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] start = random.doubles(3, -3, 3).map(Math::exp).toArray();
      double[] end = new Simulator(model, 100_000).after(start, 0.01).orElseThrow();
      assertThat(value(step, end)).isLessThan(value(step, start));
    }
  }

  /** V, straight from its definition. */
  private static double value(PolynomialLyapunov step, double[] x) {
    double[] z = shares(step, x);
    double[] centre =
        shares(step, step.equilibrium().stream().mapToDouble(Rational::doubleValue).toArray());
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      sum += step.weights().get(i).doubleValue() * (z[i] - centre[i] * Math.log(z[i]));
    }
    for (PolynomialLyapunov.Term term : step.polynomial()) {
      sum +=
          term.monomial().stream()
              .mapToDouble(i -> z[i] - centre[i])
              .reduce(term.coefficient().doubleValue(), (a, b) -> a * b);
    }
    return sum;
  }

  private static double[] shares(PolynomialLyapunov step, double[] x) {
    double[] scaled =
        IntStream.rangeClosed(0, x.length)
            .mapToDouble(i -> i == 0 ? 1 : x[i - 1] / step.scale().get(i - 1).doubleValue())
            .toArray();
    double total = Arrays.stream(scaled).sum();
    return Arrays.stream(scaled).map(value -> value / total).toArray();
  }

  @Test
  void everyProvedModelConvergesInSimulation() {
    Random random = new Random(5);
    int count = 0;
    for (int trial = 0; trial < 80; trial++) {
      double[][] a = new double[3][];
      for (int i = 0; i < 3; i++) {
        a[i] = random.ints(3, -4, 4).asDoubleStream().toArray();
        a[i][i] = -1 - random.nextInt(3);
      }
      LotkaVolterra model = model(new double[] {1.1, random.nextInt(4) - 1.3, 1.7}, a);
      Draft draft = new Draft(model);
      new PolynomialSearch().extend(draft);
      if (draft.decided()) {
        count++;
        double[] limit =
            draft.facts().equilibrium().orElseThrow().stream()
                .mapToDouble(Range::approximate)
                .toArray();
        for (int start = 0; start < 3; start++) {
          double[] x = random.doubles(3, -8, 3).map(Math::exp).toArray();
          assertThat(new Simulator(model, 2_000_000).after(x, 5_000).orElseThrow())
              .as(model.toString())
              .containsExactly(limit, within(1e-2));
        }
      }
    }
    assertThat(count).isGreaterThan(25);
  }
}
