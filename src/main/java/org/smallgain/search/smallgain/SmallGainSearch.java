package org.smallgain.search.smallgain;

import java.util.Optional;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Dominance;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.AttractorSearch;
import org.smallgain.search.numeric.MetzlerMatrix;
import org.smallgain.search.numeric.ScaledModel;

/**
 * The monotone small-gain theorem, for any sign pattern. The loop gain is tested on all species,
 * and if it is too large, again on those that the bracket leaves.
 */
public final class SmallGainSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    Optional<ModelFamily> model = draft.remainingFamily();
    if (model.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models");
    }
    if (finish(draft, model.get())) {
      return Stop.DECIDED;
    }
    if (model.get().centre().growth().isEmpty()) {
      return Stop.because("the loop gain is not below 1");
    }
    Stop stop = new BracketSearch().extend(draft);
    ModelFamily left = draft.remainingFamily().orElseThrow();
    return left.centre().size() < model.get().centre().size() && finish(draft, left)
        ? Stop.DECIDED
        : stop;
  }

  private static boolean finish(Draft draft, ModelFamily family) {
    ScaledModel scaled = ScaledModel.of(family.centre());
    MetzlerMatrix loop = MetzlerMatrix.comparison(scaled.a(), family.share().doubleValue());
    boolean proved =
        HurwitzWitness.find(loop, scaled, () -> Dominance.comparison(family))
            .filter(d -> draft.offer(new Dominance(d)))
            .isPresent();
    if (proved) {
      AttractorSearch.locate(draft);
    }
    return proved;
  }
}
