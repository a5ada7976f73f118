package org.smallgain.search.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Routh;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.polynomial.SemidefiniteSolver.Solution;

/** What the search makes of a model: a step that proves it, or the reason why there is none. */
record Proposal(Optional<PolynomialLyapunov> step, Stop stop) {
  private static final int HIGHEST_DEGREE = 6;

  /** This allows degree 6 for four species, 5 for five, 4 for six, 3 for seven and 2 for ten. */
  private static final int MOST_EQUATIONS = 1_001;

  private static final int MOST_GUARD_DIGITS = 4;

  static Proposal of(LotkaVolterra model) {
    Optional<List<Rational>> saturated = SaturatedSearch.exact(model);
    if (saturated.isEmpty()) {
      return none("it found no equilibrium that resists invasion");
    }
    List<Rational> x = saturated.get();
    int[] survivors = IntStream.range(0, x.size()).filter(i -> !x.get(i).isZero()).toArray();
    Matrix jacobian =
        Matrix.of(x.size(), (i, j) -> x.get(i).multiply(model.interactions().get(i, j)));
    if (!Routh.isHurwitz(jacobian.principal(survivors).toArray())) {
      return none("the linearisation at the equilibrium is not asymptotically stable");
    }
    Units units = Units.of(model);
    int[] present =
        IntStream.concat(IntStream.of(0), Arrays.stream(survivors).map(i -> i + 1)).toArray();
    if (!Boundary.repels(units.shareMatrix(model), present)) {
      return none(
          "the other rest points, counting those at infinity, do not all repel on average, so no"
              + " degree can succeed");
    }
    int degree = 0;
    while (degree < HIGHEST_DEGREE && equations(model.size(), degree + 1) <= MOST_EQUATIONS) {
      degree++;
      LyapunovProgram program = new LyapunovProgram(model, x, units, degree);
      Optional<PolynomialLyapunov> step = program.solve().flatMap(s -> shortest(model, program, s));
      if (step.isPresent()) {
        return new Proposal(step, Stop.DECIDED);
      }
    }
    return none(
        "it found no Lyapunov function up to degree %s, its limit for %s species"
            .formatted(degree, model.size()));
  }

  private static Proposal none(String reason) {
    return new Proposal(Optional.empty(), Stop.because(reason));
  }

  /** The number of monomials that V' can have. */
  private static long equations(int species, int degree) {
    return CombinatoricsUtils.binomialCoefficient(species + degree + 2, species);
  }

  /** The rounding with the fewest digits that the checker accepts. */
  private static Optional<PolynomialLyapunov> shortest(
      LotkaVolterra model, LyapunovProgram program, Solution solution) {
    int places = (int) Math.ceil(-Math.log10(solution.margin()));
    return IntStream.rangeClosed(places, places + MOST_GUARD_DIGITS)
        .mapToObj(digits -> program.rounded(solution, digits))
        .filter(step -> new Draft(model).offer(step))
        .findFirst();
  }
}
