package org.smallgain.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Rational;

/**
 * Shows that a sum is positive on a cell, even one that reaches 0 or infinity, because its positive
 * terms together outweigh the others. Ratios of terms stay bounded where the terms do not.
 */
public final class TermBalance {
  private static final int MOST_YARDSTICKS = 12;
  private static final int MOST_TERMS = 60;
  private static final Rational MINUS_ONE = Rational.of(-1);

  private record Term(Interval coefficient, Product product) {
    Term over(Product yardstick) {
      return new Term(coefficient, product.times(yardstick.pow(MINUS_ONE)));
    }

    Interval enclose(Interval[] cell) {
      return product.enclose(coefficient, cell);
    }
  }

  /**
   * Terms divided by one positive product: some that the gains are at least, and all the others.
   */
  private record View(List<Term> gains, List<Term> others) {}

  private final List<View> views = new ArrayList<>();
  private final int otherCount;

  public TermBalance(Formula f) {
    List<Term> gains = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    f.terms.forEach(
        (product, c) ->
            (c.signum() > 0 && isPositive(product) ? gains : others)
                .add(new Term(Interval.of(c), product)));
    otherCount = others.size();
    int yardsticks = f.terms.size() <= MOST_TERMS ? Math.min(gains.size(), MOST_YARDSTICKS) : 0;
    for (int i = 0; i < yardsticks; i++) {
      addView(gains, others, gains.get(i).product);
    }
    for (int i = 0; i < yardsticks; i++) {
      for (int j = 0; j < i; j++) {
        // The sum of two gains is at least twice their geometric mean.
        Rational half = Rational.near(0.5);
        Interval both = gains.get(i).coefficient.multiply(gains.get(j).coefficient);
        Product mean = gains.get(i).product.times(gains.get(j).product).pow(half);
        Interval size = IntervalFunctions.power(both, half).multiply(Interval.of(2));
        addView(List.of(new Term(size, mean)), others, mean);
      }
    }
  }

  /** The base of a fractional power is positive wherever the formula is defined. */
  private static boolean isPositive(Product product) {
    return product.powers.keySet().stream()
        .allMatch(atom -> atom.isPositive() || !product.powerOf(atom).isInteger());
  }

  private void addView(List<Term> gains, List<Term> others, Product yardstick) {
    views.add(
        new View(
            gains.stream().map(term -> term.over(yardstick)).toList(),
            others.stream().map(term -> term.over(yardstick)).toList()));
  }

  /** True only if the sum is positive at each point of the cell that is in the open orthant. */
  public boolean isPositiveOn(Interval[] cell) {
    // For each other term, a bound on the share of the gains that it can cancel.
    double[] shares = new double[otherCount];
    Arrays.fill(shares, Double.POSITIVE_INFINITY);
    for (View view : views) {
      Interval least = Interval.ZERO;
      for (Term gain : view.gains) {
        least = least.add(Interval.of(gain.enclose(cell).lo()));
      }
      Interval total = Interval.ZERO;
      for (int k = 0; k < otherCount; k++) {
        Interval loss = Interval.of(Math.max(0, -view.others.get(k).enclose(cell).lo()));
        if (least.isPositive()) {
          shares[k] = Math.min(shares[k], loss.divide(least).hi());
        }
        total = total.add(Interval.of(shares[k]));
      }
      if (total.hi() < 1) {
        return true;
      }
    }
    return false;
  }
}
