package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.caseFile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private static final Path EXAMPLE = caseFile("two-predators-one-prey");

  @TempDir Path scratch;

  @Test
  void anUndecidedResultKeepsItsFactsAndSaysWhyEachMethodStopped() {
    Cli run = Cli.run("verify", EXAMPLE, "--set", "k=3", "--method", "small-gain", "--json");
    JsonNode facts = run.json().get("facts");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(facts.get("bounded").asBoolean()).isTrue();
    // The scalar map's 2-cycle is 1/2, 3/2.
    assertThat(facts.at("/bounds/adult/0").asDouble()).isBetween(0.4999, 0.5);
    assertThat(facts.at("/bounds/adult/1").asDouble()).isBetween(1.5, 1.5001);
    assertThat(run.json().at("/methods/0/outcome").asText()).isEqualTo("inconclusive");
  }

  @Test
  void smallGainProvesBoundednessWhenOnlyTheSubmatricesAreDominant() throws IOException {
    Path model =
        Files.writeString(
            scratch.resolve("m.yaml"),
            "growth: [1, 1, 1]\ninteractions: [[-1, 1.5, -9], [-9, -1, 1.5], [1.5, -9, -1]]");
    JsonNode result = Cli.run("verify", model, "--method", "small-gain", "--json").json();
    assertThat(result.at("/methods/0/reason").asText()).contains("M is not Hurwitz");
    assertThat(result.at("/facts/bounded").asBoolean()).isTrue();
  }

  @Test
  void aFalseCertificateExitsOneAndNamesItsStep() throws IOException {
    Path proof = scratch.resolve("proof.json");
    Cli.run("verify", EXAMPLE, "--certificate", proof);
    assertThat(Cli.run("check", proof, "--model", EXAMPLE).exit()).isZero();
    assertThat(Cli.run("check", proof, "--model", EXAMPLE, "--set", "k=1").out())
        .contains("is not about");
    Files.writeString(proof, Files.readString(proof).replace("\"-3\"", "\"-1\""));
    Cli run = Cli.run("check", proof);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("step 1 (small-gain): obligation 'gain' fails");
  }

  /** Two competitors with α = 1/2 coexist for every member until {@code α (1 + ε) = 1 − ε}. */
  @ParameterizedTest
  @CsvSource({"5%, proved", "0.33, proved", "34%, refuted"})
  void theLargestUncertaintyOfTwoCompetitorsIsAThird(String share, String verdict) {
    Path proof = scratch.resolve("proof.json");
    JsonNode result =
        Cli.run(
                "verify",
                caseFile("competition"),
                "--uncertainty",
                share,
                "--json",
                "--certificate",
                proof)
            .json();
    assertThat(result.get("verdict").asText()).isEqualTo(verdict);
    assertThat(result.get("largestUncertainty").asDouble()).isEqualTo(0.33);
    JsonNode checked = Cli.run("check", proof, "--json").json();
    assertThat(checked.get("verdict")).isEqualTo(result.get("verdict"));
    assertThat(checked.get("uncertainty").asDouble()).isPositive();
  }

  @Test
  void aSelfLimitedTreeStandsAnyUncertainty() throws IOException {
    Path model =
        Files.writeString(
            scratch.resolve("m.yaml"), "growth: [9, 1]\ninteractions: [[-1, -5], [5, -1]]");
    assertThat(
            Cli.run("verify", model, "--uncertainty", "99%", "--json")
                .json()
                .get("verdict")
                .asText())
        .isEqualTo("proved");
  }

  @ParameterizedTest
  @CsvSource({
    "competition, --uncertainty, 5, such as 5%",
    "competition, --uncertainty, -1%, such as 5%",
    "ivlev, --uncertainty, 5%, Lotka-Volterra",
    "competition, --method, lyapunov, choose from",
    "competition, --timeout, 0, positive",
    "competition, --timeout, 10s, such as 10",
  })
  void aBadOptionExitsTwo(String model, String option, String value, String message) {
    Cli run = Cli.run("verify", caseFile(model), option + "=" + value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(option, message);
  }

  @Test
  void aSecondFileIsToldWhereItBelongs() {
    assertThat(Cli.run("verify", "A.csv", "r.csv").err()).contains("A.csv --growth r.csv");
  }

  @Test
  void decomposeChecksAGivenSplit() {
    assertThat(Cli.run("decompose", EXAMPLE, "--predators", "young,adult").exit()).isZero();
    Cli wrong = Cli.run("decompose", EXAMPLE, "--predators", "adult", "--json");
    assertThat(wrong.exit()).isEqualTo(1);
    assertThat(wrong.json().get("conflicts").toString())
        .isEqualTo("[{\"target\":\"young\",\"source\":\"adult\",\"value\":\"1\"}]");
    assertThat(Cli.run("decompose", EXAMPLE, "--predators", "wolf").exit()).isEqualTo(2);
  }
}
