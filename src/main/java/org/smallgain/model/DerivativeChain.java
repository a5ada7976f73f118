package org.smallgain.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/**
 * The sign of a formula in one species on part of a span: from its enclosure, or else from its
 * value at one end and the sign of its derivative, found in the same way. So it may vanish at an
 * end of the span, and the span may be unbounded.
 */
final class DerivativeChain {
  private static final int HIGHEST_ORDER = 5;

  /** Each is the derivative of the one before, times a positive function. */
  private final List<Formula> chain = new ArrayList<>();

  private final BitSet isShort = new BitSet();
  private final Map<List<Object>, OptionalInt> signsAtEnds = new HashMap<>();
  private final int species;
  private final Span span;
  private final Interval hull;

  DerivativeChain(Formula f, Span span) {
    this.species = f.variables().first();
    this.span = span;
    this.hull = span.hull();
    append(f);
  }

  private void append(Formula f) {
    isShort.set(chain.size(), f.isShort());
    chain.add(f);
  }

  /** The sign on the part of the span that lies in the cell, or 0 if it is not shown. */
  int sign(Interval cell) {
    return sign(0, cell);
  }

  private int sign(int order, Interval cell) {
    Formula f = chain.get(order);
    int direct = sign(f, cell);
    if (direct != 0 || order == HIGHEST_ORDER || !isShort.get(order)) {
      return direct;
    }
    if (chain.size() == order + 1) {
      Formula derivative = f.derivative(species);
      append(derivative.multiply(Quotient.stripper(derivative)));
    }
    int slope = sign(order + 1, cell);
    if (slope == 0) {
      return 0;
    }
    OptionalInt left = cell.lo() == hull.lo() ? atEnd(order, span.lower()) : at(f, cell.lo());
    if (left.isPresent() && left.getAsInt() != -slope) {
      return slope;
    }
    OptionalInt right =
        cell.hi() == hull.hi()
            ? span.upper().map(end -> atEnd(order, end)).orElse(OptionalInt.empty())
            : at(f, cell.hi());
    return right.isPresent() && right.getAsInt() != slope ? -slope : 0;
  }

  private int sign(Formula f, Interval side) {
    return IntervalFunctions.sign(f.enclose(box(side)));
  }

  private Interval[] box(Interval side) {
    Interval[] box = new Interval[species + 1];
    box[species] = side;
    return box;
  }

  private OptionalInt at(Formula f, double x) {
    return f.isContinuousNear(box(Interval.of(x)))
        ? known(sign(f, Interval.of(x)))
        : OptionalInt.empty();
  }

  /** The exact sign at an end of the span, 0 included, if the formula is continuous there. */
  private OptionalInt atEnd(int order, Rational end) {
    Formula f = chain.get(order);
    return signsAtEnds.computeIfAbsent(
        List.of(order, end),
        unused -> {
          if (!f.isContinuousNear(box(Interval.of(end)))) {
            return OptionalInt.empty();
          }
          return f.at(species, end).isZero()
              ? OptionalInt.of(0)
              : known(Signs.on(f, Range.of(end)));
        });
  }

  private static OptionalInt known(int sign) {
    return sign == 0 ? OptionalInt.empty() : OptionalInt.of(sign);
  }
}
