package org.smallgain.search.refutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.BoundaryCycle;
import org.smallgain.proof.Face;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.MatrixGame;
import org.smallgain.search.numeric.Vectors;

/**
 * Looks for a sub-community whose boundary attracts and holds no saturated equilibrium. No outsider
 * may invade that boundary, so each candidate is grown from a pair by adding the invaders.
 */
final class CycleSearch {
  private CycleSearch() {}

  /** Takes the faces of the remaining species, and gives steps about the whole model. */
  static List<BoundaryCycle> find(
      LotkaVolterra whole, LotkaVolterra model, int[] remaining, List<Face> faces) {
    int n = model.size();
    List<BoundaryCycle> steps = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        for (int set = 1 << i | 1 << j; seen.add(set); ) {
          Cancellation.check();
          List<Face> boundary =
              BoundaryCycle.boundary(faces, set, model).stream().filter(f -> f.has(n)).toList();
          int invaders = invaders(boundary, set, n);
          if (invaders == 0 && boundary.stream().allMatch(Face::hasInvader)) {
            weights(boundary, set, n)
                .map(p -> Vectors.spread(p, remaining, whole.size()))
                .ifPresent(p -> steps.add(new BoundaryCycle(Decimals.of(p, 9))));
          }
          set |= invaders;
        }
      }
    }
    return steps;
  }

  private static int invaders(List<Face> boundary, int set, int n) {
    int invaders = 0;
    for (int outsider : Vectors.where(n, j -> (set >> j & 1) == 0)) {
      invaders |= boundary.stream().allMatch(face -> face.declines(outsider)) ? 0 : 1 << outsider;
    }
    return invaders;
  }

  private static Optional<double[]> weights(List<Face> boundary, int set, int n) {
    int[] members = Vectors.where(n, j -> (set >> j & 1) != 0);
    List<double[]> rows = new ArrayList<>();
    for (Face face : boundary) {
      for (Interval[] g : face.rates()) {
        rows.add(Vectors.of(members.length, k -> -g[members[k]].hi()));
      }
    }
    return rows.stream().anyMatch(row -> Vectors.support(row).length == 0)
        ? Optional.empty()
        : MatrixGame.winning(rows, members.length).map(p -> Vectors.spread(p, members, n));
  }
}
