package org.smallgain.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.smallgain.Method;
import org.smallgain.Verdict;

/**
 * Verdicts at chosen values of one or two parameters. Nothing is proved between those values.
 *
 * @param points in rising order of the first parameter, and then of the second
 * @param refined whether every change along one parameter lies within 1e-4 of the range
 */
public record Sweep(List<SweepAxis> axes, List<Point> points, boolean refined) {
  /** Outcomes that alternate finely, as under a time limit, must not be chased for ever. */
  private static final int MOST_REFINEMENTS = 1_000;

  /** A verdict with its method. A value at which there is no model has neither. */
  public record Outcome(Optional<Verdict> verdict, Optional<Method> method) {
    /** Such as "proved (goh)". */
    @Override
    public String toString() {
      return verdict.map(Verdict::toString).orElse("error")
          + method.map(name -> " (" + name + ")").orElse("");
    }
  }

  /** What was found at one value of each parameter. */
  public record Point(List<BigDecimal> values, Outcome outcome, boolean timedOut) {}

  /** Neighbouring tested values with one outcome. Both ends were tested. */
  public record Segment(BigDecimal from, BigDecimal to, Outcome outcome, int tested) {}

  /** Decides the models at some values, perhaps in parallel. */
  @FunctionalInterface
  public interface Tester<E extends Exception> {
    List<Point> test(List<List<BigDecimal>> values) throws E;
  }

  /** Tests a grid. Along a single parameter, it then halves each gap where the outcome changes. */
  public static <E extends Exception> Sweep run(List<SweepAxis> axes, int steps, Tester<E> tester)
      throws E {
    List<Point> points = new ArrayList<>(tester.test(grid(axes, steps)));
    if (axes.size() == 2) {
      return new Sweep(axes, points, false);
    }
    int limit = points.size() + MOST_REFINEMENTS;
    while (true) {
      List<List<BigDecimal>> next = new ArrayList<>();
      for (int k = 1; k < points.size(); k++) {
        Point below = points.get(k - 1);
        Point above = points.get(k);
        if (!below.outcome.equals(above.outcome)) {
          axes.get(0)
              .within(below.values.get(0), above.values.get(0))
              .map(List::of)
              .ifPresent(next::add);
        }
      }
      if (next.isEmpty() || points.size() + next.size() > limit) {
        return new Sweep(axes, points, next.isEmpty());
      }
      points.addAll(tester.test(next));
      points.sort(Comparator.comparing(point -> point.values.get(0)));
    }
  }

  /** The values that are tested first. */
  public static List<List<BigDecimal>> grid(List<SweepAxis> axes, int steps) {
    List<BigDecimal> first = axes.get(0).grid(steps);
    if (axes.size() == 1) {
      return first.stream().map(List::of).toList();
    }
    List<BigDecimal> second = axes.get(1).grid(steps);
    return first.stream().flatMap(a -> second.stream().map(b -> List.of(a, b))).toList();
  }

  /** The runs of equal outcomes along a single parameter. */
  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    int first = 0;
    for (int k = 1; k <= points.size(); k++) {
      Point start = points.get(first);
      if (k == points.size() || !points.get(k).outcome.equals(start.outcome)) {
        segments.add(
            new Segment(
                start.values.get(0), points.get(k - 1).values.get(0), start.outcome, k - first));
        first = k;
      }
    }
    return segments;
  }

  /** The distinct outcomes, in order of appearance. */
  public List<Outcome> outcomes() {
    return points.stream().map(Point::outcome).distinct().toList();
  }

  /** The distinct tested values of one parameter, rising. */
  public List<BigDecimal> values(int axis) {
    return points.stream().map(point -> point.values.get(axis)).distinct().sorted().toList();
  }
}
