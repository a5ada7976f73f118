package org.smallgain.search.smallgain;

import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** The monotone small-gain method. */
public final class SmallGainSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    return Stop.declined("the method is not built yet");
  }
}
