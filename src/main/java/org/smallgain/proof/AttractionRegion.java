package org.smallgain.proof;

import java.util.Arrays;
import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/**
 * A step that shows, for two species, that every start with {@code value(x) < level} tends to a
 * stable equilibrium. The region is convex and lies within {@link #box}.
 */
public sealed interface AttractionRegion permits VolterraRegion, QuadraticRegion {
  List<Range> equilibrium();

  Rational level();

  List<Range> box();

  /** A number that the Lyapunov function is not below, anywhere in a cell of the open quadrant. */
  double least(Interval[] cell);

  /** The Lyapunov function at positive abundances in the model's order, to within rounding. */
  default double value(double... abundances) {
    return least(Arrays.stream(abundances).mapToObj(Interval::of).toArray(Interval[]::new));
  }
}
