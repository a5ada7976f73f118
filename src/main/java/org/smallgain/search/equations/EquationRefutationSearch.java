package org.smallgain.search.equations;

import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Equilibria of models given as equations. */
public final class EquationRefutationSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    return Stop.declined("the method is not built yet");
  }
}
