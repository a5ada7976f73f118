package org.smallgain.search.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Face;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.MatrixGame;
import org.smallgain.search.numeric.Vectors;

/** Makes moves until none is left. Each is a matrix game against the live rest points. */
final class Moves {
  private static final int MOST_FOR_PAIRS = 8;

  private final List<Face> live;
  private final int n;
  private final List<Elimination.Move> made = new ArrayList<>();
  private int kept;
  private int lost;

  /** Takes the live faces of n species, and the bits of those known to persist. */
  Moves(List<Face> live, int n, int kept) {
    this.live = new ArrayList<>(live);
    this.n = n;
    this.kept = kept;
  }

  List<Elimination.Move> made() {
    return made;
  }

  boolean bounded() {
    return kept >> n != 0;
  }

  private int open() {
    return (2 << n) - 1 & ~kept & ~lost;
  }

  /** Prefers moves that need no linear program, since each move makes the next program smaller. */
  void playOut() {
    boolean moved = true;
    while (moved) {
      moved = singles(false) || singles(true) || sets();
    }
  }

  private boolean singles(boolean weighted) {
    boolean moved = false;
    for (int i = n; i >= 0; i--) {
      if ((open() >> i & 1) != 0) {
        moved |= weighted ? i < n && tryExclusion(i, ~kept) : trySimple(i);
      }
    }
    return moved;
  }

  private boolean trySimple(int i) {
    return tryPersistence(1 << i) || (i < n && tryExclusion(i, 0));
  }

  /** All species still in doubt together, then all but one, then pairs. */
  private boolean sets() {
    int open = open();
    int[] members = Vectors.where(n + 1, i -> (open >> i & 1) != 0);
    if (members.length < 2 || tryPersistence(open)) {
      return members.length >= 2;
    }
    for (int i : members) {
      if (tryPersistence(open & ~(1 << i))) {
        return true;
      }
      for (int j : members) {
        if (j < i && members.length <= MOST_FOR_PAIRS && tryPersistence(1 << i | 1 << j)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean tryPersistence(int set) {
    if (!play(live.stream().filter(face -> (face.mask() & set) != set).toList(), set, -1)) {
      return false;
    }
    kept |= set;
    live.removeIf(face -> (face.mask() & set) != set);
    return true;
  }

  private boolean tryExclusion(int i, int rivals) {
    if (!play(live, (rivals & ((2 << n) - 1)) | 1 << i, i)) {
      return false;
    }
    lost |= 1 << i;
    live.removeIf(face -> face.has(i));
    return true;
  }

  /** Looks for weights on a set, negative at most for one member, that rise at all these faces. */
  private boolean play(List<Face> faces, int set, int falling) {
    Cancellation.check();
    int[] members = Vectors.where(n + 1, i -> (set >> i & 1) != 0);
    List<double[]> rows = new ArrayList<>();
    for (Face face : faces) {
      for (Interval[] g : face.rates()) {
        double[] row =
            Vectors.of(
                members.length, k -> members[k] == falling ? -g[falling].hi() : g[members[k]].lo());
        if (Vectors.support(row).length == 0) {
          return false;
        }
        rows.add(row);
      }
    }
    Optional<double[]> weights =
        members.length == 1
            ? Optional.of(new double[] {1})
            : MatrixGame.winning(rows, members.length);
    weights.ifPresent(w -> record(shortened(w, rows), members, falling));
    return weights.isPresent();
  }

  /** The weights with the largest at 1, to three digits if those will do. */
  private static double[] shortened(double[] weights, List<double[]> rows) {
    double[] full = Vectors.of(weights.length, k -> weights[k] / Vectors.largest(weights));
    double[] brief = Vectors.of(full.length, k -> Decimals.of(full[k], 3).doubleValue());
    return rows.stream().allMatch(row -> Vectors.dot(row, brief) > Vectors.dot(row, full) / 2)
        ? brief
        : full;
  }

  private void record(double[] weights, int[] members, int falling) {
    double[] signed =
        Vectors.of(members.length, k -> members[k] == falling ? -weights[k] : weights[k]);
    made.add(
        new Elimination.Move(Decimals.of(Vectors.spread(signed, members, n + 1), Decimals.FULL)));
  }
}
