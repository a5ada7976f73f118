package org.smallgain.io;

/** A file that cannot be read or written. The message names the file, the place and the cause. */
public final class InputException extends Exception {
  /** Takes the whole message, as a user should see it. */
  public InputException(String message) {
    super(message);
  }
}
