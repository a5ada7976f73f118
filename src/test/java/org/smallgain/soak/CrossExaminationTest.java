package org.smallgain.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossExaminationTest {
  @Test
  void methodsAgreeWithEachOtherWithSimulationAndWithThemselvesInOtherUnits() {
    CrossExamination examination = new CrossExamination();
    assertThat(LongStream.range(0, 240).boxed().flatMap(seed -> examination.examine(seed).stream()))
        .isEmpty();
    assertThat(examination.counts())
        .containsKeys(
            "verdict: proved by small-gain",
            "verdict: proved by goh",
            "verdict: proved by graph",
            "verdict: proved by elimination",
            "verdict: refuted by refutation",
            "families: proved",
            "damaged certificates rejected");
    assertThat(examination.counts().get("trajectories")).isGreaterThan(300);
  }

  /** In these models pivoting finds the attractor for some orders of the species only. */
  @ParameterizedTest
  @ValueSource(longs = {7880, 70764, 98256})
  void theAttractorIsFoundInAnyOrder(long seed) {
    assertThat(new CrossExamination().examine(seed)).isEmpty();
  }
}
