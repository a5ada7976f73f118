package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs {@code cases/expected.tsv}: each verdict, exit code, equilibrium and certificate. */
class KnownAnswersTest {
  private static final String RESOURCES = "src/test/resources/";
  private static final Map<String, Integer> EXITS =
      Map.of("proved", 0, "refuted", 1, "neutral", 1, "undecided", 3);

  static Stream<String> rows() throws IOException {
    return Files.readAllLines(Path.of(RESOURCES, "cases/expected.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void isAnsweredAndChecks(String row, @TempDir Path scratch) {
    String[] cells = row.split("\t", -1);
    Path certificate = scratch.resolve("proof.json");
    List<Object> arguments =
        new ArrayList<>(List.of("verify", "--json", "--certificate", certificate));
    arguments.addAll(List.of(cells[0].replaceFirst("^cases/", RESOURCES + "cases/").split(" ")));
    Cli run = Cli.run(arguments.toArray());
    JsonNode result = run.json();
    String verdict = result.get("verdict").asText();
    assertThat(verdict).matches(cells[1]);
    assertThat(run.exit()).isEqualTo(EXITS.get(verdict));
    for (String pair : cells[2].isEmpty() ? new String[0] : cells[2].split(" ", -1)) {
      String[] sides = pair.split("=", -1);
      assertThat(result.get("equilibrium").get(sides[0]).asDouble())
          .isCloseTo(Double.parseDouble(sides[1]), withinPercentage(1e-3));
    }
    assertThat(Cli.run("check", certificate, "--json").json().get("verdict").asText())
        .isEqualTo(verdict);
  }
}
