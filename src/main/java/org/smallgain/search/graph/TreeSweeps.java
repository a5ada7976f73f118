package org.smallgain.search.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph;

/**
 * The saturated equilibrium of a predator-prey forest in floating point, by principal pivoting.
 *
 * <p>Given who is present, everything on one side of a branch acts on the species at its end as a
 * change of growth rate (a drive) and of self-limitation (a load). A sweep passes these from the
 * leaves to the roots and back in linear time, and on the way makes each species present exactly if
 * it would grow when rare. No step depends on units.
 */
final class TreeSweeps {
  private static final int SURE_SWEEPS = 8;
  private static final int MOST_SWEEPS = 200;
  private static final double UNDERFLOW = 1e-280;

  private final int[] order;
  private final int[] stem;
  private final double[] rate;
  private final double[] ownLimitation;
  private final double[] largestEffect;
  private final double[] limitation;
  private final double[] fromStem;
  private final double[] onStem;
  private final BitSet present = new BitSet();
  private final SplittableRandom random = new SplittableRandom(1);

  // From the leaves' side, with the species' own terms. Size adds up the drive's terms unsigned.
  private final double[] drive;
  private final double[] load;
  private final double[] size;
  private final double[] gain;
  // From the stem's side.
  private final double[] stemDrive;
  private final double[] stemLoad;

  TreeSweeps(LotkaVolterra model, InteractionGraph forest) {
    int n = model.size();
    Matrix a = model.interactions();
    ownLimitation = new double[n];
    largestEffect = new double[n];
    limitation = new double[n];
    order = forest.pruningOrder();
    stem = new int[n];
    rate = new double[n];
    fromStem = new double[n];
    onStem = new double[n];
    for (int i = 0; i < n; i++) {
      stem[i] = forest.stem(i);
      rate[i] = model.rates().get(i).doubleValue();
      ownLimitation[i] = -a.get(i, i).doubleValue();
      if (stem[i] != InteractionGraph.NONE) {
        fromStem[i] = a.get(i, stem[i]).doubleValue();
        onStem[i] = a.get(stem[i], i).doubleValue();
        largestEffect[i] = Math.max(largestEffect[i], Math.abs(onStem[i]));
        largestEffect[stem[i]] = Math.max(largestEffect[stem[i]], Math.abs(fromStem[i]));
      }
    }
    drive = new double[n];
    load = new double[n];
    size = new double[n];
    gain = new double[n];
    stemDrive = new double[n];
    stemLoad = new double[n];
  }

  /**
   * Sweeps on from the last state until nobody changes, and says whether that happened. Changes
   * made together can cycle, so later ones are left to a coin.
   *
   * @param damping self-limitation added to each species, as a share of its largest effect
   * @param tolerance growth below this share of its terms counts as none
   */
  boolean settle(double damping, double tolerance) {
    Arrays.setAll(limitation, i -> ownLimitation[i] + damping * largestEffect[i]);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Cancellation.check();
      double chance = sweep < SURE_SWEEPS ? 1 : 0.5;
      if (up(tolerance, chance) + down(tolerance, chance) == 0) {
        return true;
      }
    }
    return false;
  }

  private int up(double tolerance, double chance) {
    int wrong = 0;
    System.arraycopy(rate, 0, drive, 0, rate.length);
    System.arraycopy(limitation, 0, load, 0, rate.length);
    Arrays.setAll(size, i -> Math.abs(rate[i]));
    for (int i : order) {
      wrong += review(i, tolerance, chance);
      gain[i] = present.get(i) ? 1 / load[i] : 0;
      if (stem[i] != InteractionGraph.NONE) {
        double passed = onStem[i] * gain[i];
        drive[stem[i]] += passed * drive[i];
        size[stem[i]] += Math.abs(passed * drive[i]);
        load[stem[i]] -= passed * fromStem[i];
      }
    }
    return wrong;
  }

  private int down(double tolerance, double chance) {
    int wrong = 0;
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      int p = stem[i];
      if (p != InteractionGraph.NONE) {
        double passed = onStem[i] * gain[i];
        double others = Math.max(load[p] + passed * fromStem[i], limitation[p]) + stemLoad[p];
        double returned = present.get(p) ? fromStem[i] / others : 0;
        stemDrive[i] = returned * (drive[p] - passed * drive[i] + stemDrive[p]);
        stemLoad[i] = -returned * onStem[i];
      }
      wrong += review(i, tolerance, chance);
    }
    return wrong;
  }

  /** Returns 1 if the species is on the wrong side. The gap between thresholds stops flicker. */
  private int review(int i, double tolerance, double chance) {
    boolean grows = growth(i) > threshold(i, tolerance) * (present.get(i) ? 1 : 2);
    if (grows == present.get(i)) {
      return 0;
    }
    if (random.nextDouble() < chance) {
      present.set(i, grows);
    }
    return 1;
  }

  private double growth(int i) {
    return drive[i] + stemDrive[i];
  }

  private double threshold(int i, double tolerance) {
    return tolerance * (size[i] + Math.abs(stemDrive[i])) + UNDERFLOW;
  }

  BitSet present() {
    return (BitSet) present.clone();
  }

  /** Whether the species is absent, but not clearly unable to invade. */
  boolean isTied(int i, double tolerance) {
    return !present.get(i) && growth(i) >= -threshold(i, tolerance);
  }

  /** The equilibrium, once settled. */
  double[] equilibrium() {
    double[] x = new double[rate.length];
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      x[i] =
          gain[i] * (drive[i] + (stem[i] == InteractionGraph.NONE ? 0 : fromStem[i] * x[stem[i]]));
    }
    return x;
  }
}
