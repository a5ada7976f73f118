package org.smallgain.search.smallgain;

import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Dominance;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.Vectors;

/**
 * A model seen as a monotone system under negative feedback, {@code A = M − N}. A witness is absent
 * only if a large matrix has none that floating point can find.
 *
 * @param predators the witness for the predators' block, if the split fits and has one
 * @param prey the same for the prey's block
 * @param monotone the witness for M
 * @param loop the witness for {@code M + N}, which is Hurwitz if the loop gain is below 1
 * @param orbit the orbit of 0 under the small-gain map, in floating point and the model's units
 */
public record Decomposition(
    LotkaVolterra model,
    MetzlerSplit split,
    Optional<HurwitzWitness> predators,
    Optional<HurwitzWitness> prey,
    Optional<HurwitzWitness> monotone,
    Optional<HurwitzWitness> loop,
    List<Bounds> orbit,
    Optional<ScalarMap> scalarMap) {

  /** The upper bound {@code k(r − N u)} for the last lower bound u, and the next lower bound. */
  public record Bounds(double[] upper, double[] lower) {}

  public static Decomposition of(LotkaVolterra model, MetzlerSplit split) {
    Matrix a = model.interactions();
    Optional<HurwitzWitness> monotone = HurwitzWitness.of(BracketSearch.cooperative(model));
    boolean mapped =
        model.growth().isPresent() && monotone.filter(HurwitzWitness::hurwitz).isPresent();
    return new Decomposition(
        model,
        split,
        block(a, split, split.predators()),
        block(a, split, split.prey()),
        monotone,
        HurwitzWitness.of(Dominance.comparison(new ModelFamily(model, Rational.ZERO))),
        mapped ? orbit(model) : List.of(),
        mapped && split.fits() && model.size() <= ScalarMap.LARGEST
            ? ScalarMap.of(model, split)
            : Optional.empty());
  }

  /** Whether the paper's hypothesis H is shown to hold. */
  public boolean meetsHypothesis() {
    return split.fits() && monotone.filter(HurwitzWitness::hurwitz).isPresent();
  }

  private static Optional<HurwitzWitness> block(Matrix a, MetzlerSplit split, int[] members) {
    return split.fits() && members.length > 0
        ? HurwitzWitness.of(a.principal(members))
        : Optional.empty();
  }

  private static List<Bounds> orbit(LotkaVolterra model) {
    ScaledModel scaled = ScaledModel.of(model);
    double[] unit = scaled.unit();
    BracketOrbit.Side side = BracketOrbit.Side.of(scaled);
    return new BracketOrbit(side, side)
        .rounds().stream()
            .map(
                box ->
                    new Bounds(
                        Vectors.of(unit.length, i -> box.upper()[i] * unit[i]),
                        Vectors.of(unit.length, i -> box.lower()[i] * unit[i])))
            .toList();
  }
}
