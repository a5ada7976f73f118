package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.smallgain.Attempt;
import org.smallgain.Result;
import org.smallgain.Verdict;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;

/** A result as a colleague would give it: verdict, reason, survivors, then detail. */
public final class ResultText {
  private ResultText() {}

  public static String of(Result result) {
    Story story = Story.of(result.proof());
    Facts facts = result.proof().facts();
    Page page = new Page();
    page.paragraph(headline(result));
    page.paragraph(story.reason());
    Optional<List<Range>> equilibrium = facts.equilibrium();
    boolean uncertain = result.model() instanceof ModelFamily;
    equilibrium.ifPresent(
        point -> survivors(page, facts, point, uncertain ? " with the values as given" : ""));
    if (equilibrium.isEmpty() || uncertain) {
      page.section(
          "What is proved, from every start with all species present"
              + (uncertain ? ", for the whole range" : ""),
          known(result));
      facts.bounds().ifPresent(bounds -> bounds(page, facts, bounds));
    }
    page.section("How the input was read", Reading.of(result.model()));
    page.section("The steps that the checker accepted", steps(story));
    if (result.verdict() == Verdict.UNDECIDED) {
      page.section(
          "Why each method stopped", result.attempts().stream().map(Attempt::toString).toList());
    }
    return page.toString();
  }

  /** The closing lines of a result under uncertainty. */
  public static String margin(OptionalDouble largest) {
    return "\nThe largest uncertainty that could be certified:\n  "
        + (largest.isPresent() ? Words.percent(Rational.near(largest.getAsDouble())) : "none")
        + "\n";
  }

  /** The verdict, its reason, and the fate of the species, a sentence each. */
  public static List<String> summary(Result result) {
    return List.of(
        headline(result), Story.of(result.proof()).reason(), String.join(" ", known(result)));
  }

  /** What one checked step shows. */
  public static String sentence(Proof.Link link) {
    return Story.tell(link).sentence();
  }

  private static String headline(Result result) {
    String meaning =
        switch (result.verdict()) {
          case PROVED -> " is globally stable";
          case REFUTED ->
              result.model() instanceof ModelFamily || Reading.isForEveryGrowth(result.model())
                  ? " is not always globally stable"
                  : " is not globally stable";
          case NEUTRAL -> " is stable, but does not settle";
          case UNDECIDED -> "";
        };
    if (result.model() instanceof ModelFamily family) {
      meaning += " with every coefficient uncertain by " + Words.percent(family.share());
    }
    return result.verdict().toString().toUpperCase(Locale.ROOT)
        + ": "
        + result.model().name()
        + meaning
        + result.method().map(method -> " (" + method + ")").orElse("")
        + ".";
  }

  private static void survivors(Page page, Facts facts, List<Range> point, String note) {
    List<String> species = facts.model().species();
    List<List<String>> rows = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    List<String> tied = new ArrayList<>();
    for (int i = 0; i < point.size(); i++) {
      if (point.get(i).lower().signum() > 0) {
        rows.add(List.of(species.get(i), Words.enclosed(point.get(i))));
      } else if (!point.get(i).upper().isZero()) {
        tied.add(species.get(i));
      } else {
        boolean dies = facts.conclusion() == Conclusion.PROVED || facts.diesOut(i);
        (dies ? lost : absent).add(species.get(i));
      }
    }
    page.table(
        "Survivors (%d of %d), at equilibrium%s".formatted(rows.size(), point.size(), note), rows);
    if (!lost.isEmpty()) {
      boolean all = lost.size() == point.size();
      page.section(
          "Lost" + note,
          List.of(all ? "Every species dies out." : sentence(lost, "dies out", "die out")));
    }
    if (!absent.isEmpty()) {
      page.section("Absent at that equilibrium", List.of(Words.list(absent)));
    }
    if (!tied.isEmpty()) {
      page.section("At zero, or too near it to tell", List.of(Words.list(tied)));
    }
  }

  static List<String> known(Result result) {
    List<String> lines = new ArrayList<>();
    if (result.bounded()) {
      lines.add("Every trajectory is bounded.");
    }
    if (!result.persists().isEmpty()) {
      lines.add(sentence(result.persists(), "persists", "persist"));
    }
    if (!result.diesOut().isEmpty()) {
      lines.add(sentence(result.diesOut(), "dies out", "die out"));
    }
    return lines;
  }

  private static String sentence(List<String> names, String singular, String plural) {
    return Words.subject(names, singular, plural) + ".";
  }

  private static void bounds(Page page, Facts facts, List<Range> bounds) {
    page.table(
        "Bounds in the long run",
        IntStream.of(facts.remaining())
            .mapToObj(i -> List.of(facts.model().species().get(i), Words.range(bounds.get(i))))
            .toList());
  }

  private static List<String> steps(Story story) {
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < story.tellings().size(); k++) {
      Telling telling = story.tellings().get(k);
      boolean told = telling.sentence().equals(story.reason()) && !telling.details().isEmpty();
      List<String> parts = new ArrayList<>(told ? List.of() : List.of(telling.sentence()));
      parts.addAll(telling.details());
      String number = (k + 1) + ". ";
      for (int p = 0; p < parts.size(); p++) {
        lines.add((p == 0 ? number : " ".repeat(number.length())) + parts.get(p));
      }
    }
    return lines;
  }
}
