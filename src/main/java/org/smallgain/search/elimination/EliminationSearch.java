package org.smallgain.search.elimination;

import java.util.List;
import java.util.Optional;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Face;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.RestPoints;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Average Lyapunov functions: boundedness, who dies out and who persists. */
public final class EliminationSearch implements Search {
  /** Boundedness alone is not worth a longer wait. */
  private static final int LARGEST_FOR_BOUNDEDNESS = 14;

  private final boolean boundednessOnly;

  public EliminationSearch() {
    this(false);
  }

  private EliminationSearch(boolean boundednessOnly) {
    this.boundednessOnly = boundednessOnly;
  }

  /** The first move alone, which succeeds when every principal submatrix has a d. */
  public static Search ofInfinity() {
    Search search = new EliminationSearch(true);
    return draft ->
        draft.facts().bounded() || draft.model().species().size() > LARGEST_FOR_BOUNDEDNESS
            ? Stop.declined("boundedness is known, or the model is large")
            : search.extend(draft);
  }

  @Override
  public Stop extend(Draft draft) {
    Optional<LotkaVolterra> model =
        draft.remainingFamily().map(ModelFamily::centre).filter(m -> m.growth().isPresent());
    if (model.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models with growth rates");
    }
    int n = model.get().size();
    if (n > RestPoints.LARGEST) {
      return Stop.declined(n + " species remain; it takes " + RestPoints.LARGEST);
    }
    Facts before = draft.facts();
    List<Face> live;
    try {
      live = Elimination.live(before);
    } catch (Rejection rejection) {
      return Stop.declined(rejection.detail());
    }
    int kept = before.bounded() ? 1 << n : 0;
    int[] remaining = before.remaining();
    for (int k = 0; k < n; k++) {
      kept |= before.persists(remaining[k]) ? 1 << k : 0;
    }
    Moves moves = new Moves(live, n, kept);
    if (boundednessOnly) {
      moves.tryPersistence(1 << n);
    } else {
      moves.playOut();
    }
    if (!moves.bounded()) {
      return Stop.because("it could not show that the populations stay bounded");
    }
    if (!moves.made().isEmpty() && !draft.offer(new Elimination(moves.made()))) {
      return Stop.because("the checker turned its moves down: " + draft.lastRejection());
    }
    int left = draft.facts().remaining().length;
    return Stop.because(
        (left == n ? "it excludes no species" : "it leaves " + left + " of " + n + " species")
            + ", and neither Goh's test nor a graph criterion finishes the proof");
  }
}
