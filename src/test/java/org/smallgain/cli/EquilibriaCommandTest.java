package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Fixtures.caseFile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquilibriaCommandTest {
  @TempDir Path folder;

  private static List<String> stabilities(JsonNode report) {
    return report.get("equilibria").findValuesAsText("stability");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("model.yaml"), text);
  }

  /** Equations (15), (20) and (21) of Saint-Antoine's note, with a = 2, b = 5, c = 4 and h = 3. */
  @Test
  void theClassicalModelIsLinearisedAsInTheNote() throws IOException {
    Path model = file("equations: {x: 2*x - 5*x*y, y: 4*x*y - 3*y}");
    JsonNode report = Cli.run("equilibria", model, "--json").json();
    JsonNode centre = report.at("/equilibria/1");
    assertThat(report.get("complete").asBoolean()).isTrue();
    assertThat(stabilities(report)).containsExactly("unstable", "undecided");
    assertThat(centre.get("exact")).hasToString("{\"x\":\"0.75\",\"y\":\"0.4\"}");
    assertThat(centre.get("jacobian")).hasToString("[[0.0,-3.75],[1.6,0.0]]");
    assertThat(centre.get("offset")).hasToString("[1.5,-1.2]");
    assertThat(centre.at("/eigenvalues/0/1").asDouble()).isCloseTo(Math.sqrt(6), within(1e-12));
  }

  @Test
  void anIrrationalEquilibriumIsEnclosed() {
    JsonNode interior =
        Cli.run("equilibria", caseFile("ivlev"), "--json").json().at("/equilibria/2");
    assertThat(interior.at("/exact/x").isNull()).isTrue();
    assertThat(Math.log(2))
        .isBetween(
            interior.at("/enclosure/x/0").asDouble(), interior.at("/enclosure/x/1").asDouble());
    assertThat(interior.get("stability").asText()).isEqualTo("stable");
  }

  @Test
  void theIsoclinesAreSolved() {
    JsonNode report = Cli.run("equilibria", caseFile("allee"), "--json").json();
    assertThat(stabilities(report)).containsExactly("stable", "unstable", "unstable", "stable");
    assertThat(report.at("/isoclines/x/solved/y").asText()).isEqualTo("-5 + 6*x - x^2");
    assertThat(report.at("/isoclines/y/solved/x").asText()).isEqualTo("4");
  }

  @Test
  void whatIsInDoubtIsSaid() throws IOException {
    assertThat(
            Cli.run("equilibria", file("equations: {x: x*(1 - x - y), y: y*(1 - x - y)}")).prose())
        .contains("may be incomplete", "a continuum, where the species present are {x, y}");
    assertThat(Cli.run("equilibria", file("equations: {x: x*(1 - x - y), y: y*(1 - y/x)}")).prose())
        .contains("undefined where the species present are just {} and {y}");
    assertThat(Cli.run("equilibria", caseFile("square-root-response")).prose())
        .contains("can leave the positive orthant", "not shown to be smooth");
  }

  @Test
  void aModelWithoutGrowthRatesIsBadInput() throws IOException {
    Cli run = Cli.run("equilibria", file("interactions: [[-1, 0], [0, -1]]"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("model.yaml", "no growth rates");
  }

  @ParameterizedTest
  @CsvSource({
    "ivlev, proved, /steps/0/preyIsocline, x/(1 - exp(-x)) - 2/3*x^2/(1 - exp(-x))",
    "allee, refuted, /steps/3/bothStable, true",
    "square-root-response, refuted, /steps/1/species, x",
    "concave-isocline-cycle, refuted, /steps/0/concave, true"
  })
  void verdictsOnEquationsAreToldAndTheirCertificatesCheck(
      String name, String verdict, String field, String value) {
    Path proof = folder.resolve("proof.json");
    JsonNode result = Cli.run("verify", caseFile(name), "--json", "--certificate", proof).json();
    assertThat(result.get("verdict").asText()).isEqualTo(verdict);
    assertThat(result.at(field).asText()).isEqualTo(value);
    assertThat(Cli.run("check", proof, "--model", caseFile(name)).exit()).isZero();
  }
}
