package org.smallgain.search.polynomial;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Polynomial Lyapunov functions of rising degree, for the species that earlier steps left. */
public final class PolynomialSearch implements Search {
  private static final int REMEMBERED = 128;

  /**
   * The latest proposals, least recently used first. Many sub-communities of one model leave the
   * same species. A proposal depends on nothing but its key, and is checked anew at every use.
   */
  private static final Map<Numbers, Proposal> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>(REMEMBERED, 0.75f, /* accessOrder= */ true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Numbers, Proposal> eldest) {
              return size() > REMEMBERED;
            }
          });

  private record Numbers(List<Rational> growth, Matrix interactions) {}

  @Override
  public Stop extend(Draft draft) {
    if (draft.decided()) {
      return Stop.DECIDED;
    }
    Optional<LotkaVolterra> remaining = draft.remaining().filter(m -> m.growth().isPresent());
    if (remaining.isEmpty()) {
      return Stop.declined("it needs a Lotka-Volterra model with growth rates");
    }
    LotkaVolterra model = remaining.get();
    if (model.size() == 0 || model.size() > Proposal.MOST_SPECIES) {
      return Stop.declined(
          "it takes 1 to %s species, and %s remain".formatted(Proposal.MOST_SPECIES, model.size()));
    }
    Numbers key = new Numbers(model.rates(), model.interactions());
    Proposal proposal = RECENT.get(key);
    if (proposal == null) {
      proposal = Proposal.of(model);
      RECENT.put(key, proposal);
    }
    return proposal.step().isEmpty() || draft.offer(proposal.step().get())
        ? proposal.stop()
        : Stop.because(draft.lastRejection());
  }
}
