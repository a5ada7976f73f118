package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @TempDir Path folder;

  private Cli simulate(String model, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), model);
    return Cli.run(
        Stream.concat(
                Stream.of("simulate", file),
                Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private static double last(JsonNode values) {
    return values.get(values.size() - 1).asDouble();
  }

  @Test
  void followsTheLogisticCurve() throws IOException {
    JsonNode run =
        simulate("{growth: [2], interactions: [[-0.5]]}", "--from 0.1 --until 5 --json").json();
    assertThat(run.get("time")).hasSize(501);
    for (int k = 0; k <= 500; k++) {
      assertThat(run.get("abundance").get("x1").get(k).asDouble())
          .isCloseTo(4 / (1 + 39 * Math.exp(-2 * k / 100.0)), withinPercentage(1e-4));
    }
  }

  /** Robertson's kinetics, the usual test of a stiff solver, at its tabulated time 40. */
  @Test
  void solvesRobertsonsProblem() throws IOException {
    String model = "equations: {a: -0.04*a + 1e4*b*c, b: 0.04*a - 1e4*b*c - 3e7*b^2, c: 3e7*b^2}";
    JsonNode end =
        simulate(model, "--from 1,1e-20,1e-20 --until 40 --json").json().get("abundance");
    assertThat(last(end.get("a"))).isCloseTo(0.7158271, withinPercentage(1e-3));
    assertThat(last(end.get("b"))).isCloseTo(9.185535e-6, withinPercentage(1e-3));
  }

  /** The fast species follows the slow one, which is then logistic. */
  @Test
  void copesWithRatesTwelveOrdersApart() throws IOException {
    JsonNode run =
        simulate(
                "{growth: [0, 1e-3], interactions: [[-1e9, 1e9], [-1e-3, 0]]}",
                "--from 5,0.1 --until 3000 --json")
            .json();
    assertThat(run.get("ending").asText()).isEqualTo("complete");
    assertThat(last(run.get("abundance").get("x1")))
        .isCloseTo(1 / (1 + 9 * Math.exp(-3)), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "x^2,             blow-up,      1,        grows too large",
    "exp(x),          blow-up,      0.367879, grows too large",
    "x,               blow-up,      230,      grows too large",
    "-1,              reached-zero, 1,        x reaches zero",
    "-sqrt(x),        reached-zero, 2,        x reaches zero",
    "sqrt(2 - x) + x, undefined,    0.462098, cease to have a value",
    "log(x - 3),      undefined,    0,        cease to have a value"
  })
  void saysWhereAndWhyASolutionEnds(String side, String ending, double time, String words)
      throws IOException {
    Cli run =
        simulate(
            "equations: {x: '" + side + "'}",
            "--from 1 --until 500 --json --plot " + folder.resolve("x.svg"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("ending").asText()).isEqualTo(ending);
    assertThat(last(run.json().get("time"))).isCloseTo(time, within(1e-4));
    assertThat(run.err()).contains(words);
    assertThat(folder.resolve("x.svg")).content(StandardCharsets.UTF_8).contains(words);
  }

  @Test
  void aVeryRareSpeciesStaysPositiveAndRecovers() throws IOException {
    JsonNode x =
        simulate("{growth: [1], interactions: [[-1]]}", "--from 1e-80 --until 300 --json")
            .json()
            .get("abundance")
            .get("x1");
    assertThat(x).allMatch(value -> value.asDouble() > 0);
    assertThat(last(x)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1e9", "1, 1", "1e5, 1e-7"})
  void theDefaultsShowTheApproachInAnyUnits(double rate, double capacity) throws IOException {
    JsonNode x =
        simulate("{growth: [%s], interactions: [[%s]]}".formatted(rate, -rate / capacity), "--json")
            .json()
            .get("abundance")
            .get("x1");
    assertThat(x.get(25).asDouble()).isLessThan(0.9 * capacity);
    assertThat(last(x)).isCloseTo(capacity, withinPercentage(2));
  }

  @Test
  void csvKeepsNamesAsTextAndAbsentSpeciesAbsent() throws IOException {
    String model =
        "{species: ['=1+1', 'a,\"b', '<b>&'], growth: [1, 1, 1], interactions: [[-1, 0, 0], [0, -1, 0], [0, 0, -1]]}";
    assertThat(simulate(model, "--from 1,0,1 --until 2 --points 2").out())
        .isEqualTo("time,'=1+1,\"a,\"\"b\",<b>&\n0,1,0,1\n2,1,0,1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --from 1,2,3   | has 3 values
          --from 1,-2    | the abundance of x2
          --from NaN     | the abundance of x1
          --from 0       | must be present
          --until 0      | --until
          --points 1     | --points
          --plot x.png   | written as SVG
          """)
  void refusesBadOptions(String options, String cause) throws IOException {
    Cli run = simulate("{growth: [1, 1], interactions: [[-1, 0], [0, -1]]}", options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void needsGrowthRates() throws IOException {
    assertThat(simulate("interactions: [[-1]]", "").err()).contains("needs growth rates");
  }
}
