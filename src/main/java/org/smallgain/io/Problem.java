package org.smallgain.io;

import java.util.function.Supplier;

/** A fault in some input, on its way to the code that knows which file it came from. */
final class Problem extends RuntimeException {
  Problem(String cause) {
    super(cause, null, false, false);
  }

  Problem(String place, String cause) {
    this(place + ": " + cause);
  }

  /** Runs a reader, and puts the name of its source before any problem. */
  static <T> T reporting(Object source, Supplier<T> reader) throws InputException {
    try {
      return reader.get();
    } catch (Problem e) {
      throw new InputException(source + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      throw new InputException(source + ": " + Limits.MEMORY);
    }
  }

  /** As {@link #reporting}, for a part of a larger input. */
  static <T> T within(Object part, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (Problem e) {
      throw new Problem(part + ": " + e.getMessage());
    }
  }
}
