package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.model.VectorField;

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
