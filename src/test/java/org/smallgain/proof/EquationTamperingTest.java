package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Fixtures.accepted;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.exact.Rational;
import org.smallgain.search.numeric.Decimals;

/** The steps that prove one model must not give a false verdict, or a crash, on its neighbours. */
class EquationTamperingTest {
  private static final List<String> NUMBERS =
      List.of("0", "-1", "1", "0.5", "3", "1e-400", "1e400", "-1e400", "1e300", "1e-320", "1e9999");

  private final Random random = new Random(6);

  private Object tampered(Object value) throws ReflectiveOperationException {
    if (value instanceof Rational number) {
      return random.nextBoolean()
          ? Rational.parse(NUMBERS.get(random.nextInt(NUMBERS.size())))
          : number.multiply(Decimals.of(1 + random.nextGaussian(), 2));
    }
    if (value instanceof Optional<?> optional) {
      return optional.isEmpty() ? optional : Optional.of(tampered(optional.get()));
    }
    if (value instanceof List<?> list) {
      List<Object> copy = new ArrayList<>(list);
      int k = random.nextInt(copy.size());
      copy.set(k, tampered(copy.get(k)));
      return random.nextInt(12) == 0 ? copy.subList(0, k) : copy;
    }
    if (value instanceof Record) {
      RecordComponent[] parts = value.getClass().getRecordComponents();
      Object[] values = new Object[parts.length];
      int chosen = random.nextInt(parts.length);
      for (int k = 0; k < parts.length; k++) {
        Object part = parts[k].getAccessor().invoke(value);
        values[k] = k == chosen ? tampered(part) : part;
      }
      Class<?>[] types =
          Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return value.getClass().getConstructor(types).newInstance(values);
    }
    return value.equals("x") ? "y" : "x";
  }

  @Test
  void noStepContradictsAKnownVerdict() throws ReflectiveOperationException {
    List<Result> results =
        Stream.of(
                equations("x*(1 - x/2.9) - x*y/(1 + x)", "y*(2*x/(1 + x) - 1)"),
                equations("x*(1 - x/3.1) - x*y/(1 + x)", "y*(2*x/(1 + x) - 1)"),
                equations("x*(1 - x/0.9) - x*y/(1 + x)", "y*(2*x/(1 + x) - 1)"),
                equations("x*(1 - x/1.5) - y*(1 - exp(-x))", "y*(1 - 2*exp(-x))"),
                equations("x*(-(x - 1)*(x - 5) - y)", "y*(x - 4)"),
                equations("x*(19 - x^2 - y)", "y*(x - 1 - y)"),
                equations("1 - 4*x + x^2*y", "3*x - x^2*y"),
                equations("x*(1 - x) - y*sqrt(x)", "y*(sqrt(x) - 0.8)"))
            .map(SmallGain::verify)
            .toList();
    int rejected = 0;
    for (Result source : results) {
      for (Step step : source.certificate().steps()) {
        for (int k = 0; k < 40; k++) {
          Result target = k < results.size() ? results.get(k) : source;
          Step offered = k < results.size() ? step : (Step) tampered(step);
          try {
            assertThat(accepted(target.model(), offered).conclusion())
                .as("%s", offered)
                .isIn(Conclusion.UNDECIDED, target.proof().facts().conclusion());
          } catch (Rejection rejection) {
            rejected++;
          }
        }
      }
    }
    assertThat(results).noneMatch(result -> result.verdict() == Verdict.UNDECIDED);
    assertThat(rejected).isGreaterThan(400);
  }
}
