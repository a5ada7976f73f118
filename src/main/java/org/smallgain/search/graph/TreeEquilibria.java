package org.smallgain.search.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.TreeEquilibrium;
import org.smallgain.search.Draft;

/** Finds the saturated equilibrium of a predator-prey forest too large for dense pivoting. */
final class TreeEquilibria {
  /** A worse-conditioned model needs a wider berth around ties. */
  private static final double[] TOLERANCES = {1e-12, 1e-9, 1e-6};

  /** With less and less damping, the survivors become those of the model itself. */
  private static final double[] DAMPINGS = {1e-2, 1e-4, 1e-6, 1e-8};

  private TreeEquilibria() {}

  /**
   * Locates the attractor of a self-limited forest, and says whether the checker agreed. Where a
   * chain magnifies rounding errors link by link, only exact numbers can do it.
   */
  static boolean locate(Draft draft, LotkaVolterra model, InteractionGraph forest) {
    return enclose(draft, model, forest)
        || exact(model, forest)
            .filter(x -> draft.offer(new GraphForcing(List.of(), x)))
            .isPresent();
  }

  private static boolean enclose(Draft draft, LotkaVolterra model, InteractionGraph forest) {
    TreeSweeps sweeps = new TreeSweeps(model, forest);
    for (double tolerance : TOLERANCES) {
      if (!sweeps.settle(0, tolerance)) {
        return false;
      }
      double[] x = sweeps.equilibrium();
      if (!Arrays.stream(x).allMatch(Double::isFinite)) {
        return false;
      }
      List<String> ties =
          IntStream.range(0, x.length)
              .filter(i -> sweeps.isTied(i, tolerance))
              .mapToObj(model.species()::get)
              .toList();
      List<Rational> estimate = Arrays.stream(x).mapToObj(Rational::near).toList();
      if (draft.offer(new TreeEquilibrium(estimate, ties))) {
        return true;
      }
    }
    return false;
  }

  /** The equilibrium in exact numbers, if they are short enough. Zero diagonals are allowed. */
  static Optional<List<Rational>> exact(LotkaVolterra model, InteractionGraph forest) {
    BitSet everyone = new BitSet();
    everyone.set(0, model.size());
    Set<BitSet> tried = new HashSet<>(Set.of(everyone));
    Optional<List<Rational>> found = saturatedOn(model, forest, everyone);
    TreeSweeps sweeps = new TreeSweeps(model, forest);
    for (int k = 0; k < DAMPINGS.length && found.isEmpty(); k++) {
      if (sweeps.settle(DAMPINGS[k], TOLERANCES[0]) && tried.add(sweeps.present())) {
        found = saturatedOn(model, forest, sweeps.present());
      }
    }
    return found;
  }

  private static Optional<List<Rational>> saturatedOn(
      LotkaVolterra model, InteractionGraph forest, BitSet present) {
    return ModularTreeSolver.solve(model, forest, present)
        .filter(x -> IntStream.range(0, x.size()).allMatch(i -> isSaturated(model, x, i)));
  }

  private static boolean isSaturated(LotkaVolterra model, List<Rational> x, int i) {
    int sign = model.interactions().row(i).signOfAffine(model.rates().get(i), x);
    return x.get(i).isZero() ? sign <= 0 : x.get(i).signum() > 0 && sign == 0;
  }
}
