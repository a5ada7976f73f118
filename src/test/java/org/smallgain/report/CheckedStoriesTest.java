package org.smallgain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.smallgain.FalseCertificateException;
import org.smallgain.SmallGain;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Dominance;
import org.smallgain.proof.FailingGrowth;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.Location;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Step;
import org.smallgain.proof.TreeEquilibrium;
import org.smallgain.proof.UnstableEquilibrium;

/** A certificate from elsewhere may pass and still be loose. What is printed must stay true. */
class CheckedStoriesTest {
  private static String told(Model model, Step step) throws FalseCertificateException {
    Certificate certificate = Proof.about(model).then(step).certificate();
    return ResultText.of(SmallGain.check(certificate)).replaceAll("\\s+", " ");
  }

  private static Location roughly(String values) {
    return Location.near(vector(values), Optional.empty());
  }

  @Test
  void aStateIsShownWhereTheCheckerFoundIt() throws FalseCertificateException {
    assertThat(
            told(
                model("1 1", "-1 -2; -2 -1"),
                new AlternativeStates(roughly("77 0"), roughly("0 77"))))
        .contains("{x1 = 1}", "{x2 = 1}")
        .doesNotContain("77");
    assertThat(told(everyGrowth(matrix("2")), new BlowUp(roughly("77")))).contains("{x1 = 0.5}");
    var inertia = new UnstableEquilibrium.Inertia(List.of(vector("1")), vector("1"));
    assertThat(
            told(
                model("-2", "1"),
                new UnstableEquilibrium(roughly("77"), Rational.ONE, Optional.of(inertia))))
        .contains("At {x1 = 2}");
  }

  @Test
  void aWideEnclosureIsShownAsARange() throws FalseCertificateException {
    // The equilibrium is (2, 1), and the middle of its enclosure is not.
    assertThat(
            told(model("3 -1", "-1 -1; 1 -1"), new TreeEquilibrium(vector("3 0"), List.of("x2"))))
        .containsPattern("x1 [0-9.]+ to 3");
  }

  @Test
  void aSpeciesNeedNotGrowFarBeforeAnotherBlowsUp() throws FalseCertificateException {
    Step first = new AlwaysGrowing(vector("1 0"));
    assertThat(told(model("1 1", "0 0; 0 1"), first))
        .contains("x1 (unless another blows up first).");
    assertThat(told(model("1 1", "0 0; 0 -1"), first)).contains("from every start: x1.");
  }

  @Test
  void aRoundedWitnessIsCalledSo() throws FalseCertificateException {
    LotkaVolterra tight = everyGrowth(matrix("-1 1; 0 -1"));
    assertThat(told(tight, new Dominance(vector("1.0000001 1")))).contains("d = about (1, 1)");
    assertThat(told(tight, new Dominance(vector("1.5 1")))).contains("d = (1.5, 1)");
  }

  @Test
  void oneFailingGrowthDoesNotCondemnAllOthers() throws FalseCertificateException {
    Step states = new AlternativeStates(roughly("1 0"), roughly("0 1"));
    assertThat(told(everyGrowth(matrix("-1 -2; -2 -1")), new FailingGrowth(vector("1 1"), states)))
        .startsWith("REFUTED: test is not always globally stable");
  }

  @Test
  void declineIsNotCalledSelfLimitation() throws FalseCertificateException {
    assertThat(told(model("-1", "0"), new GraphForcing(List.of(), vector("0"))))
        .contains("the damping of self-limitation or decline");
  }
}
