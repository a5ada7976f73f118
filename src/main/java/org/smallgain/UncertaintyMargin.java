package org.smallgain;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/** Bisects over the shares 0.0000010, 0.0000011, and so on up to 0.99. Each proof is checked. */
final class UncertaintyMargin {
  private static final int DECADES = 6;
  private static final int PER_DECADE = 90;

  private UncertaintyMargin() {}

  static OptionalDouble find(LotkaVolterra model, Options options) {
    long start = System.nanoTime();
    int proved = -1;
    int failed = DECADES * PER_DECADE;
    while (failed - proved > 1) {
      Duration left = options.timeout().minusNanos(System.nanoTime() - start);
      if (left.isNegative() || Thread.currentThread().isInterrupted()) {
        break;
      }
      int middle = (proved + failed) / 2;
      ModelFamily family = new ModelFamily(model, share(middle));
      List<Plan.Stage> stages =
          Plan.of(family, options.method()).stream()
              .filter(stage -> stage.method() != Method.REFUTATION)
              .toList();
      if (new Run(family, stages).within(left).verdict() == Verdict.PROVED) {
        proved = middle;
      } else {
        failed = middle;
      }
    }
    return proved < 0 ? OptionalDouble.empty() : OptionalDouble.of(share(proved).doubleValue());
  }

  private static Rational share(int place) {
    return Rational.of(
        BigDecimal.valueOf(10 + place % PER_DECADE, DECADES + 1 - place / PER_DECADE));
  }
}
