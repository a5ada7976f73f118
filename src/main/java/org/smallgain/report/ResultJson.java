package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.Result;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Facts;

/** A result as the JSON object described in {@code docs/commands.md}. */
public final class ResultJson {
  private ResultJson() {}

  /** A fresh map, to which a command may add fields. */
  public static Map<String, Object> of(Result result) {
    Facts facts = result.proof().facts();
    List<String> species = result.model().species();
    Story story = Story.of(result.proof());
    return Json.object(
        "name",
        result.model().name(),
        "verdict",
        result.verdict(),
        "method",
        result.method(),
        "equilibrium",
        result.equilibrium(),
        "uncertainty",
        result.model() instanceof ModelFamily family ? family.share().doubleValue() : 0.0,
        "reason",
        story.reason(),
        "species",
        species,
        "survivors",
        survivors(facts),
        "facts",
        Json.object(
            "bounded", result.bounded(),
            "persists", result.persists(),
            "diesOut", result.diesOut(),
            "locallyStable", facts.locallyStable(),
            "bounds", facts.bounds().map(b -> Json.bySpecies(species, i -> ends(b.get(i))))),
        "steps",
        steps(result, story),
        "methods",
        result.attempts().stream()
            .map(
                a ->
                    Json.object("method", a.method(), "outcome", a.outcome(), "reason", a.reason()))
            .toList());
  }

  /** The species present at the equilibrium, where there is one. */
  static Optional<List<String>> survivors(Facts facts) {
    return facts
        .equilibrium()
        .map(
            point -> {
              List<String> present = new ArrayList<>();
              for (int i = 0; i < point.size(); i++) {
                if (point.get(i).lower().signum() > 0) {
                  present.add(facts.model().species().get(i));
                }
              }
              return present;
            });
  }

  /** The two ends of a range, rounded outward. */
  static List<Double> ends(Range range) {
    Interval outer = range.toInterval();
    return List.of(outer.lo(), outer.hi());
  }

  private static List<Map<String, Object>> steps(Result result, Story story) {
    List<Map<String, Object>> steps = new ArrayList<>();
    for (int k = 0; k < story.tellings().size(); k++) {
      Telling telling = story.tellings().get(k);
      Map<String, Object> step =
          Json.object(
              "rule", result.proof().links().get(k).step().rule(), "says", telling.sentence());
      step.putAll(telling.data());
      steps.add(step);
    }
    return steps;
  }
}
