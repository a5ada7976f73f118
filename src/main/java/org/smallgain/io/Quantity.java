package org.smallgain.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** The vectors that may come in a file of their own. */
enum Quantity {
  GROWTH,
  CAPACITY;

  Optional<Path> file(Choices choices) {
    return this == GROWTH ? choices.growth : choices.capacity;
  }

  String noun() {
    return this == GROWTH ? "growth rates" : "capacities";
  }

  /** The headings that mean the other quantity. */
  Set<String> otherHeadings() {
    return this == GROWTH ? Headings.CAPACITY : Headings.GROWTH;
  }
}
