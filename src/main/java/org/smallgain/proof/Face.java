package org.smallgain.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;

/**
 * An open face of the simplex of shares that holds rest points. Of n species, bit n stands for the
 * constant, so a face that lacks it lies at infinity. See {@code proofs/elimination.md}.
 *
 * @param mask the members, a bit each
 * @param rates G at the face's one rest point, or at each vertex of its continuum of rest points;
 *     each is known up to a positive factor
 * @param isolated whether there is just one rest point
 */
public record Face(int mask, List<Interval[]> rates, boolean isolated) {
  public boolean has(int i) {
    return (mask >> i & 1) != 0;
  }

  /** The names of the species in the face. */
  public List<String> members(List<String> species) {
    return IntStream.range(0, species.size()).filter(this::has).mapToObj(species::get).toList();
  }

  /** Whether {@code G_i} is surely positive at every rest point. */
  public boolean grows(int i) {
    return rates.stream().allMatch(g -> g[i].isPositive());
  }

  /** Whether {@code G_i} is surely negative at every rest point. */
  public boolean declines(int i) {
    return rates.stream().allMatch(g -> g[i].isNegative());
  }

  /** Whether some one absent member surely grows at every rest point. */
  public boolean hasInvader() {
    return IntStream.range(0, rates.get(0).length).anyMatch(this::grows);
  }

  /** Whether {@code weightsᵀG} is surely positive at every rest point. */
  boolean rises(Interval[] weights) {
    for (Interval[] g : rates) {
      Interval sum = Interval.ZERO;
      for (int i = 0; i < g.length; i++) {
        sum = sum.add(weights[i].multiply(g[i]));
      }
      if (!sum.isPositive()) {
        return false;
      }
    }
    return true;
  }
}
