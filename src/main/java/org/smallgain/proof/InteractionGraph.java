package org.smallgain.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Forest;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/**
 * The graph of a matrix: a knot for each species, and a branch wherever one affects another.
 *
 * <p>Pruning removes knots with at most one branch, one at a time, until there is none. What is
 * left is the core: the loops and the paths between them. A forest has no core. The cost is nearly
 * linear in the number of entries.
 */
public final class InteractionGraph {
  /** The stem of a knot that had no neighbour left when it was pruned, or is in the core. */
  public static final int NONE = -1;

  private final Matrix matrix;
  private final List<Branch> branches = new ArrayList<>();
  private final boolean[] pruned;
  private final Forest forest;

  /** Two distinct species, with the entries {@code a_ij}, which is not zero, and {@code a_ji}. */
  public record Branch(int i, int j, Rational ij, Rational ji) {
    /** Whether one eats the other: the two effects have opposite signs. */
    public boolean isPredation() {
      return ij.signum() * ji.signum() < 0;
    }

    /** Whether only one of the two affects the other. */
    public boolean isIrreversible() {
      return ji.isZero();
    }

    /** Whether {@code a_ij a_ji ≤ 0}. */
    public boolean hasAllowedSigns() {
      return isPredation() || isIrreversible();
    }

    /** {@code c_i a_ij + c_j a_ji}: what these weights leave of the branch. */
    public Rational residue(Rational[] c) {
      return c[i].multiply(ij).add(c[j].multiply(ji));
    }
  }

  public InteractionGraph(Matrix matrix) {
    this.matrix = matrix;
    int n = matrix.size();
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      Matrix.Row row = matrix.row(i);
      for (int k = 0; k < row.count(); k++) {
        int j = row.column(k);
        Rational back = matrix.get(j, i);
        if (i < j || back.isZero()) {
          branches.add(new Branch(i, j, row.value(k), back));
        }
      }
    }
    forest = Forest.pruned(matrix);
    pruned = new boolean[n];
    for (int i : forest.leavesFirst()) {
      pruned[i] = true;
    }
  }

  public Matrix matrix() {
    return matrix;
  }

  public int size() {
    return matrix.size();
  }

  Forest forest() {
    return forest;
  }

  /** Each branch once. */
  public List<Branch> branches() {
    return Collections.unmodifiableList(branches);
  }

  /** Whether {@code a_ii < 0}. */
  public boolean isSelfLimited(int i) {
    return matrix.get(i, i).signum() < 0;
  }

  public boolean isForest() {
    return forest.isWhole();
  }

  /** The rising positions of the species in the core. */
  public int[] core() {
    return IntStream.range(0, size()).filter(i -> !pruned[i]).toArray();
  }

  public boolean isInCore(Branch branch) {
    return !pruned[branch.i] && !pruned[branch.j];
  }

  /** The species outside the core, each before its stem. */
  public int[] pruningOrder() {
    return forest.leavesFirst().clone();
  }

  /** The one neighbour that a knot had left when it was pruned, or {@link #NONE}. */
  public int stem(int i) {
    return forest.parent()[i];
  }
}
