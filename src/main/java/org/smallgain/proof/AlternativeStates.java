package org.smallgain.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.model.LotkaVolterra;

/** Two strictly saturated equilibria. Each attracts some start with all species present. */
@Rule("alternative-states")
public record AlternativeStates(Location first, Location second) implements RefutationStep {
  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.withGrowth(known);
    List<Range> one = first.strictlySaturated(model);
    List<Range> other = second.strictlySaturated(model);
    Obligations.require(
        IntStream.range(0, model.size())
            .anyMatch(i -> isBelow(one.get(i), other.get(i)) || isBelow(other.get(i), one.get(i))),
        "distinct",
        "the two equilibria may be the same");
    return known.refuted();
  }

  private static boolean isBelow(Range one, Range other) {
    return one.upper().compareTo(other.lower()) < 0;
  }
}
