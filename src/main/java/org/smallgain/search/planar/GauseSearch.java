package org.smallgain.search.planar;

import org.smallgain.exact.Range;
import org.smallgain.model.VectorField;
import org.smallgain.proof.GausePermanence;
import org.smallgain.proof.PredatorFree;
import org.smallgain.proof.Step;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.equations.FieldSearch;
import org.smallgain.search.equations.GauseWitness;

/** What the two methods for Gause's form share: the hypotheses, and the case of no coexistence. */
abstract class GauseSearch implements FieldSearch {
  /** Offers the method's own step, for a predator that breaks even below the capacity. */
  abstract Stop coexistence(Draft draft, GauseWitness gause, Range threshold);

  @Override
  public Stop extend(Draft draft, VectorField field) {
    if (field.size() != 2) {
      return Stop.declined("the method is for two species");
    }
    return FieldSearch.undefined(field)
        .or(() -> GauseWitness.of(field).map(gause -> extend(draft, gause)))
        .orElse(Stop.declined(GauseWitness.MISSING));
  }

  private Stop extend(Draft draft, GauseWitness gause) {
    if (gause.threshold().isEmpty()) {
      return outcome(draft, new PredatorFree(gause.hypotheses()));
    }
    Stop stop = coexistence(draft, gause, gause.threshold().get());
    if (!draft.facts().bounded()
        && !draft.offer(new GausePermanence(gause.hypotheses(), gause.threshold().get()))) {
      return Stop.because(draft.lastRejection());
    }
    return stop;
  }

  static Stop outcome(Draft draft, Step step) {
    return draft.offer(step) ? Stop.DECIDED : Stop.because(draft.lastRejection());
  }
}
