package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallgain.testing.Fixtures;

class ReportOptionsTest {
  private static final Path MODEL = Fixtures.caseFile("two-predators-one-prey");

  @TempDir Path folder;

  @Test
  void writesEveryFileAndStillPrintsTheVerdict() {
    Path page = folder.resolve("report.html");
    Path latex = folder.resolve("proof.tex");
    Cli run =
        Cli.run(
            "verify",
            MODEL,
            "--json",
            "--uncertainty",
            "1%",
            "--report",
            page,
            "--latex",
            latex,
            "--plots",
            folder.resolve("plots"));
    assertThat(run.json().get("verdict").asText()).isEqualTo("proved");
    assertThat(page).content(StandardCharsets.UTF_8).contains("PROVED", "largest uncertainty");
    assertThat(latex).content().contains("\\rho = 0.01");
    assertThat(folder.resolve("plots/cobweb.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("at most 2/3");
  }

  @Test
  void oneOutputNeverReplacesAnotherOrTheInput() throws IOException {
    Path twice = folder.resolve("out");
    Cli clash =
        Cli.run("verify", MODEL, "--report", twice, "--certificate", folder.resolve("./out"));
    assertThat(clash.exit()).isEqualTo(2);
    assertThat(clash.err()).contains("two outputs");
    assertThat(twice).doesNotExist();

    Path input = Files.copy(MODEL, folder.resolve("model.yaml"));
    assertThat(Cli.run("verify", input, "--latex", input).exit()).isEqualTo(2);
    assertThat(input).hasSameTextualContentAs(MODEL);
  }
}
