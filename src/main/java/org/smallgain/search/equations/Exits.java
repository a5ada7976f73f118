package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.Quotient;
import org.smallgain.model.VectorField;
import org.smallgain.proof.BoundaryExit;

/** Looks for a place on the boundary where a species reaches zero in finite time. */
public final class Exits {
  private static final int DECADES = 15;

  private Exits() {}

  public static Optional<BoundaryExit> find(VectorField field) {
    return IntStream.range(0, field.size()).boxed().flatMap(i -> of(field, i)).findFirst();
  }

  private static Stream<BoundaryExit> of(VectorField field, int i) {
    Rational order = Quotient.of(field.rate(i)).lowestPower(i).max(Rational.ZERO);
    if (order.compareTo(Rational.ONE) >= 0) {
      return Stream.empty();
    }
    Formula speed = field.rate(i).multiply(Formula.species(i).pow(order.negate()));
    return points(field.size(), i)
        .filter(
            point -> {
              Interval[] box = point.stream().map(Interval::of).toArray(Interval[]::new);
              return speed.enclose(box).isNegative()
                  && speed.isContinuousNear(box)
                  && field.isContinuousNear(box);
            })
        .map(point -> new BoundaryExit(field.species().get(i), point, order, Optional.empty()));
  }

  /** Points without one species: the others all at a power of ten, or one of them far ahead. */
  private static Stream<List<Rational>> points(int n, int absent) {
    List<List<Rational>> points = new ArrayList<>();
    for (int k = 0; k <= 2 * DECADES; k++) {
      Rational size = Rational.of(10).pow(k % 2 == 0 ? -k / 2 : (k + 1) / 2);
      for (int ahead = -1; ahead < n; ahead++) {
        List<Rational> point =
            new ArrayList<>(Collections.nCopies(n, ahead < 0 ? size : Rational.ONE.divide(size)));
        point.set(Math.max(ahead, 0), size);
        point.set(absent, Rational.ZERO);
        points.add(point);
      }
    }
    return points.stream();
  }
}
