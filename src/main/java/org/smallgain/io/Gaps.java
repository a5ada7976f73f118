package org.smallgain.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.smallgain.exact.Rational;

/** The missing entries of a matrix. They are an error unless the user said what fills them. */
final class Gaps {
  private static final int SHOWN = 3;

  private final Choices choices;
  private final List<String> places = new ArrayList<>();
  private long count;

  Gaps(Choices choices) {
    this.choices = choices;
  }

  /** Notes a gap, and gives a value that may be used once {@link #finish} has returned. */
  Rational fill(Supplier<String> place) {
    if (count++ < SHOWN) {
      places.add(place.get());
    }
    return choices.missing.orElse(Rational.ZERO);
  }

  void finish() {
    if (count == 0) {
      return;
    }
    if (choices.missing.isPresent()) {
      choices.warn(Names.count(count, "missing value") + " taken as " + choices.missing.get());
      return;
    }
    String others = String.join("; ", places.subList(1, places.size()));
    throw new Problem(
        places.get(0),
        (count == 1 ? "a value is missing" : count + " values are missing (next: " + others + ")")
            + ". If a gap means no interaction, say so with --missing 0");
  }
}
