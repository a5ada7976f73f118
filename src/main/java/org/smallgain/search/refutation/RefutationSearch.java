package org.smallgain.search.refutation;

import java.util.List;
import java.util.Optional;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Face;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.RestPoints;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/**
 * Looks for a proof that a Lotka-Volterra model is not globally stable. A small model's rest points
 * are listed. A large one's are sought by pivoting and simulation, and listed too if they can be.
 */
public final class RefutationSearch implements Search {
  /** Every candidate costs dense solves. */
  static final int LARGEST = 2_000;

  private static final int LIST_AT_ONCE = 12;

  @Override
  public Stop extend(Draft draft) {
    Optional<LotkaVolterra> remaining = draft.remaining();
    if (remaining.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models");
    }
    LotkaVolterra model = remaining.get();
    if (model.size() > LARGEST) {
      return Stop.declined(model.size() + " species remain; it takes " + LARGEST);
    }
    if (model.growth().isEmpty()) {
      return new FailingGrowthSearch().extend(draft);
    }
    Witnesses witnesses = new Witnesses(draft);
    boolean small = model.size() <= LIST_AT_ONCE;
    if (!small && witnesses.fromCandidates()) {
      return Stop.DECIDED;
    }
    List<Face> faces;
    try {
      faces = RestPoints.of(model, !draft.facts().bounded());
    } catch (Rejection tooMany) {
      return small && witnesses.fromCandidates()
          ? Stop.DECIDED
          : Stop.because("pivoting and simulation found no witness");
    }
    return witnesses.fromList(faces)
        ? Stop.DECIDED
        : Stop.because("the list of all equilibria holds no witness");
  }
}
