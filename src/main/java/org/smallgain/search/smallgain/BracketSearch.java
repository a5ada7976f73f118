package org.smallgain.search.smallgain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Bracket;
import org.smallgain.proof.Exclusion;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.ScaledModel;

/** Bounds the remaining species by the small-gain map, and excludes those that the bounds doom. */
public final class BracketSearch implements Search {
  /** Later rounds that move the bounds by less than this are left out of the proof. */
  private static final double TIGHT_ENOUGH = 1e-3;

  @Override
  public Stop extend(Draft draft) {
    Optional<ModelFamily> remaining =
        draft.remainingFamily().filter(f -> f.centre().growth().isPresent());
    if (remaining.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models with growth rates");
    }
    LotkaVolterra model = remaining.get().centre();
    double share = remaining.get().share().doubleValue();
    ScaledModel scaled = ScaledModel.of(model);
    BracketOrbit.Side high = BracketOrbit.Side.of(scaled.moved(share));
    Optional<List<Rational>> d =
        HurwitzWitness.find(high.m(), scaled, () -> cooperative(remaining.get().highest()));
    if (d.isEmpty()) {
      return Stop.because(
          "self-limitation does not hold the positive interactions in check (M is not Hurwitz)");
    }
    BracketOrbit.Side low = share == 0 ? high : BracketOrbit.Side.of(scaled.moved(-share));
    List<BracketOrbit.Box> boxes = useful(new BracketOrbit(high, low).rounds());
    List<Bracket.Round> rounds =
        boxes.stream()
            .map(
                box ->
                    new Bracket.Round(
                        scaled.abundances(box.upper(), Decimals.FULL),
                        scaled.abundances(box.lower(), Decimals.FULL)))
            .toList();
    if (!draft.offer(new Bracket(d.get(), rounds))) {
      return Stop.because("M is too nearly singular for the bounds to be computed");
    }
    int[] declining = boxes.get(boxes.size() - 1).declining();
    if (declining.length > 0) {
      draft.offer(new Exclusion(Arrays.stream(declining).mapToObj(model.species()::get).toList()));
    }
    return Stop.because("the bracket does not close: the loop gain is not below 1");
  }

  /** The exact M. */
  static Matrix cooperative(LotkaVolterra model) {
    return model.interactions().map((i, j, value) -> i == j ? value : value.max(Rational.ZERO));
  }

  /** The rounds up to the last one that excludes a species or moves the bounds much. */
  private static List<BracketOrbit.Box> useful(List<BracketOrbit.Box> boxes) {
    int count = boxes.size();
    while (count > 1
        && boxes.get(count - 1).movement() < TIGHT_ENOUGH
        && boxes.get(count - 1).declining().length == boxes.get(count - 2).declining().length) {
      count--;
    }
    return boxes.subList(0, count);
  }
}
