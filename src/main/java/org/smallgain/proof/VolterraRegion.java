package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Span;

/** A level set of Volterra's function is attracted. See {@code proofs/volterra.md}. */
@Rule("volterra-region")
public record VolterraRegion(
    List<Range> equilibrium, List<Rational> weights, Rational level, List<Range> box)
    implements EquationStep, AttractionRegion {
  @Override
  public Facts check(Premises given) {
    VolterraFunction v = new VolterraFunction(given, equilibrium, weights);
    LevelSet set = new LevelSet(this);
    require(
        v.fallsTermByTerm(box.stream().map(side -> Span.of(side.lower(), side.upper())).toList())
            || set.descends(v.pull),
        "descent",
        "Volterra's function is not shown to fall on the whole region");
    return given.known.withLocalStability();
  }

  @Override
  public double least(Interval[] cell) {
    Interval sum = Interval.ZERO;
    for (int i = 0; i < 2; i++) {
      Interval centre = equilibrium.get(i).toInterval();
      if (cell[i].hi() < centre.lo() || cell[i].lo() > centre.hi()) {
        // Each term rises away from the equilibrium, so the nearer end has the least.
        Interval x = Interval.of(cell[i].hi() < centre.lo() ? cell[i].hi() : cell[i].lo());
        Interval term =
            x.subtract(centre).subtract(centre.multiply(IntervalFunctions.log(x.divide(centre))));
        sum = sum.add(Interval.of(weights.get(i)).multiply(term));
      }
    }
    return sum.lo();
  }
}
