package org.smallgain.search.family;

import org.smallgain.proof.SignStable;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.AttractorSearch;

/** The one graph criterion that survives uncertainty. The checker needs no witness for it. */
public final class SignStableSearch implements Search {
  @Override
  public Stop extend(Draft draft) {
    if (!draft.offer(new SignStable())) {
      return Stop.declined("under uncertainty it needs a tree of self-limited predators and prey");
    }
    AttractorSearch.locate(draft);
    return Stop.DECIDED;
  }
}
