package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.caseFile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphCommandTest {
  @ParameterizedTest
  @CsvSource({
    "classical, food chain, neutral, signs tree",
    "food-chain, food chain, proved, signs tree corollary-1",
    "star, tree, proved, signs tree corollary-1",
    "twin-predators, tree, undecided, signs tree",
    "irreversible-branch, tree, proved, signs corollary-2",
    "loop-balanced, loop, proved, signs balanced two-consecutive",
    "loop-unbalanced, loop, undecided, signs condition-6",
    "may-leonard, loop, undecided, ''"
  })
  void namesTheShapeAndTheCriteriaMet(String name, String shape, String verdict, String criteria) {
    Cli run = Cli.run("graph", caseFile(name), "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("shape").asText()).isEqualTo(shape);
    assertThat(run.json().get("verdict").asText()).isEqualTo(verdict);
    List<String> met = new ArrayList<>();
    for (JsonNode criterion : run.json().get("criteria")) {
      if (criterion.get("met").asBoolean()) {
        met.add(criterion.get("name").asText());
      }
    }
    assertThat(String.join(" ", met)).isEqualTo(criteria);
  }

  @Test
  void measuresAnUnbalancedLoop() {
    JsonNode loop = Cli.run("graph", caseFile("loop-unbalanced"), "--json").json().at("/loops/0");
    assertThat(loop.get("cyclic").asBoolean()).isTrue();
    assertThat(loop.get("imbalance").asDouble()).isEqualTo(10);
    assertThat(loop.get("gainOverLoss").asDouble()).isEqualTo(10);
    // A branch of strength 1 / 0.1², against 4 ρ / (ρ - 1)² = 40/81.
    assertThat(loop.at("/cut/ratio").asDouble()).isEqualTo(202.5);
  }

  @Test
  void givesTheConservedQuantity() {
    assertThat(Cli.run("graph", caseFile("classical")).prose())
        .contains("Conserved: (prey - 3 ln prey) + (predator - 1.5 ln predator)");
  }

  @ParameterizedTest
  @CsvSource({"classical", "food-chain", "loop-balanced", "twin-predators", "competition"})
  void certificatesAreReadBackAndAccepted(String name, @TempDir Path folder) {
    Path proof = folder.resolve("proof.json");
    JsonNode found =
        Cli.run("verify", caseFile(name), "--method", "graph", "--certificate", proof, "--json")
            .json();
    JsonNode checked = Cli.run("check", proof, "--json").json();
    assertThat(found.get("steps")).isNotEmpty().isEqualTo(checked.get("steps"));
  }

  @Test
  void namesStayTextInDot(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("model.yaml");
    Files.writeString(
        model,
        """
        species: ['a"];x', 'b\\N&lt;']
        growth: [-1, 2]
        interactions: [[0, 0.5], [-2, -1]]
        """);
    Path dot = folder.resolve("web.dot");
    assertThat(Cli.run("graph", model, "--dot", dot).exit()).isZero();
    assertThat(Files.readString(dot))
        .contains("n0 [label=\"a\\\"];x\"", "n1 [label=\"b\\\\N&amp;lt;\"", "n1 -> n0");
  }

  @Test
  void refusesAModelThatIsNotLotkaVolterra() {
    Cli run = Cli.run("graph", caseFile("ivlev"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("ivlev.yaml", "not Lotka-Volterra");
  }
}
