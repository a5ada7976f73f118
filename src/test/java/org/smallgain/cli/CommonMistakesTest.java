package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user gets wrong, and whether the answer says what to do. */
class CommonMistakesTest {
  private static final String METZLER = "interactions: [[-2, 1], [1, -2]]";

  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.txt"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          equations: {dx/dt: x*(1 - x)}                 | write 'x' for dx/dt
          equations: {x': x*(1 - x)}                    | write 'x' for x'
          equations: x = x*(1 - x)                      | as in 'x: x*(1 - x)'
          equations: {x: x - xy, y: -y}                 | did you mean 'x*y'?
          equations: {x: x*exp(-t)}                     | cannot depend on time
          dx/dt = x*(a - x)                             | as in 'equations: {x:
          A = [-2 1; 1 -2]                              | in brackets
          [[-1.  -0.2] [ 0.5 -1. ]]                     | in brackets
          {form: competition, interactions: [[1]]}      | negate the matrix
          """)
  void aRefusalSaysWhatToWrite(String text, String advice) throws IOException {
    Cli run = Cli.run("verify", model(text));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource({"1, -1, true", "-1, 1, true", "1, 1, false", "-1, -1, false"})
  void theCompetitionFormWarnsOfReversedSelfLimitation(int r, int alpha, boolean warns)
      throws IOException {
    String text = "{form: competition, growth: [%s], interactions: [[%s]]}".formatted(r, alpha);
    assertThat(Cli.run("verify", model(text)).err().contains("speeds its own")).isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource({
    "verify, --report, out.pdf, .html",
    "verify, --latex, out.PDF, .tex",
    "graph, --dot, out.svg, .dot"
  })
  void noFileIsNamedForAnotherFormat(String command, String option, String name, String ending)
      throws IOException {
    Cli run = Cli.run(command, model(METZLER), option, folder.resolve(name));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("name the file " + ending);
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void checkNeverIgnoresAnOptionThatWouldChangeTheModel() throws IOException {
    Path model = model(METZLER);
    Path proof = folder.resolve("proof.json");
    Cli.run("verify", model, "--certificate", proof);
    Cli run = Cli.run("check", proof, "--set", "k=2");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--set needs --model");
    assertThat(Cli.run("check", proof, "--json", "--timeout", 60).exit()).isZero();
    assertThat(Cli.run("check", model).err()).contains("not a certificate", "--certificate");
  }

  @Test
  void oneUndecidedMethodPointsToTheOthers() throws IOException {
    Path model = model(METZLER);
    assertThat(Cli.run("graph", model).out()).contains("UNDECIDED", "tries every method");
    assertThat(Cli.run("verify", model, "--method", "graph").out()).contains("Without --method");
  }

  @Test
  void theRowLabelsThatRPrintsAreNotBrackets() throws IOException {
    assertThat(Cli.run("verify", model("[1,] -2 1\n[2,] 1 -2\n")).exit()).isZero();
  }

  @Test
  void aMeltedMatrixMustSayWhichSpeciesActs() throws IOException {
    Cli run = Cli.run("verify", model("Var1,Var2,value\na,a,-1\nb,a,1\na,b,-1\nb,b,-1\n"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("'target' and 'source'");
  }

  @Test
  void aMetzlerMatrixIsCalledOne() throws IOException {
    assertThat(Cli.run("decompose", model(METZLER)).prose()).contains("A is Metzler", "H holds");
  }

  @ParameterizedTest
  @CsvSource({"1e9999, 1", "1e200, 1e200", "1e-9999, 1"})
  void numbersPastTheRangeOfADoubleStillGetAReport(String growth, String gain) throws IOException {
    Path model =
        model("{growth: [%s, 0], interactions: [[-1, -1], [%s, -1]]}".formatted(growth, gain));
    Path latex = folder.resolve("proof.tex");
    Cli run = Cli.run("verify", model, "--report", folder.resolve("report.html"), "--latex", latex);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).doesNotContainPattern("\\d{30}");
    assertThat(latex).content().doesNotContainPattern("\\d{30}");
  }
}
