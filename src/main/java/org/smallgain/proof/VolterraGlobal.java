package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.Span;

/** Volterra's function never rises on the quadrant. See {@code proofs/volterra.md}. */
@Rule("volterra")
public record VolterraGlobal(List<Range> equilibrium, List<Rational> weights)
    implements EquationStep {
  @Override
  public Facts check(Premises given) {
    VolterraFunction v = new VolterraFunction(given, equilibrium, weights);
    if (v.isConserved()) {
      return given.known.neutral(equilibrium);
    }
    Interval axis = new Interval(0, Double.POSITIVE_INFINITY);
    Interval[] quadrant = {axis, axis};
    require(
        v.state.isInterior()
            || (given.field.isSmoothNear(quadrant)
                && v.pull.stream().allMatch(f -> f.isContinuousNear(quadrant))),
        "axes",
        "the growth rates per head are not shown to be continuous up to the axes");
    for (int i = 0; i < 2; i++) {
      Formula pull = v.pull.get(i);
      require(
          !v.state.isAbsent(i)
              || v.state.sign(pull) < 0
              || v.state.exactly(pull).filter(Rational::isZero).isPresent(),
          "saturated",
          "%s may be able to invade",
          given.field.species().get(i));
    }
    require(
        v.fallsTermByTerm(List.of(Span.POSITIVE, Span.POSITIVE)) || v.fallsStrictly(),
        "descent",
        "Volterra's function is not shown to fall on the whole quadrant");
    return given.known.proved(equilibrium);
  }
}
