package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;

/** The obligations of a region of attraction, whichever function bounds it. */
final class LevelSet {
  private final AttractionRegion region;
  private final Interval[] box;
  private final double level;

  /** Requires that the box lies in the open quadrant, and holds the level set. */
  LevelSet(AttractionRegion region) {
    Obligations.requireLength(region.box(), 2, "the box");
    this.region = region;
    box = region.box().stream().map(Range::toInterval).toArray(Interval[]::new);
    level = Interval.of(region.level()).hi();
    require(region.level().signum() > 0, "positive", "the level is not positive");
    for (int i = 0; i < 2; i++) {
      Range side = region.box().get(i);
      require(
          box[i].isPositive() && box[i].isFinite() && side.contains(region.equilibrium().get(i)),
          "box",
          "the box must lie in the open quadrant, around the equilibrium");
    }
    for (int i = 0; i < 2; i++) {
      Range side = region.box().get(i);
      require(
          isOutside(i, side.lower()) && isOutside(i, side.upper()),
          "inside",
          "the region is not shown to lie within the box");
    }
  }

  private boolean isOutside(int i, Rational edge) {
    return Subdivision.covers(
        new Interval[] {box[1 - i]},
        along -> {
          Interval[] cell = {along[0], along[0]};
          cell[i] = Interval.of(edge);
          return region.least(cell) >= level ? 1 : 0;
        });
  }

  /** Whether {@code (x - x*) · pull < 0} in the region, except at x*, where the pull is zero. */
  boolean descends(List<Formula> pull) {
    Descent descent = new Descent(pull, region.equilibrium());
    return Subdivision.covers(
        box, cell -> region.least(cell) >= level || descent.holdsOn(cell) ? 1 : 0);
  }
}
