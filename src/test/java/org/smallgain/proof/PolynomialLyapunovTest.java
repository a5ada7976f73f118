package org.smallgain.proof;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.PolynomialLyapunov.Squares;
import org.smallgain.proof.PolynomialLyapunov.Term;
import org.smallgain.testing.Fixtures;

class PolynomialLyapunovTest {
  /** With scale 1, {@code −V' = (c_0 + c_1) u² + 2 (c_0 − c_1) u³ + P'(u) (u/2 − 2 u³)}. */
  private static final LotkaVolterra LOGISTIC = model("1", "-1");

  /** With scale 1 and x* = 0, {@code −V' = c_0 u² + (c_1 + P'(u)) (u − u²)}. */
  private static final LotkaVolterra DECLINE = model("-1", "-1");

  private static final List<Integer> U = List.of(1);

  private static PolynomialLyapunov step(
      String equilibrium, String scale, String weights, List<Term> p, Squares... squares) {
    return new PolynomialLyapunov(
        vector(equilibrium), vector(scale), vector(weights), p, List.of(squares));
  }

  private static PolynomialLyapunov logistic(String weights, Squares... squares) {
    return step("1", "1", weights, List.of(), squares);
  }

  private static List<Term> power(int degree, String coefficient) {
    return List.of(new Term(nCopies(degree, 1), Rational.parse(coefficient)));
  }

  private static Squares squares(List<Integer> shares, List<List<Integer>> basis, String... rows) {
    return new Squares(shares, basis, List.of(rows).stream().map(Fixtures::vector).toList());
  }

  private static void assertProved(LotkaVolterra model, Step step) {
    assertThat(accepted(model, step).conclusion()).isEqualTo(Conclusion.PROVED);
  }

