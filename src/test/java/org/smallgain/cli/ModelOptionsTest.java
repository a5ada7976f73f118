package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelOptionsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(" / ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "verify => -1,0,0 / 0,-1 / 0,0,-1 => line 2: the table is ragged",
        "verify => -1,0 / NA,-1 => line 2, column 1: a value is missing",
        "verify => interactions: [[-1]] / grwth: [1] => line 2, column 8: unknown key",
        "check => {\"format\": \"smallgain-cert => line 1, column 27: the JSON ends too soon"
      })
  void badInputExitsTwoWithThePlaceAndTheCause(String command, String text, String message)
      throws Exception {
    Path input = file("input", text);
    Cli run = Cli.run(command, input);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("smallgain: " + input + ": " + message).hasLineCount(1);
  }

  // Without c, 4 = a + b/2 and 2 = b.
  @Test
  void theOptionsOfATableWorkTogether() throws Exception {
    Cli run =
        Cli.run(
            "verify",
            file("alpha", "1;NA;9 / 0,5;1;9 / 9;9;1"),
            "--json",
            "--transpose",
            "--missing",
            "0",
            "--form",
            "competition",
            "--delimiter",
            "semicolon",
            "--decimal",
            "comma",
            "--labels",
            "none",
            "--names",
            file("names", "a / b / c"),
            "--growth",
            file("r", "1 / 2 / 3"),
            "--capacity",
            file("K", "4 / 2 / 1"),
            "--without",
            "c");
    assertThat(run.json().get("equilibrium")).hasToString("{\"a\":3.0,\"b\":2.0}");
    assertThat(run.err()).contains("warning: ", "1 missing value taken as 0");
  }

  @Test
  void settingsMayBeRepeatedAndAreChecked() throws Exception {
    Path model = file("m", "parameters: {r: 1, a: 1} / growth: [r] / interactions: [[-a]]");
    Cli run = Cli.run("verify", model, "--json", "--set", "r=3", "--set", "a=1/2");
    assertThat(run.json().get("equilibrium")).hasToString("{\"x1\":6.0}");
    assertThat(Cli.run("verify", model, "--set", "r=1,5").err()).contains("--set r=1,5: expected");
    assertThat(Cli.run("verify", model, "--form", "competiton").err()).contains("'competition'?");
  }
}
