package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Equations.box;
import static org.smallgain.testing.Equations.formula;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.exact.Interval;

/** The tests on cells, held against the product itself at points of the cell. */
class DescentTest {
  private static final int STEPS = 4;

  private final Random random = new Random(8);

  /** A quadratic in the departures u and v from the equilibrium. */
  private record Pull(int constant, int[] c) {
    double at(double u, double v) {
      return constant + c[0] * u + c[1] * v + (c[2] * u * u + c[3] * u * v + c[4] * v * v) / 4;
    }

    String text(int y) {
      return "%d + %d*u + %d*v + (%d*u*u + %d*u*v + %d*v*v)/4"
          .formatted(constant, c[0], c[1], c[2], c[3], c[4])
          .replace("u", "(x - 2)")
          .replace("v", "(y - " + y + ")");
    }
  }

  private Interval side() {
    double lower = 4 * random.nextDouble();
    return new Interval(lower, lower + Math.scalb(1.0, -random.nextInt(6)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aCellThatPassesHasNoPointAtWhichTheFunctionRises(int y) {
    int passed = 0;
    for (int k = 0; k < 100; k++) {
      Pull first = new Pull(0, random.ints(5, -6, 4).toArray());
      Pull second = new Pull(y == 0 ? -random.nextInt(4) : 0, random.ints(5, -6, 4).toArray());
      Descent descent =
          new Descent(
              Stream.of(first, second).map(p -> formula(p.text(y))).toList(), box("2 " + y));
      for (int trial = 0; trial < 100; trial++) {
        Interval[] cell = {side(), side()};
        if (descent.holdsOn(cell)) {
          passed++;
          assertThat(highest(first, second, y, cell)).isNegative();
        }
      }
    }
    assertThat(passed).isGreaterThan(3_000);
  }

  private static double highest(Pull first, Pull second, int y, Interval[] cell) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        double u = cell[0].lo() + (cell[0].hi() - cell[0].lo()) * i / STEPS - 2;
        double v = cell[1].lo() + (cell[1].hi() - cell[1].lo()) * j / STEPS - y;
        highest = Math.max(highest, u * first.at(u, v) + v * second.at(u, v));
      }
    }
    return highest;
  }

  /** The product is {@code -(x - 2)² - y + y²/2}, which is negative until y reaches 2. */
  @Test
  void anAbsentSpeciesThatDeclinesNeedsNoSelfLimitation() {
    Descent descent = new Descent(List.of(formula("2 - x"), formula("y/2 - 1")), box("2 0"));
    Interval x = new Interval(1, 3);
    assertThat(descent.holdsOn(new Interval[] {x, new Interval(0, 1.99)})).isTrue();
    assertThat(descent.holdsOn(new Interval[] {x, new Interval(0, 2)})).isFalse();
  }
}
