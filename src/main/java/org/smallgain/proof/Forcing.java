package org.smallgain.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * The species that must sit at a saturated equilibrium along any bounded solution on which
 * Volterra's function is level. See the forcing lemma in {@code proofs/graph.md}. Linear time.
 */
public final class Forcing {
  private final Matrix rows;
  private final Matrix columns;
  private final List<Rational> equilibrium;
  private final BitSet steady = new BitSet();
  private final BitSet pinned = new BitSet();
  private final List<Move> moves;

  /** A steady survivor, and the last of its neighbours to be pinned. */
  public record Move(int by, int forced) {}

  private Forcing(LotkaVolterra model, List<Rational> equilibrium) {
    this.rows = model.interactions();
    this.columns = rows.transpose();
    this.equilibrium = equilibrium;
    for (int i = 0; i < model.size(); i++) {
      Cancellation.check();
      pinned.set(i, rows.get(i, i).signum() < 0 || model.growthAt(i, equilibrium).signum() < 0);
    }
    steady.or(pinned);
    close(steady, true);
    moves = close(pinned, false);
  }

  /** Forces as far as it goes, for a model with growth rates and a saturated equilibrium of it. */
  public static Forcing of(LotkaVolterra model, List<Rational> equilibrium) {
    return new Forcing(model, equilibrium);
  }

  /** The species shown to be at their equilibrium values. */
  public BitSet pinned() {
    return (BitSet) pinned.clone();
  }

  /** How those that were not pinned from the start came to be, in order. */
  public List<Move> moves() {
    return List.copyOf(moves);
  }

  /**
   * Grows a set by the one species outside it that acts on a steady survivor; and, if asked, by any
   * species on which none outside it acts.
   */
  private List<Move> close(BitSet set, boolean withSurrounded) {
    List<Move> made = new ArrayList<>();
    int[] open = new int[rows.size()];
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = 0; i < open.length; i++) {
      open[i] = (int) outside(i, set).count();
      waiting.add(i);
    }
    while (!waiting.isEmpty()) {
      Cancellation.check();
      int i = waiting.remove();
      int joins;
      if (open[i] == 1 && steady.get(i) && equilibrium.get(i).signum() > 0) {
        joins = outside(i, set).findFirst().orElseThrow();
      } else if (withSurrounded && open[i] == 0 && !set.get(i)) {
        joins = i;
      } else {
        continue;
      }
      set.set(joins);
      made.add(new Move(i, joins));
      waiting.add(joins);
      Matrix.Row affected = columns.row(joins);
      for (int k = 0; k < affected.count(); k++) {
        open[affected.column(k)]--;
        waiting.add(affected.column(k));
      }
    }
    return made;
  }

  private IntStream outside(int i, BitSet set) {
    Matrix.Row row = rows.row(i);
    return IntStream.range(0, row.count()).map(row::column).filter(j -> !set.get(j));
  }
}
