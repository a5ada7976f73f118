package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;

/**
 * The ellipse {@code (x - x*)ᵀ P (x - x*) < level} is attracted. See {@code proofs/volterra.md}.
 */
@Rule("quadratic-region")
public record QuadraticRegion(
    List<Range> equilibrium, List<List<Rational>> matrix, Rational level, List<Range> box)
    implements EquationStep, AttractionRegion {
  @Override
  public Facts check(Premises given) {
    given.requireDefined(2);
    VectorField field = given.field;
    Interval[][] p = SteadyState.check(field, equilibrium).symmetric(matrix);
    require(
        Definiteness.surelyPositiveDefinite(2, (i, j) -> p[i][j]),
        "definite",
        "the matrix is not shown to be positive definite");
    List<Formula> pull =
        matrix.stream()
            .map(row -> field.rate(0).multiply(row.get(0)).add(field.rate(1).multiply(row.get(1))))
            .toList();
    require(
        new LevelSet(this).descends(pull),
        "descent",
        "the quadratic form is not shown to fall on the whole ellipse");
    return given.known.withLocalStability();
  }

  @Override
  public double least(Interval[] cell) {
    Interval u = cell[0].subtract(equilibrium.get(0).toInterval());
    Interval v = cell[1].subtract(equilibrium.get(1).toInterval());
    Interval a = Interval.of(matrix.get(0).get(0));
    Interval b = Interval.of(matrix.get(0).get(1));
    Interval c = Interval.of(matrix.get(1).get(1));
    // The square is completed, so that neither term can be much below zero.
    return a.multiply(square(u.add(b.divide(a).multiply(v))))
        .add(c.subtract(square(b).divide(a)).multiply(square(v)))
        .lo();
  }

  private static Interval square(Interval x) {
    return IntervalFunctions.power(x, Rational.of(2));
  }
}
