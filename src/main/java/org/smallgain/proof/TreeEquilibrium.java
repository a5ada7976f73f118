package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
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
        Interval rate = shifted(growth[i], model.interactions().row(i), error);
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
    if (tied) {
      return Interval.of(model.growthAt(i, estimate));
    }
    Matrix.Row row = model.interactions().row(i);
    return Sums.enclose(
        model.rates().get(i), row.count(), row::value, k -> estimate.get(row.column(k)));
  }

  private static Interval shifted(Interval growth, Matrix.Row row, Interval[] error) {
    Interval sum = growth;
    for (int k = 0; k < row.count(); k++) {
      sum = sum.add(Interval.of(row.value(k)).multiply(error[row.column(k)]));
    }
    return sum;
  }

  /** Reduces each equation to {@code e_i = gain_i (drive_i + a_ip e_p)}, p being i's stem. */
  private Interval[] error(InteractionGraph graph, Interval[] growth, BitSet tied) {
    Matrix a = graph.matrix();
    int[] order = graph.pruningOrder();
    Interval[] drive = growth.clone();
    Interval[] gain = new Interval[order.length];
    Interval[] pivot = new Interval[order.length];
    Arrays.setAll(pivot, i -> Interval.of(a.get(i, i)).negate());
    for (int i : order) {
      Cancellation.check();
      gain[i] = Interval.ONE.divide(pivot[i]);
      if (estimate.get(i).isZero()) {
        gain[i] = tied.get(i) ? gain[i].hull(Interval.ZERO) : Interval.ZERO;
      }
      int p = graph.stem(i);
      if (p != InteractionGraph.NONE) {
        Interval passed = Interval.of(a.get(p, i)).multiply(gain[i]);
        drive[p] = drive[p].add(passed.multiply(drive[i]));
        pivot[p] = pivot[p].subtract(passed.multiply(Interval.of(a.get(i, p))));
      }
    }
    Interval[] error = new Interval[order.length];
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      int p = graph.stem(i);
      Interval fromStem =
          p == InteractionGraph.NONE ? Interval.ZERO : Interval.of(a.get(i, p)).multiply(error[p]);
      error[i] = gain[i].multiply(drive[i].add(fromStem));
    }
    return error;
  }
}
