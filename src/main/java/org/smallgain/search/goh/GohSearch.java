package org.smallgain.search.goh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.DiagonalStability;
import org.smallgain.proof.NoDiagonalWeights;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.AttractorSearch;
import org.smallgain.search.numeric.Components;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.Vectors;

/** Goh's diagonal stability: weights for the remaining species, or the witness that none exist. */
public final class GohSearch implements Search {
  private static final Stop NO_WEIGHTS =
      Stop.because("no weights exist; the proof has the witness");
  private static final Stop BORDERLINE =
      Stop.because("the matrix is within rounding error of the edge of diagonal stability");

  /** A sparse block past this size is better left to the other methods. */
  private static final int LARGEST_SPARSE = 1_000;

  @Override
  public Stop extend(Draft draft) {
    Optional<ModelFamily> family = draft.remainingFamily();
    if (family.isEmpty()) {
      return Stop.declined("it is for Lotka-Volterra models");
    }
    LotkaVolterra model = family.get().centre();
    double share = family.get().share().doubleValue();
    if (alreadyRuledOut(draft, model.size()) || offerPlainWitness(draft, model.interactions())) {
      return NO_WEIGHTS;
    }
    ScaledModel scaled = ScaledModel.of(model);
    List<int[]> blocks = Components.of(scaled.a());
    int largest = blocks.stream().mapToInt(block -> block.length).max().orElse(0);
    boolean sparse = model.interactions().count() <= 3L * model.size();
    int limit =
        share > 0
            ? RobustWeights.LARGEST
            : sparse ? LARGEST_SPARSE : DiagonalStability.LARGEST_BLOCK;
    if (largest > limit) {
      return Stop.declined(largest + " species affect one another; it takes " + limit);
    }
    double[] weights = new double[model.size()];
    double[] spreads = new double[model.size()];
    for (int[] block : blocks.stream().sorted(Comparator.comparingInt(b -> b.length)).toList()) {
      WeightSolver.Outcome outcome = WeightSolver.solve(scaled.a().principal(block).toDense());
      if (!(outcome instanceof WeightSolver.Weights found)) {
        return outcome instanceof WeightSolver.Witness x && offer(draft, scaled, block, x)
            ? NO_WEIGHTS
            : BORDERLINE;
      }
      RobustWeights robust =
          share == 0
              ? new RobustWeights(found.c(), found.c(), 0)
              : RobustWeights.climb(scaled.a().principal(block).toDense(), found.c(), share);
      if (robust.share() < share) {
        return Stop.because(
            "the best weights that it found do not allow for that much uncertainty");
      }
      for (int k = 0; k < block.length; k++) {
        weights[block[k]] = robust.c()[k] / scaled.unit()[block[k]];
        spreads[block[k]] = robust.t()[k] * scaled.unit()[block[k]];
      }
    }
    Optional<List<Integer>> numbers = numbers(blocks, model.size());
    Optional<List<Rational>> t =
        share == 0 ? Optional.empty() : Optional.of(Decimals.of(spreads, 9));
    // Short weights are easier to quote, and worth a second check while that is cheap.
    List<Rational> brief = Decimals.of(weights, 4);
    if ((largest <= 30
            && seemToWork(brief, scaled, blocks)
            && draft.offer(new DiagonalStability(brief, numbers, t)))
        || draft.offer(new DiagonalStability(Decimals.of(weights, Decimals.FULL), numbers, t))) {
      AttractorSearch.locate(draft);
      return Stop.DECIDED;
    }
    return BORDERLINE;
  }

  /** The checker would turn weights down only after an exact elimination. */
  private static boolean seemToWork(
      List<Rational> weights, ScaledModel scaled, List<int[]> blocks) {
    double[] c = Vectors.of(scaled.size(), i -> weights.get(i).doubleValue() * scaled.unit()[i]);
    return blocks.stream()
        .allMatch(
            block ->
                new BarrierMethod(scaled.a().principal(block).toDense())
                    .accepts(Vectors.pick(c, block)));
  }

  private static boolean alreadyRuledOut(Draft draft, int size) {
    return draft.proof().links().stream()
        .anyMatch(
            link ->
                link.step() instanceof NoDiagonalWeights
                    && link.after().remaining().length == size);
  }

  /** One species without self-limitation, or a pair whose minor is not positive, is a witness. */
  private static boolean offerPlainWitness(Draft draft, Matrix a) {
    for (int i = 0; i < a.size(); i++) {
      if (a.get(i, i).signum() >= 0) {
        return offerVector(draft, List.of(Rational.ONE), i);
      }
    }
    double[] self = Vectors.of(a.size(), i -> a.get(i, i).doubleValue());
    for (int i = 0; i < a.size(); i++) {
      Matrix.Row row = a.row(i);
      for (int k = 0; k < row.count() && row.column(k) < i; k++) {
        int j = row.column(k);
        double product = row.value(k).doubleValue() / self[j] * a.get(j, i).doubleValue() / self[i];
        if (product > 1 - 1e-12
            && offerVector(draft, List.of(a.get(j, j).negate(), a.get(j, i)), i, j)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean offerVector(Draft draft, List<Rational> values, int... positions) {
    int size = draft.facts().remaining().length;
    return draft.offer(
        new NoDiagonalWeights(List.of(SaturatedSearch.spread(values, positions, size))));
  }

  private static boolean offer(
      Draft draft, ScaledModel scaled, int[] block, WeightSolver.Witness witness) {
    return draft.offer(
        new NoDiagonalWeights(
            witness.factors().stream()
                .map(v -> scaled.abundances(Vectors.spread(v, block, scaled.size()), Decimals.FULL))
                .toList()));
  }

  private static Optional<List<Integer>> numbers(List<int[]> blocks, int size) {
    int[] numbers = new int[size];
    for (int b = 0; b < blocks.size(); b++) {
      for (int i : blocks.get(b)) {
        numbers[i] = b;
      }
    }
    return blocks.size() > 1
        ? Optional.of(IntStream.of(numbers).boxed().toList())
        : Optional.empty();
  }
}
