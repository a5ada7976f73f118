package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.Quotient;
import org.smallgain.model.Signs;

/**
 * Finds all positive solutions of some equations, in rigorous arithmetic: it solves one that is
 * linear in a species for that species, and goes on until one unknown is left. The formulas must be
 * defined for all positive values.
 */
final class Substitution {
  private static final int HIGHEST_DEGREE = 12;

  private final int size;
  private boolean complete = true;

  Substitution(int size) {
    this.size = size;
  }

  /** Whether it is proved that no solution was missed. */
  boolean isComplete() {
    return complete;
  }

  /** The solutions. Every species that is not an unknown has the value 0 in them. */
  List<Range[]> solve(List<Formula> formulas, List<Integer> unknowns) {
    List<Formula> equations =
        formulas.stream().filter(f -> !f.isZero()).map(f -> Quotient.of(f).core()).toList();
    if (equations.stream().anyMatch(f -> Signs.of(f) != 0)) {
      return List.of();
    }
    if (equations.isEmpty() && unknowns.isEmpty()) {
      Range[] origin = new Range[size];
      Arrays.fill(origin, Range.ZERO);
      return List.<Range[]>of(origin);
    }
    Optional<Pivot> pivot = pivot(equations);
    if (pivot.isPresent()) {
      return solve(pivot.get(), equations, unknowns);
    }
    Optional<Formula> single =
        equations.stream().filter(f -> f.variables().size() == 1).findFirst();
    if (single.isEmpty()) {
      complete = false;
      return List.of();
    }
    return solve(single.get(), equations, unknowns);
  }

  /** The equation {@code slope x + rest = 0}, where x is the species. */
  private record Pivot(Formula equation, int species, Formula slope, Formula rest) {
    Formula value() {
      return rest.negate().divide(slope);
    }
  }

  private static Optional<Pivot> pivot(List<Formula> equations) {
    List<Pivot> linear = new ArrayList<>();
    for (Formula f : equations) {
      for (int i : f.variables()) {
        Formula slope = f.derivative(i);
        Formula rest = f.subtract(slope.multiply(Formula.species(i)));
        if (!slope.variables().contains(i) && !rest.variables().contains(i)) {
          linear.add(new Pivot(f, i, slope, rest));
        }
      }
    }
    // The slope must be non-zero at every solution, and what is substituted must stay defined.
    return linear.stream()
        .sorted(
            Comparator.comparingInt((Pivot p) -> p.slope.variables().size())
                .thenComparingInt(p -> p.rest.variables().size()))
        .filter(p -> Signs.of(p.slope) != 0 || Signs.of(p.rest) != 0)
        .filter(
            p ->
                equations.stream().allMatch(f -> isPolynomialIn(f, p.species))
                    || Signs.of(p.slope) * Signs.of(p.rest) < 0)
        .findFirst();
  }

  private static boolean isPolynomialIn(Formula f, int species) {
    for (int k = 0; k <= HIGHEST_DEGREE && f.variables().contains(species) && f.isShort(); k++) {
      f = f.derivative(species);
    }
    return !f.variables().contains(species);
  }

  private List<Range[]> solve(Pivot pivot, List<Formula> equations, List<Integer> unknowns) {
    List<Range[]> solutions = new ArrayList<>();
    for (Range[] point :
        solveRest(pivot.equation, pivot.species, pivot.value(), equations, unknowns)) {
      Optional<Range> slope = valueAt(pivot.slope, point);
      if (slope.equals(Optional.of(Range.ZERO))) {
        continue;
      }
      Optional<Range> value =
          slope.filter(Substitution::excludesZero).flatMap(s -> valueAt(pivot.value(), point));
      if (value.isPresent() && value.get().lower().signum() > 0) {
        point[pivot.species] = value.get();
        solutions.add(point);
      } else {
        complete &= value.isPresent() && value.get().upper().signum() <= 0;
      }
    }
    return solutions;
  }

  private List<Range[]> solve(Formula single, List<Formula> equations, List<Integer> unknowns) {
    int species = single.variables().first();
    Roots roots = Roots.of(single);
    complete &= roots.complete();
    List<Range[]> solutions = new ArrayList<>();
    for (Range root : roots.found()) {
      if (root.isExact() || (equations.size() == 1 && unknowns.size() == 1)) {
        for (Range[] point :
            solveRest(single, species, Formula.of(root.lower()), equations, unknowns)) {
          point[species] = root;
          solutions.add(point);
        }
      } else {
        complete &=
            equations.stream()
                .anyMatch(f -> f.variables().equals(single.variables()) && Signs.on(f, root) != 0);
      }
    }
    return solutions;
  }

  private List<Range[]> solveRest(
      Formula used, int species, Formula value, List<Formula> equations, List<Integer> unknowns) {
    return solve(
        equations.stream().filter(f -> !f.equals(used)).map(f -> f.at(species, value)).toList(),
        unknowns.stream().filter(i -> i != species).toList());
  }

  private static boolean excludesZero(Range range) {
    return range.lower().signum() * range.upper().signum() > 0;
  }

  private static Optional<Range> valueAt(Formula f, Range[] point) {
    Interval value =
        f.enclose(Arrays.stream(point).map(Range::toInterval).toArray(Interval[]::new));
    Optional<Rational> exact =
        f.variables().stream().allMatch(i -> point[i].isExact())
            ? f.at(i -> point[i].lower()).constant()
            : Optional.empty();
    return exact
        .map(Range::of)
        .or(() -> Optional.of(value).filter(Interval::isFinite).map(Range::of));
  }
}
