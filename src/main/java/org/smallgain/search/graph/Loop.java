package org.smallgain.search.graph;

import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/**
 * One loop under Solimano and Beretta's tests. Every yes or no is exact; the ratios are rounded.
 *
 * @param species in order; the weakest branch, the best cut, joins the last to the first
 * @param predatorPrey whether one species eats the other on every branch
 * @param cyclic whether, besides, each eats the next all the way round
 * @param imbalance the larger over the smaller product of effects round a predator-prey loop
 * @param cut the right side of inequality (5) over the left, if the left is positive
 * @param gainOverLoss the left side of inequality (7), for a cyclic loop
 */
public record Loop(
    List<Integer> species,
    boolean predatorPrey,
    boolean cyclic,
    Optional<Ratio> imbalance,
    Optional<Ratio> cut,
    Optional<Ratio> gainOverLoss) {

  /**
   * A quotient.
   *
   * @param side the exact sign of the quotient minus 1
   */
  public record Ratio(Rational value, int side) {
    static Ratio of(Rational top, Rational bottom) {
      MathContext digits = MathContext.DECIMAL64;
      return new Ratio(
          Rational.of(top.toBigDecimal(digits).divide(bottom.toBigDecimal(digits), digits)),
          top.compareTo(bottom));
    }
  }

  static Loop through(List<Integer> species, Matrix a) {
    int m = species.size();
    IntFunction<Rational> forward = k -> a.get(species.get(k), species.get((k + 1) % m));
    IntFunction<Rational> back = k -> a.get(species.get((k + 1) % m), species.get(k));
    boolean predatorPrey =
        IntStream.range(0, m).allMatch(k -> forward.apply(k).signum() * back.apply(k).signum() < 0);
    int turn = IntStream.range(0, m).map(k -> forward.apply(k).signum()).sum();
    boolean cyclic = predatorPrey && Math.abs(turn) == m;
    Rational pathForward = product(forward, 0, m - 1).abs();
    Rational pathBack = product(back, 0, m - 1).abs();
    Rational roundForward = pathForward.multiply(forward.apply(m - 1));
    Rational roundBack = pathBack.multiply(back.apply(m - 1));
    Rational damping =
        Rational.of(4)
            .multiply(a.get(species.get(0), species.get(0)))
            .multiply(a.get(species.get(m - 1), species.get(m - 1)))
            .multiply(pathForward.multiply(pathBack));
    boolean signs =
        IntStream.range(0, m)
            .allMatch(
                k ->
                    forward.apply(k).signum() * back.apply(k).signum() <= 0
                        && a.get(species.get(k), species.get(k)).signum() <= 0);
    Rational one = roundForward.abs();
    Rational other = roundBack.abs();
    return new Loop(
        species,
        predatorPrey,
        cyclic,
        ratioIf(predatorPrey, one.max(other), one.min(other)),
        ratioIf(signs && damping.signum() > 0, roundForward.add(roundBack).pow(2), damping),
        turn > 0 ? ratioIf(cyclic, one, other) : ratioIf(cyclic, other, one));
  }

  private static Optional<Ratio> ratioIf(boolean defined, Rational top, Rational bottom) {
    return defined ? Optional.of(Ratio.of(top, bottom)) : Optional.empty();
  }

  /** By halves, so that a long product costs little more than its last multiplication. */
  private static Rational product(IntFunction<Rational> factor, int from, int to) {
    Cancellation.check();
    int middle = (from + to) / 2;
    return middle == from
        ? factor.apply(from)
        : product(factor, from, middle).multiply(product(factor, middle, to));
  }

  /** Condition (4), with its closing factors. */
  public boolean balanced() {
    return imbalance.filter(ratio -> ratio.side == 0).isPresent();
  }

  /** Whether inequality (5) holds at some cut. */
  public boolean cutHolds() {
    return cut.filter(ratio -> ratio.side < 0).isPresent();
  }
}
