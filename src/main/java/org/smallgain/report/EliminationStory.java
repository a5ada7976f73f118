package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Facts;

/** Tells an {@link Elimination} move by move: who is excluded, by whom, and in what order. */
final class EliminationStory {
  private EliminationStory() {}

  static Telling tell(Elimination step, Facts before) {
    List<String> names = CommunityStory.remainingNames(before);
    List<String> lines = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Elimination.Move move : step.moves()) {
      List<String> falling = members(move.mask(-1), names);
      List<String> rising = members(move.mask(1), names);
      String line;
      if (falling.isEmpty()) {
        kept.addAll(rising);
        line = persistence(rising, move.mask(1) >> names.size() != 0);
      } else {
        lost.addAll(falling);
        line = exclusion(falling.get(0), rising);
      }
      lines.add((lines.isEmpty() ? "First, " : "Then ") + line + ".");
    }
    String sentence =
        "Average growth rates show that the populations stay bounded"
            + (lost.isEmpty()
                ? ""
                : ", and that " + Words.subject(lost, "dies out", "die out, shown in that order"))
            + ".";
    return new Telling(sentence, lines, Json.object("diesOut", lost, "persists", kept));
  }

  private static String persistence(List<String> rising, boolean constant) {
    String bounded = "no population can grow without bound";
    if (rising.isEmpty()) {
      return constant ? bounded : "nothing new follows";
    }
    return Words.subject(
            rising,
            "persists: wherever it is rare, it gains on average",
            "persist together: wherever one is rare, they gain on average")
        + (constant ? "; and " + bounded : "");
  }

  private static String exclusion(String loser, List<String> rivals) {
    return loser
        + " dies out: at every equilibrium still in play, it "
        + (rivals.isEmpty() ? "declines" : "loses ground to " + Words.list(rivals));
  }

  private static List<String> members(int mask, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> (mask >> i & 1) != 0)
        .mapToObj(names::get)
        .toList();
  }
}
