package org.smallgain.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EquationExaminationTest {
  @Test
  void methodsAgreeWithEachOtherAndWithSimulation() {
    CrossExamination shared = new CrossExamination();
    EquationExamination examination = new EquationExamination(shared);
    assertThat(LongStream.range(0, 24).boxed().flatMap(seed -> examination.examine(seed).stream()))
        .isEmpty();
    assertThat(shared.counts())
        .containsKeys("steps: dulac", "steps: volterra", "starts in regions", "trajectories");
  }
}
