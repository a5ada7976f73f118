package org.smallgain.proof;

/** An obligation of a rule that does not hold. */
public final class Rejection extends RuntimeException {
  private final String place;
  private final String obligation;
  private final String detail;

  Rejection(String obligation, String detail) {
    this("", obligation, detail);
  }

  private Rejection(String place, String obligation, String detail) {
    super(place + "obligation '" + obligation + "' fails: " + detail, null, false, false);
    this.place = place;
    this.obligation = obligation;
    this.detail = detail;
  }

  /** The obligation's name on its rule's page in {@code proofs/}. */
  public String obligation() {
    return obligation;
  }

  /** What is wrong, in words. */
  public String detail() {
    return detail;
  }

  Rejection within(String outer) {
    return new Rejection(outer + ": " + place, obligation, detail);
  }
}
