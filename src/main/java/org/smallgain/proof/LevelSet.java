package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;

/** The obligations of a region of attraction, whichever function bounds it. */
final class LevelSet {
  private final AttractionRegion region;
  private final Interval[] centre;
  private final Interval[] box;
  private final double level;

  /** Requires that the box lies in the open quadrant, and holds the level set. */
  LevelSet(AttractionRegion region) {
    Obligations.requireLength(region.box(), 2, "the box");
    this.region = region;
    centre = region.equilibrium().stream().map(Range::toInterval).toArray(Interval[]::new);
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
    List<Formula> slopes =
        pull.stream().flatMap(f -> IntStream.range(0, 2).mapToObj(f::derivative)).toList();
    return slopes.stream().allMatch(Formula::isShort)
        && Subdivision.covers(
            box,
            cell ->
                region.least(cell) >= level
                        || isNegative(pull, slopes, cell)
                        || isDefinite(slopes, cell)
                    ? 1
                    : 0);
  }

  /**
   * By the mean value theorem, the pull at {@code m + e} is {@code pull(m) + D e}, where m is the
   * middle of the cell and D is among the slopes. The product is collected by powers of e.
   */
  private boolean isNegative(List<Formula> pull, List<Formula> slopes, Interval[] cell) {
    Interval[] middle = {Interval.of(cell[0].mid()), Interval.of(cell[1].mid())};
    Interval[] away = {middle[0].subtract(centre[0]), middle[1].subtract(centre[1])};
    Interval[] e = {cell[0].subtract(middle[0]), cell[1].subtract(middle[1])};
    List<Interval> d = slopes.stream().map(f -> f.enclose(cell)).toList();
    Interval value = d.get(1).add(d.get(2)).multiply(e[0]).multiply(e[1]);
    for (int j = 0; j < 2; j++) {
      Interval atMiddle = pull.get(j).enclose(middle);
      Interval linear =
          atMiddle.add(away[0].multiply(d.get(j))).add(away[1].multiply(d.get(2 + j)));
      value =
          value
              .add(away[j].multiply(atMiddle))
              .add(linear.add(d.get(3 * j).multiply(e[j])).multiply(e[j]));
    }
    return value.isNegative();
  }

  /** By the same theorem from x*: the pull's derivative is negative definite on the way. */
  private boolean isDefinite(List<Formula> slopes, Interval[] cell) {
    Interval[] way = {cell[0].hull(centre[0]), cell[1].hull(centre[1])};
    List<Interval> d = slopes.stream().map(f -> f.enclose(way)).toList();
    Interval cross = Interval.of(d.get(1).add(d.get(2)).magnitude());
    return d.get(0).isNegative()
        && Interval.of(4)
            .multiply(d.get(0))
            .multiply(d.get(3))
            .subtract(cross.multiply(cross))
            .isPositive();
  }
}
