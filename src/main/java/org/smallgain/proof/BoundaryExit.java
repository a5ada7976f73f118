package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;

/**
 * From positive starts near a point of the boundary, a species reaches zero in finite time. See
 * {@code proofs/steady-states.md}.
 *
 * @param order the species' rate, over its abundance to this power, is negative at the point
 * @param survival an equilibrium with the species present that attracts a start; with it the step
 *     refutes, and without it the step only warns
 */
@Rule("boundary-exit")
public record BoundaryExit(
    String species, List<Rational> point, Rational order, Optional<List<Range>> survival)
    implements EquationStep {
  @Override
  public Facts check(Premises given) {
    VectorField field = given.field;
    int i = Obligations.positions(List.of(species), field.species())[0];
    Obligations.requireLength(point, field.size(), "the point");
    Interval[] box = point.stream().map(Interval::of).toArray(Interval[]::new);
    require(
        IntStream.range(0, box.length)
            .allMatch(j -> j == i ? box[j].isZero() : box[j].isPositive()),
        "boundary",
        "%s must be absent at the point, and all others present",
        species);
    require(order.compareTo(Rational.ONE) < 0, "order", "the order must be less than 1");
    Formula speed = field.rate(i).multiply(Formula.species(i).pow(order.negate()));
    require(
        field.isContinuousNear(box) && speed.isContinuousNear(box),
        "continuous",
        "the equations are not shown to be continuous at the point");
    require(speed.enclose(box).isNegative(), "falling", "%s is not shown to fall there", species);
    if (survival.isEmpty()) {
      return given.known;
    }
    SteadyState state = SteadyState.check(field, survival.get());
    require(
        !state.isAbsent(i) && state.attractsAStart(),
        "attracts",
        "the equilibrium must have %s present, and attract a positive start",
        species);
    Arrays.fill(box, new Interval(0, Double.POSITIVE_INFINITY));
    require(
        field.isContinuousNear(box)
            && IntStream.range(0, box.length)
                .allMatch(j -> field.rate(j).at(j, Rational.ZERO).isZero()),
        "faces",
        "a species that has reached zero is not shown to be able to stay there");
    return given.known.refuted();
  }
}
