package org.smallgain.search.planar;

import org.smallgain.exact.Range;
import org.smallgain.proof.HsuLyapunov;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.equations.GauseWitness;

/** Hsu's Lyapunov function. It has no free parameter, so the checker's answer is the search. */
public final class HsuLyapunovSearch extends GauseSearch {
  @Override
  Stop coexistence(Draft draft, GauseWitness gause, Range threshold) {
    return outcome(draft, new HsuLyapunov(gause.hypotheses(), threshold));
  }
}
