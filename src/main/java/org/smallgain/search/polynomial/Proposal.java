package org.smallgain.search.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Routh;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Location;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.polynomial.SemidefiniteSolver.Solution;

/** What the search makes of a model: a step that proves it, or the reason why there is none. */
record Proposal(Optional<PolynomialLyapunov> step, Stop stop) {
  /** The highest degree to try, by the number of species. None gives over 1,716 equations. */
  private static final List<Integer> HIGHEST_DEGREE =
      List.of(0, 6, 6, 6, 6, 5, 4, 4, 3, 2, 2, 1, 1, 1, 1, 1, 1);

  static final int MOST_SPECIES = HIGHEST_DEGREE.size() - 1;

  private static final int MOST_GUARD_DIGITS = 4;

  static Proposal of(LotkaVolterra model) {
    List<List<Rational>> saturated = SaturatedSearch.all(model);
    if (saturated.isEmpty()) {
      return none("it found no isolated equilibrium that resists invasion");
    }
    Optional<List<Rational>> stable =
        saturated.stream().filter(x -> isHurwitz(model, x)).findFirst();
    if (stable.isEmpty()) {
      return none("the linearisation at the equilibrium is not asymptotically stable");
    }
    List<Rational> x = stable.get();
    int[] survivors = Location.exactly(x).support();
    Units units = Units.of(model);
    int[] present =
        IntStream.concat(IntStream.of(0), Arrays.stream(survivors).map(i -> i + 1)).toArray();
    if (!Boundary.repels(units.shareMatrix(model), present)) {
      return none(
          "the other rest points, counting those at infinity, do not all repel on average, so no"
              + " degree can succeed");
    }
    int highest = HIGHEST_DEGREE.get(model.size());
    for (int degree = 1; degree <= highest; degree++) {
      LyapunovProgram program = new LyapunovProgram(model, x, units, degree);
      Optional<PolynomialLyapunov> step = program.solve().flatMap(s -> shortest(model, program, s));
      if (step.isPresent()) {
        return new Proposal(step, Stop.DECIDED);
      }
    }
    return none(
        "it found no Lyapunov function up to degree %s, its limit for %s species"
            .formatted(highest, model.size()));
  }

  private static boolean isHurwitz(LotkaVolterra model, List<Rational> x) {
    Matrix jacobian = model.interactions().map((i, j, value) -> x.get(i).multiply(value));
    return Routh.isHurwitz(jacobian.principal(Location.exactly(x).support()).toArray());
  }

  private static Proposal none(String reason) {
    return new Proposal(Optional.empty(), Stop.because(reason));
  }

  /** The first rounding that the checker accepts, as digits are added. */
  private static Optional<PolynomialLyapunov> shortest(
      LotkaVolterra model, LyapunovProgram program, Solution solution) {
    int places = (int) Math.ceil(-Math.log10(solution.margin()));
    return IntStream.rangeClosed(places + 1, places + MOST_GUARD_DIGITS)
        .mapToObj(digits -> program.rounded(solution, digits))
        .filter(step -> new Draft(model).offer(step))
        .findFirst();
  }
}
