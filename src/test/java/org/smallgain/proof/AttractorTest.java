package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.proof.Witnesses.exactly;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.proof.Witnesses.ranges;
import static org.smallgain.testing.Fixtures.accepted;
import static org.smallgain.testing.Fixtures.assertRejected;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.testing.Fixtures;

/** The attractor of a diagonally stable community, and the obligations of a location. */
class AttractorTest {
  private static final String WEB = "-4 -1 1; 1 -4 -2; -1 2 -4";
  private static final Dominance STABLE = new Dominance(vector("1 1 1"));

  private static Attractor at(boolean exact, String values, String dominance) {
    return new Attractor(
        new Location(exact, vector(values), Optional.ofNullable(dominance).map(Fixtures::vector)));
  }

  @ParameterizedTest
  @CsvSource({
    "3 13 9, true, 1 2 3, , 1 2 3, ppp",
    "3 13 9, false, 50 0.1 7, , 1 2 3, ppp",
    "3 13 9, false, 1.01 2 3, 1 1 1, 1 2 3, ppp",
    "1 -6 13, false, 9 0 9, , 1 0 3, pdp",
    "1 4 13, false, 1 0 3.01, 1 1, 1 0 3, pdp",
    // A tie is located only exactly.
    "1 5 13, true, 1 0 3, , 1 0 3, pdp",
    "-1 -1 -1, false, 0 0 0, , 0 0 0, ddd"
  })
  void theEnclosureHoldsTheEquilibrium(
      String growth, boolean exact, String values, String dominance, String truth, String fates) {
    Facts facts = accepted(model(growth, WEB), STABLE, at(exact, values, dominance));
    List<Range> point = facts.equilibrium().orElseThrow();
    assertThat(IntStream.range(0, 3))
        .allMatch(i -> point.get(i).contains(Range.of(vector(truth).get(i))));
    assertThat(Witnesses.fates(facts)).isEqualTo(fates);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, 3 13 9, true, 1 2, ",
    "shape, 3 13 9, false, 1 2, ",
    "shape, 1 4 13, false, 1 0 3, 1 1 1",
    "non-negative, -1 -3 17, true, 1 -2 3, ",
    "non-negative, 3 13 9, false, 1 -2 3, ",
    "equilibrium, 3 13 9, true, 1 2.00000000000000000001 3, ",
    "equilibrium, -1 -1 -1, true, 1 0 0, ",
    "equilibrium, -1 -3 17, false, 1 2 3, ",
    "equilibrium, 1 5 13, false, 1 1e-30 3, ",
    "saturated, 1 5.00000000000000000001 13, true, 1 0 3, ",
    "saturated, 1 5 13, false, 1 0 3, ",
    // The invader would decline at the estimate, but not at the equilibrium.
    "saturated, 3 13 9, false, 1 0 90, ",
    "enclosure, 3 13 9, false, 1 2 3, 1 9 1",
    "enclosure, 3e400 13e400 9e400, false, 1e400 2e400 3e400, "
  })
  void eachObligationOfALocationIsNeeded(
      String obligation, String growth, boolean exact, String values, String dominance) {
    assertRejected(obligation, model(growth, WEB), STABLE, at(exact, values, dominance));
  }

  @Test
  void anotherProofOfStabilityIsNoLicence() {
    LotkaVolterra hunt = model("2 -1", "-1 -1; 1 0");
    Attractor point = new Attractor(exactly("1 1"));
    assertRejected("diagonally-stable", hunt, point);
    assertRejected("diagonally-stable", hunt, new GraphForcing(List.of(), vector("1 1")), point);
    assertRejected("model", everyGrowth(matrix(WEB)), STABLE, at(true, "0 0 0", null));
  }

  @Test
  void theCentreOfAFamilySaysNothingOfWhoSurvives() {
    Facts facts = accepted(family(model("1 5 13", WEB), "0.01"), STABLE, at(true, "1 0 3", null));
    assertThat(facts.equilibrium()).contains(ranges("1 0 3", "1 0 3"));
    assertThat(Witnesses.fates(facts)).isEqualTo("???");
  }
}
