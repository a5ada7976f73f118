package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;

/** Two equilibria each attract a positive start. See {@code proofs/steady-states.md}. */
@Rule("rival-steady-states")
public record RivalSteadyStates(List<Range> first, List<Range> second) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    for (List<Range> point : List.of(first, second)) {
      require(
          SteadyState.check(given.field, point).attractsAStart(),
          "attracts",
          "an absent species may be able to invade");
    }
    require(
        IntStream.range(0, first.size())
            .anyMatch(
                i -> below(first.get(i), second.get(i)) || below(second.get(i), first.get(i))),
        "distinct",
        "the two equilibria may be the same");
    return given.known.refuted();
  }

  private static boolean below(Range one, Range other) {
    return one.upper().compareTo(other.lower()) < 0;
  }
}
