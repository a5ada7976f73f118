package org.smallgain.search.graph;

import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** The tree and loop criteria. */
public final class GraphSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    return Stop.declined("the method is not built yet");
  }
}
