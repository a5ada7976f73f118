package org.smallgain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Fixtures.model;

import org.junit.jupiter.api.Test;

class RightHandSideTest {
  @Test
  void bothKindsOfModelGiveTheirRates() {
    double[] at = {4, 2};
    RightHandSide typed = RightHandSide.of(equations("-sqrt(x)*y^3 + 1/y", "log(exp(x - y))"));
    assertThat(typed.rate(0, at)).isEqualTo(-15.5);
    assertThat(typed.rate(1, at)).isCloseTo(2, within(1e-14));
    assertThat(RightHandSide.of(model("1 -1", "-1 -2; 3 0")).rate(0, at)).isEqualTo(-28);
  }
}
