package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.testing.Fixtures;

class SweepCommandTest {
  private static final Path EXAMPLE = Fixtures.caseFile("two-predators-one-prey");

  @TempDir Path folder;

  private static JsonNode segment(JsonNode sweep, String method) {
    for (JsonNode segment : sweep.get("segments")) {
      if (segment.get("method").asText().equals(method)) {
        return segment;
      }
    }
    throw new AssertionError("no segment for " + method + " in " + sweep.get("segments"));
  }

  @Test
  void findsThePapersThreeBoundaries() {
    Path plot = folder.resolve("sweep.svg");
    JsonNode sweep = Cli.run("sweep", EXAMPLE, "--vary", "k=1:60", "--json", "--plot", plot).json();
    double tolerance = 59e-4;
    double goh = 24 + 12 * Math.sqrt(2);
    assertThat(segment(sweep, "small-gain").get("to").asDouble()).isBetween(3 - tolerance, 3.0);
    assertThat(segment(sweep, "goh").get("to").asDouble()).isBetween(goh - tolerance, goh);
    assertThat(segment(sweep, "refutation").get("from").asDouble()).isBetween(57.0, 57 + tolerance);
    assertThat(segment(sweep, "refutation").get("verdict").asText()).isEqualTo("refuted");
    assertThat(sweep.get("points"))
        .allMatch(point -> point.get("values").get("k").asText().length() <= 6);
    assertThat(plot)
        .content(StandardCharsets.UTF_8)
        .contains(">3<", ">40.97<", ">57<", "tested values only");
  }

  /** Two competitors have alternative states exactly when each harms the other more than itself. */
  @Test
  void mapsTwoParameters() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"),
            "{name: '<b>&', parameters: {a: 1, b: 1}, growth: [1, 1], interactions: [[-1, -a], [-b, -1]]}");
    Path page = folder.resolve("map.html");
    JsonNode map =
        Cli.run(
                "sweep",
                model,
                "--vary",
                "a=0.5:3",
                "--vary",
                "b=0.7:3",
                "--steps",
                1,
                "--json",
                "--report",
                page)
            .json();
    assertThat(map.get("points")).hasSize(9);
    for (JsonNode point : map.get("points")) {
      boolean bistable =
          point.get("values").get("a").asDouble() > 1
              && point.get("values").get("b").asDouble() > 1;
      assertThat(point.get("verdict").asText()).isEqualTo(bistable ? "refuted" : "proved");
    }
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "&lt;b&gt;&amp;")
        .doesNotContain("<b>");
  }

  @Test
  void streamsALineAndSavesACertificateForEachValue() {
    Cli run =
        Cli.run(
            "sweep", EXAMPLE, "--vary", "k=1:2", "--steps", 2, "--lines", "--certificates", folder);
    List<JsonNode> lines = run.out().lines().map(line -> new Cli(0, line, "").json()).toList();
    assertThat(lines)
        .map(line -> line.get("values").get("k").asDouble())
        .containsExactly(1.0, 1.5, 2.0);
    assertThat(
            Cli.run(
                    "check",
                    lines.get(1).get("certificate").asText(),
                    "--model",
                    EXAMPLE,
                    "--set",
                    "k=1.5")
                .exit())
        .isZero();
  }

  @Test
  void aValueWithNoModelIsReportedAndTheRestStillRun() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"), "{parameters: {k: 1}, growth: [1], interactions: [[-1/k]]}");
    Cli run = Cli.run("sweep", model, "--vary", "k=0:1", "--steps", 2);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("k=0");
    assertThat(run.prose()).contains("0 0 error 1", "proved", "tested values only");
  }

  @ParameterizedTest
  @CsvSource({
    "--vary k, NAME=FROM:TO",
    "--vary k=2:1, must be below",
    "--vary k=1:x, not a decimal",
    "--vary k=1:1e999999999, too large an exponent",
    "--vary q=1:2, the model has k",
    "--vary k=1:2 --vary k=3:4, twice",
    "--vary k=1:2 --steps 0, --steps",
    "--vary k=1:2 --lines --json, choose one"
  })
  void refusesBadOptions(String options, String cause) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("sweep", EXAMPLE), Arrays.stream(options.split(" ")))
                .toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
