package org.smallgain.model;

import java.util.Optional;
import org.smallgain.exact.Rational;

/**
 * Two equations as {@code x' = A(x) - y p(x)} and {@code y' = y h(x)}. In Hsu's letters, A is x g
 * and h is c p - q. This is the form alone, with nothing said about signs.
 *
 * @param prey the position of x
 * @param growth A
 * @param response p
 * @param predatorGrowth h
 */
public record GauseForm(int prey, Formula growth, Formula response, Formula predatorGrowth) {
  /** The form with this species as the prey, if a field of two species has it. */
  public static Optional<GauseForm> of(VectorField field, int prey) {
    int predator = 1 - prey;
    Formula response = field.jacobian(prey, predator).negate();
    Formula predatorGrowth = field.perCapita(predator);
    if (!response.derivative(predator).isZero() || !predatorGrowth.derivative(predator).isZero()) {
      return Optional.empty();
    }
    return Optional.of(
        new GauseForm(
            prey,
            field.rate(prey).add(response).at(predator, Rational.ONE),
            response.at(predator, Rational.ONE),
            predatorGrowth.at(predator, Rational.ONE)));
  }

  public int predator() {
    return 1 - prey;
  }

  /** The prey's isocline G = A / p, where p is not zero. */
  public Formula isocline() {
    return growth.divide(response);
  }

  /** p G', which at the equilibrium is Hsu's H: the trace of the Jacobian. */
  public Formula trace() {
    return response.multiply(isocline().derivative(prey));
  }
}
