package org.smallgain.report;

import java.util.Arrays;
import java.util.List;
import org.smallgain.proof.Facts;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.proof.PolynomialStep;

/** Puts a checked {@link PolynomialStep} into words. */
final class PolynomialStory {
  private PolynomialStory() {}

  static Telling tell(PolynomialStep checked, Facts before, Facts after) {
    PolynomialLyapunov step = (PolynomialLyapunov) checked;
    List<String> all = after.model().species();
    List<String> species = Arrays.stream(before.remaining()).mapToObj(all::get).toList();
    int squares = step.squares().stream().mapToInt(block -> block.rows().size()).sum();
    String whose = species.size() == all.size() ? "" : " for " + Words.list(species);
    String polynomial =
        step.polynomial().isEmpty() ? "" : ", plus a polynomial of degree " + step.degree();
    return new Telling(
        "A Lyapunov function"
            + whose
            + " falls everywhere but at the equilibrium, so every start with all species present"
            + " ends there.",
        List.of(
            "It is Volterra's function of the species' shares of a weighted total"
                + polynomial
                + ".",
            "Its rate of decrease is written with "
                + Words.count(squares, "square", "squares")
                + " and a positive remainder, in exact arithmetic."),
        Json.object("species", species, "degree", step.degree(), "squares", squares));
  }
}
