package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * Some trajectories approach the boundary of a sub-community, where no equilibrium is saturated, so
 * they never settle: an attracting heteroclinic cycle, for one.
 *
 * @param p positive on the sub-community, and zero elsewhere
 */
@Rule("boundary-cycle")
public record BoundaryCycle(List<Rational> p) implements RefutationStep {
  public BoundaryCycle {
    p = List.copyOf(p);
  }

  /** Those faces of a sub-community's boundary that count: the origin does not if it repels. */
  public static List<Face> boundary(List<Face> all, int set, LotkaVolterra model) {
    int constant = 1 << model.size();
    boolean repels =
        IntStream.range(0, model.size())
            .allMatch(i -> (set >> i & 1) == 0 || model.rates().get(i).signum() > 0);
    return all.stream()
        .filter(face -> (face.mask() & ~(set | constant)) == 0 && (face.mask() & set) != set)
        .filter(face -> !(repels && face.mask() == constant))
        .toList();
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.withGrowth(known);
    int n = model.size();
    Obligations.requireNonNegative(p, model.species(), "p");
    List<Face> all = RestPoints.of(model, true);
    int set = IntStream.range(0, n).map(i -> p.get(i).isZero() ? 0 : 1 << i).sum();
    require(Integer.bitCount(set) >= 2, "non-zero", "p must be positive for two species or more");
    Interval[] weights = new Interval[n + 1];
    Arrays.setAll(weights, i -> i < n ? Interval.of(p.get(i)).negate() : Interval.ZERO);
    for (Face face : boundary(all, set, model)) {
      List<String> members = face.members(model.species());
      if (face.has(n)) {
        require(face.rises(weights), "attracts", "p'g need not be negative at %s", members);
        require(
            IntStream.range(0, n).allMatch(j -> (set >> j & 1) != 0 || face.declines(j)),
            "closed",
            "an outsider may invade %s",
            members);
        require(face.hasInvader(), "invader", "%s may resist invasion", members);
      } else {
        require(face.grows(n), "bounded", "%s may grow without bound", members);
      }
    }
    return known.refuted();
  }
}
