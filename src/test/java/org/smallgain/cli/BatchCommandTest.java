package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.io.BinaryFiles.npy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
  private static final String STABLE = "{\"growth\": [2], \"interactions\": [[-1]]}\n";
  private static final String BISTABLE =
      "{\"name\": \"../a/\u00E4 b\", \"growth\": [1, 1], \"interactions\": [[-1, -2], [-2, -1]]}\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("models.jsonl"), text);
  }

  private static JsonNode parse(String line) {
    return new Cli(0, line, "").json();
  }

  private static List<JsonNode> results(Cli run) {
    return run.out().lines().map(BatchCommandTest::parse).toList();
  }

  @Test
  void aBadLineYieldsAnErrorAndTheRestStillRun() throws Exception {
    Cli run =
        Cli.run("batch", file(STABLE + "\n{\"growth\": [1,\n" + BISTABLE + "{\"links\": []}"));
    assertThat(run.exit()).isEqualTo(2);
    List<JsonNode> results = results(run);
    assertThat(results)
        .extracting(r -> r.path("verdict").asText())
        .containsExactly("proved", "", "refuted", "");
    assertThat(results.get(1).get("error").asText()).contains("models.jsonl: line 3");
    assertThat(results.get(3).get("error").asText()).contains("line 5: there are no species");
    assertThat(run.err())
        .contains("4 models: 1 proved (25.0%), 1 refuted (25.0%)", "2 with an error (50.0%)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksAndLineEndsChangeNothing(String encoding) throws Exception {
    Cli clean = Cli.run("batch", file(BISTABLE + STABLE));
    assertThat(clean.exit()).isZero();
    for (String end : List.of("\r\n", "\r")) {
      byte[] bytes = ("\uFEFF" + BISTABLE + STABLE).replace("\n", end).getBytes(encoding);
      assertThat(Cli.run("batch", Files.write(folder.resolve("other"), bytes))).isEqualTo(clean);
    }
  }

  @Test
  void theShardsTogetherEqualTheWholeRun() throws Exception {
    Path models = file((STABLE + BISTABLE + "oops\n").repeat(3) + STABLE);
    List<String> merged = new ArrayList<>();
    for (int i = 1; i <= 4; i++) {
      merged.addAll(Cli.run("batch", models, "--shard", i + "/4").out().lines().toList());
    }
    merged.sort(Comparator.comparingInt(line -> parse(line).get("index").asInt()));
    assertThat(merged).hasSize(10).isEqualTo(Cli.run("batch", models).out().lines().toList());
    assertThat(Cli.run("batch", models, "--shard", "0/4").err()).contains("from 1 to n");
  }

  @Test
  void certificatesGetSafeNamesAndCheck() throws Exception {
    Path proofs = folder.resolve("new/proofs");
    Cli run = Cli.run("batch", file(BISTABLE + BISTABLE), "--certificates", proofs);
    assertThat(proofs.toFile().list())
        .containsExactlyInAnyOrder("000001-a-b.json", "000002-a-b.json");
    assertThat(Cli.run("check", results(run).get(1).get("certificate").asText()).exit()).isZero();
  }

  @Test
  void noCertificateReplacesAnInput() throws Exception {
    Path models = Files.writeString(folder.resolve("000001-line-1.json"), STABLE);
    assertThat(Cli.run("batch", models, "--certificates", folder).exit()).isEqualTo(2);
    Path growth = Files.writeString(folder.resolve("r"), "1");
    Path matrix = Files.writeString(folder.resolve("a"), "-1");
    assertThat(Cli.run("verify", matrix, "--growth", growth, "--certificate", growth).exit())
        .isEqualTo(2);
    assertThat(models).hasContent(STABLE);
    assertThat(growth).hasContent("1");
  }

  @Test
  void posteriorSamplesInEitherOrder() throws Exception {
    Path rows =
        Files.write(
            folder.resolve("c.npy"), npy("<f8", false, "(2, 2, 2)", -1, 0, 1, -2, -4, 1, 0, -1));
    Path columns =
        Files.write(
            folder.resolve("f.npy"), npy("<f8", true, "(2, 2, 2)", -1, -4, 1, 0, 0, 1, -2, -1));
    Path growth = Files.write(folder.resolve("r.npy"), npy("<f8", false, "(2, 2)", 1, 3, 7, 5));
    Path names = Files.writeString(folder.resolve("taxa"), "a\nb\n");
    for (Path samples : List.of(rows, columns)) {
      assertThat(results(Cli.run("batch", samples, "--growth", growth, "--names", names)))
          .extracting(result -> result.get("equilibrium").toString())
          .containsExactly("{\"a\":1.0,\"b\":2.0}", "{\"a\":3.0,\"b\":5.0}");
    }
    Files.write(growth, npy("<f8", false, "(3, 2)", 1, 1, 1, 1, 1, 1));
    assertThat(Cli.run("batch", rows, "--growth", growth).err()).contains("does not fit 2 samples");
  }

  @Test
  void otherFilesAreRefusedWhole() throws Exception {
    for (String text : List.of("", "[" + STABLE + "]", "{\n\"growth\": [1]\n}", "-1,0\n0,-1\n")) {
      Cli run = Cli.run("batch", file(text));
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBarIsDrawnOnlyOnATerminalAndIsErased(boolean terminal) throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    try (StudyOutput output =
        new StudyOutput(
            new PrintWriter(out), new PrintWriter(err), terminal, () -> OptionalLong.of(1))) {
      output.line("{}");
      output.step();
    }
    assertThat(out).hasToString("{}\n");
    assertThat(err.toString()).matches(terminal ? "(?s).*100%.*1/1.*\r +\r" : "");
  }

  @Test
  void anInterruptedRunLeavesOnlyWholeLines() throws Exception {
    // Each result is longer than any buffer on its way out.
    Path models =
        file(STABLE.replace("{", "{\"name\": \"" + "n".repeat(30_000) + "\", ").repeat(200));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classes, Main.class.getName(), "batch", models.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.readLine()).isNotNull();
      Thread.sleep(200);
      process.toHandle().destroy();
      Thread.sleep(200);
      assertThat(out.lines().map(BatchCommandTest::parse))
          .hasSizeBetween(1, 198)
          .allMatch(r -> r.has("methods"));
    } finally {
      process.destroyForcibly();
    }
  }
}
