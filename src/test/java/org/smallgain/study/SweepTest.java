package org.smallgain.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.Verdict;

class SweepTest {
  private static Sweep sweep(String range, Function<Double, Verdict> verdict) {
    return sweep(range, 10, verdict);
  }

  private static Sweep sweep(String range, int steps, Function<Double, Verdict> verdict) {
    return Sweep.run(
        List.of(SweepAxis.parse(range)),
        steps,
        values ->
            values.stream()
                .map(
                    at ->
                        new Sweep.Point(
                            at,
                            new Sweep.Outcome(
                                Optional.of(verdict.apply(at.get(0).doubleValue())),
                                Optional.empty()),
                            false))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"-3, 7, 0.123456", "1e-9, 2e-9, 1.777777e-9", "0, 1e12, 31415926535.8", "-1, 1, 0"})
  void aChangeIsEnclosedWithinATenThousandthOfTheRange(double from, double to, double change) {
    Sweep sweep = sweep("k=" + from + ":" + to, k -> k < change ? Verdict.PROVED : Verdict.REFUTED);
    assertThat(sweep.segments()).hasSize(2);
    double below = sweep.segments().get(0).to().doubleValue();
    double above = sweep.segments().get(1).from().doubleValue();
    assertThat(change).isGreaterThan(below).isLessThanOrEqualTo(above);
    assertThat(above - below).isLessThanOrEqualTo(1.000001e-4 * (to - from));
    assertThat(sweep.refined()).isTrue();
  }

  @Test
  void aNarrowSegmentBetweenTwoOthersIsFound() {
    Sweep sweep =
        sweep(
            "k=0:1",
            k -> k < 0.333 ? Verdict.PROVED : k < 0.334 ? Verdict.UNDECIDED : Verdict.REFUTED);
    assertThat(sweep.segments())
        .map(segment -> segment.outcome().toString())
        .containsExactly("proved", "undecided", "refuted");
  }

  @Test
  void erraticOutcomesAreNotChasedForEver() {
    Random random = new Random(1);
    Sweep sweep =
        sweep("k=0:1", 1_000, k -> random.nextBoolean() ? Verdict.PROVED : Verdict.UNDECIDED);
    assertThat(sweep.refined()).isFalse();
    assertThat(sweep.points()).hasSizeLessThanOrEqualTo(2_001);
  }
}
