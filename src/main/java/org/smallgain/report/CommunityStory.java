package org.smallgain.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Attractor;
import org.smallgain.proof.Bracket;
import org.smallgain.proof.CommunityStep;
import org.smallgain.proof.DiagonalStability;
import org.smallgain.proof.Dominance;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Exclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.NoDiagonalWeights;
import org.smallgain.proof.RefutationStep;
import org.smallgain.proof.SignStable;

/** Puts a checked {@link CommunityStep} into words. */
final class CommunityStory {
  private static final int MOST_LISTED = 12;

  private CommunityStory() {}

  static Telling tell(CommunityStep step, Facts before, Facts after) {
    if (step instanceof RefutationStep refutation) {
      return RefutationStory.tell(refutation, before.model());
    }
    if (step instanceof Elimination elimination) {
      return EliminationStory.tell(elimination, before);
    }
    if (step instanceof Bracket bracket) {
      return bracket(bracket, before, after);
    }
    if (step instanceof Exclusion exclusion) {
      return new Telling(
          Words.subject(exclusion.species(), "declines", "decline")
              + " everywhere inside those bounds, and so "
              + (exclusion.species().size() == 1 ? "dies" : "die")
              + " out.",
          List.of(),
          Map.of("diesOut", exclusion.species()));
    }
    if (step instanceof Dominance dominance) {
      return settles(
          before,
          "each species' self-limitation outweighs all other effects on it (the loop gain is below"
              + " 1)",
          "With every entry off its diagonal made positive, A maps d = "
              + vector(dominance.d())
              + " to a negative vector.");
    }
    if (step instanceof DiagonalStability goh) {
      return settles(
          before,
          "the interaction matrix is diagonally stable, so Volterra's function always falls",
          "CA + A'C is negative definite%s%s for the weights c = %s."
              .formatted(
                  goh.blocks().isPresent() ? " on each block" : "",
                  before.model() instanceof ModelFamily ? ", for every A in the range," : "",
                  vector(goh.weights())));
    }
    if (step instanceof SignStable) {
      return settles(
          before,
          "the species form a predator-prey web with no loop, and each limits itself",
          "The signs alone make the matrix diagonally stable.");
    }
    if (step instanceof NoDiagonalWeights witness) {
      return Telling.of(
          "Goh's test cannot succeed on %s: a semidefinite X, a sum of %s, has diag(A X) >= 0."
                  .formatted(
                      Words.set(involved(witness, before)),
                      Words.count(witness.factors().size(), "square", "squares"))
              + " That does not refute stability.");
    }
    return Telling.of(
        (before.model() instanceof ModelFamily ? "With the values as given, the" : "The")
            + " attractor is the one equilibrium that no absent species can invade; it is "
            + (((Attractor) step).equilibrium().exact()
                ? "known exactly."
                : "rigorously enclosed."));
  }

  private static Telling bracket(Bracket bracket, Facts before, Facts after) {
    List<String> species = after.model().species();
    List<String> persisting =
        Arrays.stream(after.remaining())
            .filter(i -> after.persists(i) && !before.persists(i))
            .mapToObj(species::get)
            .toList();
    return Telling.of(
        "Self-limitation holds the positive interactions in check, so "
            + Words.count(bracket.rounds().size(), "round", "rounds")
            + " of the small-gain map can bound every trajectory"
            + (persisting.isEmpty() ? "" : "; " + Words.subject(persisting, "persists", "persist"))
            + ".");
  }

  private static Telling settles(Facts before, String because, String detail) {
    int left = before.remaining().length;
    int lost = before.model().species().size() - left;
    boolean everyGrowth = Reading.isForEveryGrowth(before.model());
    String claim =
        (everyGrowth ? "Whatever the growth rates, every" : "Every")
            + " start with all species present settles at one stable equilibrium";
    if (left == 0) {
      return Telling.of("Every species dies out, from every start.");
    }
    String cause =
        lost == 0
            ? because
            : Words.count(lost, "species is", "species are")
                + " excluded, and for the rest "
                + because;
    return new Telling(claim + ": " + cause + ".", List.of(detail), Map.of());
  }

  private static List<String> involved(NoDiagonalWeights witness, Facts facts) {
    List<String> names = remainingNames(facts);
    return IntStream.range(0, names.size())
        .filter(i -> witness.factors().stream().anyMatch(v -> !v.get(i).isZero()))
        .mapToObj(names::get)
        .toList();
  }

  static List<String> remainingNames(Facts facts) {
    return Arrays.stream(facts.remaining()).mapToObj(facts.model().species()::get).toList();
  }

  /** "(1, 2, 3)", with "about" if it is rounded, or a pointer to the certificate if it is long. */
  static String vector(List<Rational> values) {
    if (values.size() > MOST_LISTED) {
      return "the " + values.size() + " numbers in the certificate";
    }
    boolean exact = values.stream().allMatch(v -> Words.number(v).equals(v.toString()));
    return (exact ? "(" : "about (")
        + String.join(", ", values.stream().map(Words::number).toList())
        + ")";
  }
}
