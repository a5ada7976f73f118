package org.smallgain.search.refutation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.FailingGrowth;
import org.smallgain.proof.Location;
import org.smallgain.proof.Step;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.Spectrum;
import org.smallgain.search.numeric.Vectors;

/**
 * For a model with no growth rates, looks for an r that fails. Any {@code x ≥ 0} is a strictly
 * saturated equilibrium for some r, so it is enough to find one that is unstable, or a singular
 * principal submatrix. Small supports go first, since they are the easiest to understand.
 */
public final class FailingGrowthSearch implements Search {
  /** The work that may be spent, counting the cube of each matrix's size. */
  private static final double BUDGET = 3e7;

  private static final int MOST_SUBSETS = 40_000;
  private static final int MOST_CLIMBS = 4_000;
  private static final int LARGEST_CLIMB = 200;

  @Override
  public Stop extend(Draft draft) {
    Optional<LotkaVolterra> model = draft.remaining().filter(m -> m.growth().isEmpty());
    if (model.isEmpty() || model.get().size() > RefutationSearch.LARGEST) {
      return Stop.declined("it is for small Lotka-Volterra models with no growth rates");
    }
    Trial trial = new Trial(draft, model.get(), ScaledModel.of(model.get()));
    return trial.everySmallSupport() || trial.climb()
        ? Stop.DECIDED
        : Stop.because("it found no growth rates that fail");
  }

  private record Trial(Draft draft, LotkaVolterra model, ScaledModel scaled) {
    /** All species are equally abundant, which finds every negative or zero minor. */
    boolean everySmallSupport() {
      int n = model.size();
      double tried = 0;
      double count = 1;
      for (int size = 1; size <= n; size++) {
        count = count * (n - size + 1) / size;
        tried += count;
        if (size > 1 && tried > MOST_SUBSETS) {
          return false;
        }
        for (int[] support : new Combinations(n, size)) {
          if (fails(Vectors.spread(Vectors.of(size, k -> 1), support, n))) {
            return true;
          }
        }
      }
      return false;
    }

    /**
     * A seeded random ascent of the growth of the worst mode, against that of the rarest species.
     */
    boolean climb() {
      int n = model.size();
      if (n > LARGEST_CLIMB) {
        return false;
      }
      Random random = new Random(1);
      double[] x = Vectors.of(n, i -> 1);
      double best = Double.NEGATIVE_INFINITY;
      int climbs = (int) Math.min(MOST_CLIMBS, BUDGET / n / n / n);
      for (int step = 0; step < climbs; step++) {
        boolean afresh = step % 100 == 99;
        double[] last = x;
        double[] next =
            step == 0
                ? x
                : Vectors.of(
                    n,
                    i ->
                        afresh
                            ? Math.exp(2 * random.nextGaussian())
                            : last[i] * Math.exp(0.4 * random.nextGaussian()));
        double value = abscissa(next) / Arrays.stream(next).min().orElseThrow();
        if (value > 0 && fails(next)) {
          return true;
        }
        if (afresh || value > best) {
          best = value;
          x = next;
        }
      }
      return false;
    }

    private double abscissa(double[] x) {
      int[] support = Vectors.support(x);
      return Spectrum.abscissa(
          scaled.a().principal(support).map((i, j, value) -> value * x[support[j]]).toDense());
    }

    private boolean fails(double[] guess) {
      Cancellation.check();
      if (!(abscissa(guess) > -1e-9 * Vectors.largest(guess))) {
        return false;
      }
      List<Rational> x = scaled.abundances(guess, 4);
      int[] support = Vectors.support(guess);
      List<Rational> growth =
          IntStream.range(0, x.size())
              .mapToObj(
                  i ->
                      model
                          .interactions()
                          .row(i)
                          .affine(x.get(i).isZero() ? Rational.ONE : Rational.ZERO, x)
                          .negate())
              .toList();
      LotkaVolterra chosen = model.withGrowth(growth);
      if (support.length <= SaturatedSearch.LARGEST_EXACT) {
        List<State> flat = State.withNeighbour(chosen, support, x);
        if (flat.size() > 1) {
          return accepts(
              growth, new AlternativeStates(flat.get(0).location(), flat.get(1).location()));
        }
      }
      return Instability.offer(
          new State(chosen, Location.exactly(x)), step -> accepts(growth, step));
    }

    private boolean accepts(List<Rational> growth, Step step) {
      return draft.offer(new FailingGrowth(growth, step));
    }
  }
}
