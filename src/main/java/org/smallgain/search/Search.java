package org.smallgain.search;

/**
 * A method: it looks for witnesses, in floating point if it likes, and offers them to the checker.
 * Long loops call {@link org.smallgain.exact.Cancellation#check}, which is how a time limit stops
 * them. The same input gives the same steps: any randomness is seeded.
 */
@FunctionalInterface
public interface Search {
  /** Extends the draft as far as this method can, and says where it stopped. */
  Stop extend(Draft draft);
}