  @Test
  void provesAndLocatesTheEquilibrium() {
    Facts facts = accepted(model("6", "-2"), step("3", "3", "1 1", List.of()));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).contains(List.of(Range.of(Rational.of(3))));
  }

  @Test
  void worksOnTheRemainingSpecies() {
    BitSet first = BitSet.valueOf(new long[] {1});
    Facts known = new Facts(model("-1 1", "-1 0; 5 -1")).withBounded().withExclusion(first);
    assertThat(logistic("1 1").check(known).equilibrium())
        .contains(List.of(Range.ZERO, Range.of(Rational.ONE)));
  }

  @Test
  void theLowestPowerMustStrictlyOutweighTheRest() {
    assertProved(LOGISTIC, logistic("2.99 1"));
    assertRejected("decrease", LOGISTIC, logistic("3 1"));
    assertRejected("decrease", LOGISTIC, logistic("1 3"));
    assertRejected("decrease", model("-1", "1"), logistic("1 1"));
  }

  @Test
  void everySpeciesNeedsItsOwnPower() {
    // The second species never moves, and −V' = u_1² (1 + …) has no term in u_2².
    assertRejected("decrease", model("1 0", "-1 0; 0 0"), step("1 1", "1 1", "1 1 1", List.of()));
  }

  @Test
  void thePolynomialCounts() {
    // −V' = (2 + p) u² − 4 p u⁴ for P = p u².
    assertProved(LOGISTIC, step("1", "1", "1 1", power(2, "0.66")));
    assertRejected("decrease", LOGISTIC, step("1", "1", "1 1", power(2, "2/3")));
  }

  @Test
  void squaresAreMultipliedByTheirShares() {
    // 4 u² + 4 u³ less 4 u² z_1 is 2 u², and less 4 u² z_0 it is 2 u² + 8 u³.
    assertProved(LOGISTIC, logistic("3 1", squares(List.of(1), List.of(U), "2")));
    assertRejected("decrease", LOGISTIC, logistic("3 1", squares(List.of(0), List.of(U), "2")));
  }

  @Test
  void crossTermsCountTwice() {
    // 2 u² less (u + a u²)² leaves u² − 2 a u³ − a² u⁴, which passes for a < √2 − 1.
    List<List<Integer>> basis = List.of(U, List.of(1, 1));
    assertProved(LOGISTIC, logistic("1 1", squares(List.of(), basis, "1 0.414")));
    assertRejected("decrease", LOGISTIC, logistic("1 1", squares(List.of(), basis, "1 0.415")));
  }

  @Test
  void theLowestDegreeMustBePositiveAndEven() {
    Squares two = squares(List.of(), List.of(U, U), "1", "0 1");
    Squares one = squares(List.of(), List.of(U), "1");
    assertRejected("order", LOGISTIC, logistic("1 1", two));
    assertRejected("order", LOGISTIC, logistic("2 1", two, one));
    assertRejected("order", LOGISTIC, logistic("1 1", squares(U, List.of(List.of()), "0.01")));
  }

  @Test
  void onlyAPositiveLinearTermOfAnAbsentSpeciesIsDropped() {
    assertProved(DECLINE, step("0", "1", "2 1", List.of()));
    assertProved(DECLINE, step("0", "1", "2 0", List.of()));
    assertRejected("order", DECLINE, step("0", "1", "2 0", power(1, "-0.01")));
    assertRejected("order", LOGISTIC, step("1", "1", "1 1", power(1, "0.01")));
  }

  @Test
  void signsAreChecked() {
    assertRejected("non-negative", DECLINE, step("0", "1", "2 -1", power(1, "2")));
    assertRejected("non-negative", DECLINE, step("-1", "2", "1 1", List.of()));
    assertRejected("positive", LOGISTIC, logistic("0 1"));
    assertRejected("positive", model("-1", "1"), logistic("-1 -1"));
    assertRejected("positive", LOGISTIC, step("1", "0", "1 1", List.of()));
  }

  @Test
  void theEquilibriumMustBeSaturated() {
    assertRejected("equilibrium", LOGISTIC, step("2", "1", "1 1", List.of()));
    assertRejected("saturated", LOGISTIC, step("0", "1", "1 1", List.of()));
    assertRejected("model", Fixtures.everyGrowth(Fixtures.matrix("-1")), logistic("1 1"));
  }

  @Test
  void shapesAndIndicesAreChecked() {
    assertRejected("shape", LOGISTIC, logistic("1"));
    assertRejected(
        "shape",
        LOGISTIC,
        new PolynomialLyapunov(vector("1"), vector("1"), List.of(), List.of(), List.of()));
    assertRejected("shape", LOGISTIC, step("1 1", "1", "1 1", List.of()));
    assertRejected("shape", LOGISTIC, step("1", "1 1", "1 1", List.of()));
    assertRejected("shape", LOGISTIC, logistic("1 1", squares(U, List.of(U), "0 0")));
    assertRejected("shape", LOGISTIC, logistic("1 1", squares(U, List.of(U), "0", "0")));
    for (int variable : new int[] {0, 2}) {
      List<Integer> monomial = List.of(variable);
      assertRejected("index", LOGISTIC, logistic("1 1", squares(U, List.of(monomial))));
      assertRejected(
          "index", LOGISTIC, step("1", "1", "1 1", List.of(new Term(monomial, Rational.ZERO))));
    }
    assertRejected("index", LOGISTIC, logistic("1 1", squares(List.of(-1), List.of(U))));
    assertRejected("index", LOGISTIC, logistic("1 1", squares(List.of(2), List.of(U))));
  }

  @Test
  void degreesAndCountsAreLimited() {
    assertProved(LOGISTIC, step("1", "1", "1 1", power(22, "0")));
    assertRejected("size", LOGISTIC, step("1", "1", "1 1", power(23, "0")));
    assertRejected("size", LOGISTIC, logistic("1 1", squares(nCopies(25, 0), List.of())));
    assertRejected("size", LOGISTIC, logistic("1 1", squares(U, List.of(nCopies(12, 1)))));
    assertProved(LOGISTIC, logistic("1 1", squares(U, nCopies(300, U))));
    assertRejected("size", LOGISTIC, logistic("1 1", squares(U, nCopies(301, U))));
    Squares empty = squares(U, List.of());
    assertProved(LOGISTIC, logistic("1 1", nCopies(2_000, empty).toArray(Squares[]::new)));
    assertRejected(
        "size", LOGISTIC, logistic("1 1", nCopies(2_001, empty).toArray(Squares[]::new)));
  }

  @Test
  void theNumberOfSpeciesAndMonomialsIsLimited() {
    // The step is too short for these models, which is noticed only if the size passes.
    assertRejected("shape", declining(24), logistic("1 1"));
    assertRejected("size", declining(25), logistic("1 1"));
    assertRejected("shape", declining(10), step("1", "1", "1 1", power(4, "0")));
    assertRejected("size", declining(10), step("1", "1", "1 1", power(5, "0")));
  }

  private static LotkaVolterra declining(int n) {
    return Fixtures.everyGrowth(Matrix.of(n, (i, j) -> Rational.of(-1)))
        .withGrowth(nCopies(n, Rational.of(-1)));
  }

  @Test
  void numbersAreLimited() {
    String first = "1/" + BigInteger.valueOf(3).pow(3_000);
    String second = "1/" + BigInteger.valueOf(7).pow(2_000);
    assertProved(LOGISTIC, step("1", "1", "1 1", power(2, first), squares(U, List.of(U), first)));
    assertRejected(
        "size", LOGISTIC, step("1", "1", "1 1", power(2, first), squares(U, List.of(U), second)));
    assertRejected("size", LOGISTIC, logistic("1e3000 1e3000"));
    assertRejected("size", model("1e3000", "-1e3000"), logistic("1 1"));
  }
}
