package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.VerifiedSolve;
import org.smallgain.model.LotkaVolterra;

/**
 * Encloses the attractor of a self-limited forest in linear time, with no weights. The error of an
 * estimate solves a linear system on the forest, which is eliminated from the leaves in intervals.
 *
 * @param estimate zero for a species said to be absent, and for a tie
 * @param ties the species too close to the threshold of invasion to be called present or absent
 */
@Rule("tree-equilibrium")
public record TreeEquilibrium(List<Rational> estimate, List<String> ties) implements GraphStep {
  public TreeEquilibrium {
    estimate = List.copyOf(estimate);
    ties = List.copyOf(ties);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remainingWithGrowth(known);
    List<String> names = model.species();
    // With no weights given, this passes only for a forest.
    InteractionGraph graph = GraphObligations.requireDissipative(model, List.of());
    GraphObligations.requireSelfLimited(graph, names);
    Obligations.requireNonNegative(estimate, names, "the estimate");
    BitSet tied = Obligations.positionSet(ties, names);
    tied.stream()
        .forEach(i -> require(estimate.get(i).isZero(), "ties", "%s is not 0", names.get(i)));
    Interval[] growth = new Interval[model.size()];
    Arrays.setAll(growth, i -> growthAtEstimate(model, i, tied.get(i)));
    Interval[] error = error(graph, growth, tied);
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < model.size(); i++) {
      Cancellation.check();
      Interval x = Interval.of(estimate.get(i)).add(error[i]);
      require(x.isFinite(), "finite", "the enclosure of %s overflows", names.get(i));
      if (tied.get(i)) {
        x = new Interval(0, x.magnitude());
      } else if (estimate.get(i).isZero()) {
        Interval rate = model.interactions().row(i).affine(growth[i], error);
        require(rate.hi() <= 0, "absent", "%s may be able to invade", names.get(i));
      } else {
        require(x.isPositive(), "present", "%s may be absent", names.get(i));
      }
      ranges.add(Range.of(x));
    }
    return known.proved(ranges);
  }

  /** At a tie the sum is exact, so that a species with nothing to live on is exactly absent. */
  private Interval growthAtEstimate(LotkaVolterra model, int i, boolean tied) {
    Cancellation.check();
    return tied
        ? Interval.of(model.growthAt(i, estimate))
        : model.interactions().row(i).encloseAffine(model.rates().get(i), estimate);
  }

  /** Solves {@code A e = −g(y)}, except that e is zero for an absent species, and maybe a tie. */
  private Interval[] error(InteractionGraph graph, Interval[] growth, BitSet tied) {
    return VerifiedSolve.byLeaves(
        graph.forest(),
        graph.matrix(),
        Arrays.stream(growth).map(Interval::negate).toArray(Interval[]::new),
        (i, value, pivot) -> {
          if (tied.get(i)) {
            return value.divide(pivot).hull(Interval.ZERO);
          }
          return estimate.get(i).isZero() ? Interval.ZERO : value.divide(pivot);
        });
  }
}
