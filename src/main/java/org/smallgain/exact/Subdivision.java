package org.smallgain.exact;

import java.util.function.ToIntFunction;

/** Proves something on a box of non-negative reals by cutting it into cells, with bounded work. */
public final class Subdivision {
  private static final int MOST_CUTS = 5_000;
  private static final int MOST_CUTS_OF_A_SIDE = 100;
  private static final double STRIDE = 16;

  private final ToIntFunction<Interval[]> test;
  private int cutsLeft;

  private Subdivision(int mostCuts, ToIntFunction<Interval[]> test) {
    this.cutsLeft = mostCuts;
    this.test = test;
  }

  /**
   * Whether cells that pass were found to cover the box, whose sides may be unbounded.
   *
   * @param test positive if a cell passes, negative to give up, and zero to cut the cell
   */
  public static boolean covers(Interval[] box, ToIntFunction<Interval[]> test) {
    return covers(box, MOST_CUTS, test);
  }

  /** The same with fewer cuts, for a costly test. */
  public static boolean covers(Interval[] box, int mostCuts, ToIntFunction<Interval[]> test) {
    return new Subdivision(mostCuts, test).covers(box, 0);
  }

  private boolean covers(Interval[] cell, int depth) {
    Cancellation.check();
    int outcome = test.applyAsInt(cell);
    if (outcome != 0 || --cutsLeft < 0 || depth >= MOST_CUTS_OF_A_SIDE * cell.length) {
      return outcome > 0;
    }
    int side = depth % cell.length;
    double cut = cut(cell[side].lo(), cell[side].hi());
    Interval[] lower = cell.clone();
    Interval[] upper = cell.clone();
    lower[side] = new Interval(cell[side].lo(), cut);
    upper[side] = new Interval(cut, cell[side].hi());
    return covers(lower, depth + 1) && covers(upper, depth + 1);
  }

  /** A point of the side. Wide sides are cut by ratio, so that units hardly matter. */
  private static double cut(double lo, double hi) {
    double point;
    if (hi == Double.POSITIVE_INFINITY) {
      point = lo == 0 ? 1 : lo * STRIDE;
    } else {
      point = lo == 0 ? hi / STRIDE : Math.sqrt(lo) * Math.sqrt(hi);
    }
    return Math.max(lo, Math.min(point, Math.min(hi, Double.MAX_VALUE)));
  }
}
