package org.smallgain.search.smallgain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.Vectors;

/**
 * The small-gain map when {@code B = bβᵀ} and {@code C = cγᵀ} have rank one, in exact numbers. It
 * acts on the predation pressure {@code u = γᵀx}.
 *
 * @param pressure γ, over the predators, with its largest entry 1
 * @param food β, over the prey, with its largest entry 1
 * @param preyResponse the food {@code w = βᵀz} at which the prey settle under a constant u
 * @param predatorResponse the pressure at which the predators settle on a constant w
 */
public record ScalarMap(
    List<Rational> pressure,
    List<Rational> food,
    PiecewiseLinear preyResponse,
    PiecewiseLinear predatorResponse,
    PiecewiseLinear map) {

  /** Every piece takes exact solves. */
  public static final int LARGEST = 40;

  /** The map of a model that meets hypothesis H with this split, if both ranks are one. */
  static Optional<ScalarMap> of(LotkaVolterra model, MetzlerSplit split) {
    Optional<RankOne> b = RankOne.of(model.interactions(), split.predators(), split.prey());
    Optional<RankOne> c = RankOne.of(model.interactions(), split.prey(), split.predators());
    if (b.isEmpty() || c.isEmpty()) {
      return Optional.empty();
    }
    PiecewiseLinear prey = response(model.restrict(split.prey()), c.get().column, b.get().row);
    PiecewiseLinear predators =
        response(model.restrict(split.predators()), b.get().column, c.get().row);
    return Optional.of(
        new ScalarMap(c.get().row, b.get().row, prey, predators, predators.after(prey)));
  }

  /** The map never rises, so it has just one fixed point. */
  public Rational fixedPoint() {
    return map.pieces().stream()
        .map(piece -> piece.intercept().divide(Rational.ONE.subtract(piece.slope())))
        .filter(u -> u.signum() >= 0 && map.at(u).equals(u))
        .findFirst()
        .orElseThrow();
  }

  /** The least α with {@code |g(u) − ū| ≤ α |u − ū|}. On each piece the ratio peaks at an end. */
  public Rational contraction() {
    Rational fixed = fixedPoint();
    return map.pieces().stream()
        .map(PiecewiseLinear.Piece::from)
        .filter(u -> !u.equals(fixed))
        .map(u -> map.at(u).subtract(fixed).divide(u.subtract(fixed)).abs())
        .reduce(Rational.ZERO, Rational::max);
  }

  private record RankOne(List<Rational> column, List<Rational> row) {
    static Optional<RankOne> of(Matrix a, int[] rows, int[] columns) {
      int top = -1;
      int side = -1;
      for (int i : rows) {
        for (int j : columns) {
          Rational largest = top < 0 ? Rational.ZERO : a.get(top, side).abs();
          if (a.get(i, j).abs().compareTo(largest) > 0) {
            top = i;
            side = j;
          }
        }
      }
      if (top < 0) {
        return Optional.empty();
      }
      int pivotRow = top;
      int pivotColumn = side;
      Rational pivot = a.get(top, side);
      List<Rational> column = Arrays.stream(rows).mapToObj(i -> a.get(i, pivotColumn)).toList();
      List<Rational> row =
          Arrays.stream(columns).mapToObj(j -> a.get(pivotRow, j).divide(pivot)).toList();
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          if (!column.get(i).multiply(row.get(j)).equals(a.get(rows[i], columns[j]))) {
            return Optional.empty();
          }
        }
      }
      return Optional.of(new RankOne(column, row));
    }
  }

  /** The function {@code s ↦ outputᵀ k(r + s input)} of a subsystem that is Metzler and Hurwitz. */
  private static PiecewiseLinear response(
      LotkaVolterra part, List<Rational> input, List<Rational> output) {
    List<PiecewiseLinear.Piece> pieces = new ArrayList<>();
    Optional<Rational> from = Optional.of(Rational.ZERO);
    while (from.isPresent()) {
      Rational start = from.get();
      Branch branch = Branch.rightOf(part, part.withGrowth(input), start);
      pieces.add(
          new PiecewiseLinear.Piece(
              start, Sums.dot(output, branch.base), Sums.dot(output, branch.slope)));
      from = branch.corners().stream().filter(s -> s.compareTo(start) > 0).reduce(Rational::min);
    }
    return new PiecewiseLinear(pieces);
  }

  /** The quasi-characteristic {@code base + s slope} on one support. */
  private record Branch(
      LotkaVolterra fixed, LotkaVolterra varying, List<Rational> base, List<Rational> slope) {

    /** Grows the support from empty, for inputs just above s. */
    static Branch rightOf(LotkaVolterra fixed, LotkaVolterra varying, Rational s) {
      int[] support = {};
      while (true) {
        Branch branch =
            new Branch(
                fixed,
                varying,
                SaturatedSearch.restPoint(fixed, support).orElseThrow(),
                SaturatedSearch.restPoint(varying, support).orElseThrow());
        int[] last = support;
        support =
            Vectors.where(
                fixed.size(), i -> Arrays.binarySearch(last, i) >= 0 || branch.grows(i, s));
        if (support.length == last.length) {
          return branch;
        }
      }
    }

    private boolean grows(int i, Rational s) {
      Rational trend = varying.growthAt(i, slope);
      Rational growth = fixed.growthAt(i, base).add(s.multiply(trend));
      return growth.signum() > 0 || (growth.isZero() && trend.signum() > 0);
    }

    /** Where an abundance or a growth rate passes zero. For each species, the other one is zero. */
    List<Rational> corners() {
      return IntStream.range(0, base.size())
          .filter(i -> !slope.get(i).add(varying.growthAt(i, slope)).isZero())
          .mapToObj(
              i ->
                  base.get(i)
                      .add(fixed.growthAt(i, base))
                      .divide(slope.get(i).add(varying.growthAt(i, slope)))
                      .negate())
          .toList();
    }
  }
}
