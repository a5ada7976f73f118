package org.smallgain.search.smallgain;

import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;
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
    Optional<LotkaVolterra> model = draft.remaining();
    if (model.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models");
    }
    if (finish(draft, model.get())) {
      return Stop.DECIDED;
    }
    if (model.get().growth().isEmpty()) {
      return Stop.because("the loop gain is not below 1");
    }
    Stop stop = new BracketSearch().extend(draft);
    LotkaVolterra left = draft.remaining().orElseThrow();
    return left.size() < model.get().size() && finish(draft, left) ? Stop.DECIDED : stop;
  }

  private static boolean finish(Draft draft, LotkaVolterra model) {
    ScaledModel scaled = ScaledModel.of(model);
    boolean proved =
        HurwitzWitness.find(MetzlerMatrix.comparison(scaled.a()), scaled, () -> comparison(model))
            .filter(d -> draft.offer(new Dominance(d)))
            .isPresent();
    if (proved) {
      AttractorSearch.locate(draft);
    }
    return proved;
  }

  /** The exact {@code M + N}. */
  static Matrix comparison(LotkaVolterra model) {
    return model.interactions().map((i, j, value) -> i == j ? value : value.abs());
  }
}
