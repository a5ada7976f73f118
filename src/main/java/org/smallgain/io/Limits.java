package org.smallgain.io;

/** The limits on input, as stated in {@code docs/models.md}. */
final class Limits {
  static final int FILE_BYTES = 1 << 30;
  static final int DENSE_SPECIES = 10_000;
  static final int SPECIES = 2_000_000;
  static final int NESTING = 64;
  static final int ALIASED_VALUES = 1_000_000;
  static final int NAME_LENGTH = 1_000;
  static final String MEMORY =
      "too large for the memory that Java was given; give it more, as in JAVA_OPTS=-Xmx8g";

  /** Parsed text takes at least this many times its own size. */
  private static final int GROWTH_IN_MEMORY = 6;

  private static final int BYTES_PER_WORD = 80;

  private Limits() {}

  /** The most bytes of text that could be read now. */
  static int textBytes() {
    return (int) Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / GROWTH_IN_MEMORY);
  }

  static void requireBytes(long bytes, String what) {
    if (bytes > FILE_BYTES) {
      throw new Problem(what + " is past the limit of 1 GiB");
    }
    if (bytes > textBytes()) {
      throw new Problem(what + " is " + MEMORY);
    }
  }

  /** Refuses at once a file of so many short values that the heap would fill up slowly. */
  static void requireRoomForWords(byte[] bytes) {
    if ((long) bytes.length * BYTES_PER_WORD <= Runtime.getRuntime().maxMemory()) {
      return;
    }
    long words = 0;
    boolean within = false;
    for (byte b : bytes) {
      boolean gap = b == ',' || b == ';' || b == ' ' || b == '\t' || b == '\n' || b == '\r';
      words += within && gap ? 1 : 0;
      within = !gap;
    }
    if (words * BYTES_PER_WORD > Runtime.getRuntime().maxMemory()) {
      throw new Problem("the file is " + MEMORY);
    }
  }

  static void requireDense(long species) {
    if (species > DENSE_SPECIES) {
      throw new Problem(
          "a full matrix of "
              + species
              + " species is past the limit of "
              + DENSE_SPECIES
              + "; list its links instead");
    }
  }

  static void requireSpecies(long species) {
    if (species > SPECIES) {
      throw new Problem("the number of species is past the limit of " + SPECIES);
    }
  }
}
