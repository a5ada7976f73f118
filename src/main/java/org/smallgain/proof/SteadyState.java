package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;

/**
 * An equilibrium that is proved to lie in a box, around which the field is smooth. See {@code
 * proofs/steady-states.md}.
 */
public final class SteadyState {
  private final VectorField field;
  private final List<Range> point;
  private final Interval[] box;

  private SteadyState(VectorField field, List<Range> point) {
    this.field = field;
    this.point = List.copyOf(point);
    this.box = point.stream().map(Range::toInterval).toArray(Interval[]::new);
  }

  /**
   * Proves that there is an equilibrium in these ranges. An absent species has exactly 0.
   *
   * @throws Rejection if that fails
   */
  public static SteadyState check(VectorField field, List<Range> point) {
    Obligations.requireLength(point, field.size(), "the equilibrium");
    SteadyState state = new SteadyState(field, point);
    require(
        state.all(i -> state.isAbsent(i) || (state.box[i].isPositive() && state.box[i].isFinite())),
        "non-negative",
        "each abundance must be exactly zero, or positive and within the range of a double");
    require(
        field.isSmoothNear(state.box),
        "smooth",
        "the equations are not shown to be smooth at the equilibrium");
    require(
        state.isExact()
            ? state.all(i -> field.rate(i).at(j -> point.get(j).lower()).isZero())
            : state.all(i -> !state.isAbsent(i) || state.onFace(field.rate(i)).isZero())
                && Krawczyk.findsRoot(field, point, state.box),
        "equilibrium",
        "no equilibrium is shown to lie there");
    return state;
  }

  public List<Range> point() {
    return point;
  }

  public boolean isAbsent(int i) {
    return point.get(i).equals(Range.ZERO);
  }

  public boolean isInterior() {
    return all(i -> !isAbsent(i));
  }

  private boolean isExact() {
    return all(i -> point.get(i).isExact());
  }

  private boolean all(IntPredicate holds) {
    return IntStream.range(0, field.size()).allMatch(holds);
  }

  private Formula onFace(Formula f) {
    for (int i = 0; i < field.size(); i++) {
      f = isAbsent(i) ? f.at(i, Rational.ZERO) : f;
    }
    return f;
  }

  /** True only if a formula is continuous around this point. */
  public boolean isContinuous(Formula f) {
    return f.isContinuousNear(box);
  }

  /** Holds the value here of a formula that is continuous here. */
  public Interval enclose(Formula f) {
    return f.enclose(box);
  }

  /** The same value, if it is evidently rational. */
  public Optional<Rational> exactly(Formula f) {
    return (isExact() ? f.at(j -> point.get(j).lower()) : onFace(f)).constant();
  }

  /** Its sign, or 0 if none is shown. */
  public int sign(Formula f) {
    int sign = IntervalFunctions.sign(enclose(f));
    return sign != 0 ? sign : exactly(f).map(Rational::signum).orElse(0);
  }

  /** Whether each absent species stays absent, whatever the others do. */
  public boolean keepsFaces() {
    return all(i -> !isAbsent(i) || field.rate(i).at(i, Rational.ZERO).isZero());
  }

  /** Whether no absent species can invade, so that some positive start tends to this state. */
  public boolean attractsAStart() {
    return keepsFaces() && all(i -> !isAbsent(i) || sign(field.jacobian(i, i)) < 0);
  }

  /** Whether a matrix P proves that the Jacobian is Hurwitz. */
  public boolean isHurwitz(List<List<Rational>> matrix) {
    Interval[][] p = symmetric(matrix);
    return Definiteness.surelyPositiveDefinite(p.length, (i, j) -> p[i][j])
        && descends(p, Interval.ZERO);
  }

  /** Whether P, negative in some direction, proves an eigenvalue with real part above the shift. */
  public boolean grows(List<List<Rational>> matrix, Rational shift, List<Rational> direction) {
    Interval[][] p = symmetric(matrix);
    Obligations.requireLength(direction, p.length, "the direction");
    Interval value = Interval.ZERO;
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < p.length; j++) {
        Interval pair = Interval.of(direction.get(i)).multiply(Interval.of(direction.get(j)));
        value = value.add(p[i][j].multiply(pair));
      }
    }
    return shift.signum() >= 0 && value.isNegative() && descends(p, Interval.of(shift));
  }

  /** Whether {@code MᵀP + P M} is negative definite, where M is the Jacobian less the shift. */
  private boolean descends(Interval[][] p, Interval shift) {
    int n = p.length;
    Interval[][] m = new Interval[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        m[i][j] = enclose(field.jacobian(i, j)).subtract(i == j ? shift : Interval.ZERO);
      }
    }
    return Definiteness.surelyPositiveDefinite(
        n,
        (i, j) ->
            IntStream.range(0, n)
                .mapToObj(k -> m[k][i].multiply(p[k][j]).add(p[i][k].multiply(m[k][j])))
                .reduce(Interval.ZERO, Interval::add)
                .negate());
  }

  /** Requires a symmetric matrix with a row for each species, and encloses its entries. */
  Interval[][] symmetric(List<List<Rational>> matrix) {
    Obligations.requireLength(matrix, field.size(), "the matrix");
    matrix.forEach(row -> Obligations.requireLength(row, field.size(), "a row of the matrix"));
    require(
        all(i -> all(j -> matrix.get(i).get(j).equals(matrix.get(j).get(i)))),
        "symmetric",
        "the matrix is not symmetric");
    return matrix.stream()
        .map(row -> row.stream().map(Interval::of).toArray(Interval[]::new))
        .toArray(Interval[][]::new);
  }
}
