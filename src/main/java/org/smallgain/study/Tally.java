package org.smallgain.study;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.smallgain.Verdict;

/** Counts the verdicts of a study. */
public final class Tally {
  private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
  private long errors;
  private long total;

  /** Counts one model; one that ended in an error has no verdict. */
  public void add(Optional<Verdict> verdict) {
    verdict.ifPresentOrElse(reached -> counts.merge(reached, 1L, Long::sum), () -> errors++);
    total++;
  }

  /** The count and the share of each verdict, in one line. */
  public String summary() {
    if (total == 0) {
      return "0 models";
    }
    StringJoiner line = new StringJoiner(", ", total + (total == 1 ? " model: " : " models: "), "");
    for (Verdict verdict : Verdict.values()) {
      line.add(share(counts.getOrDefault(verdict, 0L), verdict.toString()));
    }
    return (errors == 0 ? line : line.add(share(errors, "with an error"))).toString();
  }

  /** Rounding never turns a few into none, or most into all. */
  private String share(long count, String words) {
    double percent = 100.0 * count / total;
    double shown = count == 0 || count == total ? percent : Math.min(99.9, Math.max(0.1, percent));
    return String.format(Locale.ROOT, "%d %s (%.1f%%)", count, words, shown);
  }
}
