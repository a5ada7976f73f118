package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.testing.Fixtures;

/** Goh's test, the witness that it cannot succeed, and the test of signs. */
class GohRulesTest {
  private static DiagonalStability goh(String weights, String blocks, String spreads) {
    return new DiagonalStability(
        vector(weights),
        Optional.ofNullable(blocks)
            .map(b -> Arrays.stream(b.split(" ")).map(Integer::valueOf).toList()),
        Optional.ofNullable(spreads).map(Fixtures::vector));
  }

  @ParameterizedTest
  @CsvSource({
    "-1 -100; 1 -1, 0, 1 100, ,",
    "-1 1.99999999999999999999; 0 -1, 0, 1 1, ,",
    "-1 3; 0 -1, 0, 1 2.25000000000000000001, ,",
    "-1e-400 1; -1 -1e400, 0, 1 1, ,",
    "-1 0; 100 -1, 0, 1 1, -5 7,",
    "-1 0 -1; 9 -1 9; 1 0 -1, 0, 1 1 1, 0 1 0,",
    // Errors of a half can cancel self-limitation here: 1 − ε = ε.
    "-1 -1; 1 -1, 0.499, 1 1, ,",
    "-1 -1; 1 -1, 0.499, 3 3, , 2 2",
    "-100 -1; 1 -0.01, 0.499, 1 1, , 1 100"
  })
  void aDefiniteFormProvesStability(
      String rows, String share, String weights, String blocks, String spreads) {
    Facts facts = accepted(family(everyGrowth(matrix(rows)), share), goh(weights, blocks, spreads));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.diagonallyStable()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "shape, -1, 0, 1 1, ,",
    "shape, -1, 0, 1, 0 0,",
    "shape, -1, 0.1, 1, , 1 1",
    "positive, 1, 0, -1, ,",
    "positive, -1 -1; 1 -1, 0.9, 1 1, , 1 -1",
    "blocks, -1 2; 2 -1, 0, 1 1, 0 1,",
    "blocks, -1 2; 2 -1, 0, 1 1, 1 0,",
    "definite, -1 2; 0 -1, 0, 1 1, ,",
    "definite, -1 3; 0 -1, 0, 1 2.25, ,",
    "definite, -1 -100; 1 -1, 0, 100 1, ,",
    "definite, -1 0; 1 0, 0, 1 1, 0 1,",
    "definite, 1e-400, 0, 1, ,",
    "definite, -1 -1; 1 -1, 0.5, 1 1, ,",
    "definite, -100 -1; 1 -0.01, 0.5, 1 1, , 1 100",
    "definite, -100 -1; 1 -0.01, 0.499, 1 1, , 100 1"
  })
  void eachObligationIsNeeded(
      String obligation, String rows, String share, String weights, String blocks, String spreads) {
    assertRejected(
        obligation, family(everyGrowth(matrix(rows)), share), goh(weights, blocks, spreads));
  }

  /** Separate species, but for a first pair whose effect on each other is given. */
  private static LotkaVolterra pairAmong(int n, String effect) {
    List<Matrix.Row> rows = new ArrayList<>(List.of(Matrix.Row.dense(vector("-1 " + effect))));
    IntStream.range(1, n).forEach(i -> rows.add(Matrix.Row.of(new int[] {i}, vector("-1"))));
    return everyGrowth(Matrix.ofRows(rows));
  }

  private static DiagonalStability ones(int n) {
    return goh("1 ".repeat(n), null, null);
  }

  @Test
  void exactWorkIsBounded() {
    String hair = "1.99999999999999999999";
    assertThat(accepted(pairAmong(40, hair), ones(40)).diagonallyStable()).isTrue();
    assertThat(accepted(pairAmong(41, "1.99"), ones(41)).diagonallyStable()).isTrue();
    assertRejected("definite", pairAmong(41, hair), ones(41));
    assertRejected("definite", pairAmong(40, "1." + "9".repeat(120)), ones(40));
    assertRejected("size", pairAmong(5_001, "0"), ones(5_001));
  }

  @ParameterizedTest
  @CsvSource({
    "-1 2; 2 -1, 1 1",
    "-1 -1; -1 -1, 1 -1",
    "-1 0; 1 0, 0 1",
    "-1e-400 1e-400; 3 -1, 1 1",
    // Neither square serves alone.
    "-1 3; 1 -1, 1 2; 2 1; 0 0; 3 2"
  })
  void aWitnessAgainstWeightsAddsNoFact(String rows, String factors) {
    Proof before = Proof.about(everyGrowth(matrix(rows)));
    assertThat(before.then(new NoDiagonalWeights(Witnesses.vectors(factors))).facts())
        .isSameAs(before.facts());
  }

  @ParameterizedTest
  @CsvSource({
    "shape, -1 2; 2 -1, 1 1; 1",
    "non-zero, -1 2; 2 -1, 0 0",
    "non-zero, -1 2; 2 -1, none",
    "diagonal, -1 2; 2 -1, 1 -1",
    "diagonal, -1 2; 2 -1, 1 1; 0 2",
    "diagonal, -1 1; 0.99999999999999999999 -1, 1 1",
    "diagonal, -1 1; 0.99999999999999999999 -1, -1 -1",
    "diagonal, -1, 1e-400"
  })
  void eachObligationOfThatWitnessIsNeeded(String obligation, String rows, String factors) {
    assertRejected(
        obligation, everyGrowth(matrix(rows)), new NoDiagonalWeights(Witnesses.vectors(factors)));
  }

  @Test
  void signsAloneServeAWholeFamily() {
    Facts facts = accepted(family(model("1 1", "-1 -9; 9 -1"), "0.99"), new SignStable());
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.diagonallyStable()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"shape, -1 -1 -1; 1 -1 -1; 1 1 -1", "signs, -9 1; 1 -9", "self-limited, -1 -1; 1 0"})
  void otherSignsDoNot(String obligation, String rows) {
    assertRejected(obligation, family(everyGrowth(matrix(rows)), "0.1"), new SignStable());
  }
}
