package org.smallgain.search.goh;

import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Goh's diagonal stability. */
public final class GohSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    return Stop.declined("the method is not built yet");
  }
}
