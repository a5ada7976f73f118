package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.model.VectorField;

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
            .anyMatch(i -> below(first.get(i), second.get(i)) || below(second.get(i), first.get(i))),
        "distinct",
        "the two equilibria may be the same");
    return given.known.refuted();
  }

  private static boolean below(Range one, Range other) {
    return one.upper().compareTo(other.lower()) < 0;
  }
}
