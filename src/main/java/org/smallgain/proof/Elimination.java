package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * Rules out rest points by average Lyapunov functions, and so shows that the model is bounded, who
 * dies out and who persists. See {@code proofs/elimination.md}.
 */
@Rule("elimination")
public record Elimination(List<Move> moves) implements CommunityStep {
  public Elimination {
    moves = List.copyOf(moves);
  }

  /**
   * A function {@code Σ w_i ln z_i} of the shares that rises on average. With one negative weight,
   * that species dies out. With none, those of positive weight persist.
   *
   * @param weights one for each remaining species, and last one for the constant
   */
  public record Move(List<Rational> weights) {
    public Move {
      weights = List.copyOf(weights);
    }

    /** The positions, a bit each, whose weight has this sign. */
    public int mask(int sign) {
      int mask = 0;
      for (int i = 0; i < weights.size(); i++) {
        mask |= weights.get(i).signum() == sign ? 1 << i : 0;
      }
      return mask;
    }
  }

  /**
   * The faces of the remaining species that the facts leave in play.
   *
   * @throws Rejection if they are too many to list
   */
  public static List<Face> live(Facts known) {
    int[] remaining = known.remaining();
    List<Face> live =
        new ArrayList<>(
            RestPoints.of(
                Obligations.growing(Obligations.remainingFamily(known)), !known.bounded()));
    for (int k = 0; k < remaining.length; k++) {
      int species = k;
      live.removeIf(face -> known.persists(remaining[species]) && !face.has(species));
    }
    return live;
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remainingFamily(known).centre();
    int n = model.size();
    List<Face> live = live(known);
    int lost = 0;
    int kept = known.bounded() ? 1 << n : 0;
    for (Move move : moves) {
      Cancellation.check();
      Obligations.requireLength(move.weights, n + 1, "a move");
      int falling = move.mask(-1);
      int staying = falling == 0 ? move.mask(1) : 0;
      require(
          Integer.bitCount(falling) <= 1 && falling != 1 << n,
          "signs",
          "only one weight may be negative, and not the constant's");
      Interval[] weights = move.weights.stream().map(Interval::of).toArray(Interval[]::new);
      for (Face face : live) {
        boolean exempt = falling == 0 && (face.mask() & staying) == staying;
        if (!exempt && !face.rises(weights)) {
          throw new Rejection(
              falling == 0 ? "persists" : "dies-out",
              "the function need not rise at the rest point of "
                  + face.members(model.species())
                  + (face.has(n) ? "" : " at infinity"));
        }
      }
      live.removeIf(face -> (face.mask() & falling) != 0 || (face.mask() & staying) != staying);
      lost |= falling;
      kept |= staying;
    }
    require(kept >> n != 0, "bounded", "the constant is not shown to persist");
    return known
        .withBounded()
        .withPersistence(inWholeModel(kept, known))
        .withExclusion(inWholeModel(lost, known));
  }

  private static BitSet inWholeModel(int mask, Facts known) {
    int[] remaining = known.remaining();
    BitSet species = new BitSet();
    for (int k = 0; k < remaining.length; k++) {
      species.set(remaining[k], (mask >> k & 1) != 0);
    }
    return species;
  }
}
