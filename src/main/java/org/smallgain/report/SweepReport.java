package org.smallgain.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.smallgain.Method;
import org.smallgain.Verdict;
import org.smallgain.exact.Rational;
import org.smallgain.study.Sweep;
import org.smallgain.study.SweepAxis;

/** A sweep as text and as JSON. */
public record SweepReport(String name, Sweep sweep) {
  private static final int WIDEST_MAP = 84;

  public static String number(BigDecimal value) {
    return Rational.of(value).toString();
  }

  public String title() {
    List<String> names = sweep.axes().stream().map(SweepAxis::name).toList();
    return name + ": verdicts " + (names.size() == 1 ? "along " : "over ") + Words.list(names);
  }

  /** What the result does and does not say. */
  public String caveat() {
    long late = sweep.points().stream().filter(Sweep.Point::timedOut).count();
    String text = "Each verdict holds at the tested values only; nothing is proved between them.";
    if (sweep.axes().size() == 1 && sweep.outcomes().size() > 1) {
      text +=
          sweep.refined()
              ? " Each change that was found is located to 1e-4 of the range."
              : " The outcome changes too often for every change to be located.";
    }
    return text
        + (late == 0
            ? ""
            : " The time limit stopped the search at " + Words.count(late, "value.", "values."));
  }

  /** The letter of an outcome on a map: a capital for proved, and each method's own. */
  public static String letter(Sweep.Outcome outcome) {
    if (outcome.verdict().isEmpty()) {
      return "!";
    }
    String initial = outcome.method().map(SweepReport::initial).orElse("?");
    return outcome.verdict().get() == Verdict.PROVED
        ? initial.toUpperCase(Locale.ROOT)
        : outcome.verdict().get() == Verdict.NEUTRAL ? "=" : initial;
  }

  private static String initial(Method method) {
    return method == Method.GRAPH ? "t" : method.toString().substring(0, 1);
  }

  /** A header, then the segments along one parameter, or the count of each outcome over two. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    if (sweep.axes().size() == 1) {
      rows.add(List.of("from", "to", "verdict", "values tested"));
      for (Sweep.Segment part : sweep.segments()) {
        rows.add(
            List.of(
                number(part.from()),
                number(part.to()),
                part.outcome().toString(),
                Integer.toString(part.tested())));
      }
    } else {
      rows.add(List.of("mark", "verdict", "values tested"));
      for (Sweep.Outcome outcome : sweep.outcomes()) {
        long count =
            sweep.points().stream().filter(point -> point.outcome().equals(outcome)).count();
        rows.add(List.of(letter(outcome), outcome.toString(), Long.toString(count)));
      }
    }
    return rows;
  }

  public String text() {
    Page page = new Page();
    page.paragraph(title() + ".");
    page.paragraph(caveat());
    if (sweep.axes().size() == 1) {
      page.table("Tested values of " + sweep.axes().get(0).name(), table());
    } else {
      if (sweep.values(0).size() <= WIDEST_MAP) {
        map(page);
      }
      page.table("Key", table());
    }
    return page.toString();
  }

  private void map(Page page) {
    List<BigDecimal> up = sweep.values(1);
    List<List<String>> rows = new ArrayList<>();
    for (int j = up.size() - 1; j >= 0; j--) {
      StringBuilder marks = new StringBuilder();
      for (int k = j; k < sweep.points().size(); k += up.size()) {
        marks.append(letter(sweep.points().get(k).outcome()));
      }
      rows.add(List.of(number(up.get(j)), marks.toString()));
    }
    SweepAxis across = sweep.axes().get(0);
    page.table(
        "Rows are values of %s; columns run from %s = %s to %s"
            .formatted(
                sweep.axes().get(1).name(),
                across.name(),
                number(across.from()),
                number(across.to())),
        rows);
  }

  public Map<String, Object> json() {
    Map<String, Object> object =
        Json.object(
            "name", name,
            "parameters",
                sweep.axes().stream()
                    .map(
                        axis ->
                            Json.object(
                                "name",
                                axis.name(),
                                "from",
                                axis.from().doubleValue(),
                                "to",
                                axis.to().doubleValue()))
                    .toList(),
            "note", caveat());
    if (sweep.axes().size() == 1) {
      object.put("refined", sweep.refined());
      object.put("segments", sweep.segments().stream().map(SweepReport::json).toList());
    }
    object.put("points", sweep.points().stream().map(this::json).toList());
    return object;
  }

  private static Map<String, Object> json(Sweep.Segment part) {
    return Json.object(
        "from", part.from().doubleValue(),
        "to", part.to().doubleValue(),
        "verdict", part.outcome().verdict(),
        "method", part.outcome().method(),
        "tested", part.tested());
  }

  private Map<String, Object> json(Sweep.Point point) {
    return Json.object(
        "values", values(sweep.axes(), point.values()),
        "verdict", point.outcome().verdict(),
        "method", point.outcome().method(),
        "timedOut", point.timedOut());
  }

  /** The value of each parameter, by name. */
  public static Map<String, Object> values(List<SweepAxis> axes, List<BigDecimal> values) {
    return Json.bySpecies(
        axes.stream().map(SweepAxis::name).toList(), k -> values.get(k).doubleValue());
  }
}
