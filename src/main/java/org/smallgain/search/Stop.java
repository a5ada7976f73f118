package org.smallgain.search;

/**
 * Why a search returned. It has no say in the verdict, which comes from the draft's facts.
 *
 * @param applicable false if the model is of a kind or size that the method does not take
 * @param reason a clause in lower case with no full stop, such as "the graph has two loops"
 */
public record Stop(boolean applicable, String reason) {
  /** The checker has reached a verdict. */
  public static final Stop DECIDED = new Stop(true, "it reached the verdict");

  /** The method ran, and ended short of a verdict. */
  public static Stop because(String reason) {
    return new Stop(true, reason);
  }

  /** The method did not run. */
  public static Stop declined(String reason) {
    return new Stop(false, reason);
  }
}
