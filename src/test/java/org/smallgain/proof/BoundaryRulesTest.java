package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.model.LotkaVolterra;

/** The refutations that rest on the list of rest points. */
class BoundaryRulesTest {
  /** May and Leonard's competitors: each is invaded at the rate 1 − α, and loses at β − 1. */
  private static String cycle(String alpha, String beta) {
    return "-1 -A -B; -B -1 -A; -A -B -1".replace("A", alpha).replace("B", beta);
  }

  /** An attracting cycle of three, and a fourth species that each of them lowers by 1. */
  private static LotkaVolterra withOutsider(String growth) {
    return model("1 1 1 " + growth, "-1 -0.5 -2 0; -2 -1 -0.5 0; -0.5 -2 -1 0; -1 -1 -1 -1");
  }

  private static Step boundary(String p) {
    return new BoundaryCycle(vector(p));
  }

  @Test
  void anAttractingCycleRefutes() {
    assertThat(accepted(model("1 1 1", cycle("0.5", "1.501")), boundary("1 1 1")).conclusion())
        .isEqualTo(Conclusion.REFUTED);
    assertThat(accepted(withOutsider("0.99"), boundary("1 1 1 0")).conclusion())
        .isEqualTo(Conclusion.REFUTED);
  }

  @Test
  void eachObligationOfACycleIsNeeded() {
    LotkaVolterra attracting = model("1 1 1", cycle("0.5", "2"));
    assertRejected("shape", attracting, boundary("1 1"));
    assertRejected("non-negative", model("1 1", "-1 0; 0 -1"), boundary("-1 -1"));
    assertRejected("non-zero", model("1", "-1"), boundary("1"));
    assertRejected("non-zero", attracting, boundary("0 0 0"));
    assertRejected("attracts", model("1 1 1", cycle("0.5", "1.5")), boundary("1 1 1"));
    assertRejected("attracts", attracting, boundary("1 1 2"));
    assertRejected("closed", withOutsider("1"), boundary("1 1 1 0"));
    assertRejected("invader", model("1 1", "-1 -2; -2 -1"), boundary("1 1"));
    // The axes hold no rest point but at infinity, and the equilibrium (1, 1) is never looked at.
    assertRejected("bounded", model("1 1", "0 -1; -1 0"), boundary("1 1"));
    assertRejected("bounded", model("1 1", "1 -2; -2 1"), boundary("1 1"));
  }

  @Test
  void theOriginCountsUnlessEveryMemberGrowsThere() {
    assertRejected("attracts", model("1 0", "-1 0; -1 -1"), boundary("1 1"));
    assertRejected("invader", model("-1 -1", "-1 0; 0 -1"), boundary("1 1"));
    assertRejected("invader", model("1 -2", "-1 0; 0 -1"), boundary("1 1"));
    // An outsider that cannot grow alone does not bring the origin back.
    assertThat(accepted(withOutsider("-1"), boundary("1 1 1 0")).conclusion())
        .isEqualTo(Conclusion.REFUTED);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "1 1, -1 1; 1 -1",
    // The first two have a whole segment of equilibria, and the third invades all of it.
    "1 1 1, -1 -1 0; -1 -1 0; 0 -0.99 0"
  })
  void noSaturatedEquilibriumRefutes(String growth, String rows) {
    assertThat(accepted(model(growth, rows), new AlwaysInvaded()).conclusion())
        .isEqualTo(Conclusion.REFUTED);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "1, -1",
    "1, -1e-400",
    "1e-400, -1",
    "1 1, -1 1; 1 -1.00000000000000000001",
    "1 1 1, -1 -1 0; -1 -1 0; 0 -1 0",
    // Each end of the segment has an invader, and its middle has none.
    "1 1 1 1, -1 -1 0 0; -1 -1 0 0; 0 -3 0 0; -3 0 0 0"
  })
  void oneSaturatedEquilibriumStopsIt(String growth, String rows) {
    assertRejected("invader", model(growth, rows), new AlwaysInvaded());
  }
}
