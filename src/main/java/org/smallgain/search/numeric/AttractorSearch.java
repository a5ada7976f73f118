package org.smallgain.search.numeric;

import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Attractor;
import org.smallgain.proof.Location;
import org.smallgain.search.Draft;

/**
 * Locates the equilibrium once the remaining species are known to be diagonally stable: exactly if
 * the model is small, and otherwise by an enclosure. That works at any size if the survivors form a
 * forest or their diagonal dominates, and for up to 5,000 survivors if not.
 */
public final class AttractorSearch {
  private static final int SMALL_MODEL = 10;
  private static final int FEW_SURVIVORS = 5;
  private static final int DOMINANCE_FROM = 64;

  private AttractorSearch() {}

  /** Adds the step if it can. A model with no growth rates has no equilibrium to locate. */
  public static void locate(Draft draft) {
    LotkaVolterra model = draft.remainingFamily().orElseThrow().centre();
    if (model.growth().isEmpty()) {
      return;
    }
    ScaledModel scaled = ScaledModel.of(model);
    Optional<double[]> found = Complementarity.solve(scaled);
    if (found.isPresent()) {
      double[] x = found.get();
      boolean small = isSmall(draft.model().species().size(), Vectors.support(x).length);
      if ((!small && encloses(draft, scaled, x))
          || offerExact(draft, SaturatedSearch.near(model, scaled, x))) {
        return;
      }
    }
    offerExact(draft, SaturatedSearch.lemke(model));
  }

  /** Whether an equilibrium is cheap enough to give in exact numbers. */
  private static boolean isSmall(int species, int survivors) {
    return species <= SMALL_MODEL || survivors <= FEW_SURVIVORS;
  }

  private static boolean offerExact(Draft draft, Optional<List<Rational>> point) {
    return point.isPresent() && draft.offer(new Attractor(Location.exactly(point.get())));
  }

  private static boolean encloses(Draft draft, ScaledModel scaled, double[] x) {
    List<Rational> values = scaled.abundances(x, Decimals.FULL);
    ScaledModel face = scaled.restrict(Vectors.support(x));
    Optional<List<Rational>> dominance =
        face.size() < DOMINANCE_FROM
            ? Optional.empty()
            : MetzlerMatrix.comparison(face.a(), 0)
                .hurwitzWitness()
                .map(d -> face.abundances(d, 9));
    return (dominance.isPresent() && draft.offer(new Attractor(Location.near(values, dominance))))
        || draft.offer(new Attractor(Location.near(values, Optional.empty())));
  }
}
