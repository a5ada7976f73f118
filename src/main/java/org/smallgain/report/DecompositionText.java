package org.smallgain.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.Result;
import org.smallgain.Verdict;
import org.smallgain.exact.Rational;
import org.smallgain.search.smallgain.Decomposition;
import org.smallgain.search.smallgain.HurwitzWitness;
import org.smallgain.search.smallgain.MetzlerSplit;
import org.smallgain.search.smallgain.PiecewiseLinear;
import org.smallgain.search.smallgain.ScalarMap;

/** A {@link Decomposition} in words, beside what the small-gain method makes of the model. */
public final class DecompositionText {
  private static final int MOST_CONFLICTS = 12;

  private final Decomposition parts;
  private final List<String> species;
  private final Page page = new Page();

  private DecompositionText(Decomposition parts) {
    this.parts = parts;
    this.species = parts.model().species();
  }

  /** Takes the result of the small-gain method, and whether the user chose the split. */
  public static String of(Decomposition parts, Result result, boolean given) {
    DecompositionText text = new DecompositionText(parts);
    text.split(given);
    text.witnesses();
    parts.scalarMap().ifPresent(text::scalarMap);
    text.orbit();
    text.page.section("What the checker accepts", conclusion(result));
    text.page.section("How the input was read", Reading.of(parts.model()));
    return text.page.toString();
  }

  private void split(boolean given) {
    MetzlerSplit split = parts.split();
    String name = parts.model().name();
    if (split.fits() && split.prey().length == 0) {
      page.paragraph(
          "In %s no species harms another, so A is Metzler: A = M, and all count as predators."
                  .formatted(name)
              + (parts.meetsHypothesis()
                  ? " Hypothesis H holds."
                  : " Hypothesis H also needs A to be Hurwitz."));
      return;
    }
    if (split.fits()) {
      page.paragraph(
          "%s splits into the predators %s and the prey %s; hypothesis H %s."
              .formatted(
                  name,
                  Words.set(names(split.predators())),
                  Words.set(names(split.prey())),
                  parts.meetsHypothesis() ? "holds" : "also needs both blocks to be Hurwitz"));
      return;
    }
    page.paragraph(
        (given ? "That split does not fit " + name : name + " has no predator-prey split")
            + ". The decomposition A = M - N below needs none.");
    page.section(
        given ? "The entries against it" : "These entries rule out every split",
        split.conflicts().stream().limit(MOST_CONFLICTS).map(e -> conflict(e, given)).toList());
  }

  private String conflict(MetzlerSplit.Entry entry, boolean given) {
    Rational value = parts.model().interactions().get(entry.target(), entry.source());
    String from = species.get(entry.source());
    String to = species.get(entry.target());
    boolean harms = value.signum() < 0;
    String consequence =
        given
            ? harms
                ? "but only predators may harm, and only prey"
                : "but no predator may help a prey"
            : harms
                ? "so " + to + " must be prey and " + from + " a predator"
                : "so " + from + " must be prey too";
    return "%s %s %s (%s), %s."
        .formatted(from, harms ? "harms" : "helps", to, Words.exact(value), consequence);
  }

  private void witnesses() {
    List<String> lines = new ArrayList<>();
    parts.predators().ifPresent(w -> lines.add(witness("The predators' block", Optional.of(w))));
    parts.prey().ifPresent(w -> lines.add(witness("The prey's block", Optional.of(w))));
    lines.add(witness("M, the diagonal and the positive entries,", parts.monotone()));
    lines.add(witness("M + N, with every entry off the diagonal made positive,", parts.loop()));
    page.section("Metzler matrices, with exactly verified witnesses", lines);
  }

  private static String witness(String matrix, Optional<HurwitzWitness> witness) {
    return matrix
        + witness
            .map(
                w ->
                    (w.hurwitz()
                            ? " is Hurwitz: it maps d = %s to a negative vector."
                            : " is not Hurwitz: p = %s times it has no negative entry.")
                        .formatted(CommunityStory.vector(w.vector())))
            .orElse(" is too large for a witness to be found.");
  }

  private void scalarMap(ScalarMap scalar) {
    page.section(
        "Both couplings have rank one, so the loop carries two numbers",
        List.of(
            "the predation pressure u = " + sum(scalar.pressure(), parts.split().predators()),
            "the food w = " + sum(scalar.food(), parts.split().prey())));
    page.table("The prey's quasi-characteristic", pieces("w", "u", scalar.preyResponse()));
    page.table("The predators' quasi-characteristic", pieces("u", "w", scalar.predatorResponse()));
    page.table("The scalar map", pieces("g(u)", "u", scalar.map()));
    Rational alpha = scalar.contraction();
    page.paragraph(
        "  Its fixed point is %s. The contraction constant is %s, %s."
            .formatted(
                Words.exact(scalar.fixedPoint()),
                Words.exact(alpha),
                alpha.compareTo(Rational.ONE) < 0
                    ? "so every orbit converges"
                    : "which is not below 1"));
  }

  private String sum(List<Rational> factors, int[] members) {
    return String.join(
        " + ",
        IntStream.range(0, members.length)
            .filter(k -> !factors.get(k).isZero())
            .mapToObj(k -> term(factors.get(k), species.get(members[k])))
            .toList());
  }

  private static String term(Rational factor, String name) {
    return factor.equals(Rational.ONE) ? name : Words.exact(factor) + " " + name;
  }

  private static List<List<String>> pieces(
      String value, String variable, PiecewiseLinear function) {
    List<List<String>> rows = new ArrayList<>();
    for (PiecewiseLinear.Piece piece : function.pieces()) {
      Rational slope = piece.slope();
      boolean pure = piece.intercept().isZero() && slope.signum() > 0;
      String rising =
          slope.isZero() ? "" : (slope.signum() < 0 ? " - " : " + ") + term(slope.abs(), variable);
      rows.add(
          List.of(
              value
                  + " = "
                  + (pure ? term(slope, variable) : Words.exact(piece.intercept()) + rising),
              "for %s from %s %s"
                  .formatted(
                      variable,
                      Words.exact(piece.from()),
                      function.end(rows.size()).map(end -> "to " + Words.exact(end)).orElse("on")),
              "slope " + Words.exact(slope)));
    }
    return rows;
  }

  private void orbit() {
    List<Decomposition.Bounds> orbit = parts.orbit();
    if (orbit.isEmpty()) {
      return;
    }
    Decomposition.Bounds last = orbit.get(orbit.size() - 1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "k(r)", "next", "lower limit", "upper limit"));
    for (int i = 0; i < species.size(); i++) {
      rows.add(
          List.of(
              species.get(i),
              Words.number(orbit.get(0).upper()[i]),
              Words.number(orbit.get(0).lower()[i]),
              Words.number(last.lower()[i]),
              Words.number(last.upper()[i])));
    }
    page.table(
        "The orbit of 0 under u -> k(r - N u), in floating point, after "
            + Words.count(orbit.size(), "round", "rounds"),
        rows);
  }

  private static List<String> conclusion(Result result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        result.verdict() == Verdict.PROVED
            ? "The model is globally stable by small gain."
            : "Small gain does not decide the model: " + result.attempts().get(0).reason() + ".");
    lines.addAll(ResultText.known(result));
    return lines;
  }

  private List<String> names(int[] members) {
    return Arrays.stream(members).mapToObj(species::get).toList();
  }
}
