package org.smallgain.search.elimination;

import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Elimination by average Lyapunov functions. */
public final class EliminationSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    return Stop.declined("the method is not built yet");
  }
}
