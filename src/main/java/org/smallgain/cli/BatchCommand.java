package org.smallgain.cli;

import java.nio.file.Path;
import org.smallgain.io.BatchFile;
import org.smallgain.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = "Decide many models on all cores, and print one JSON line for each, in order.",
    footer = {
      "%nExamples:",
      "  smallgain batch models.jsonl > results.jsonl",
      "  smallgain batch interactions.npy --growth growth.npy --names taxa.txt",
      "  smallgain batch models.jsonl --shard 2/8 --timeout 10 --certificates proofs"
    })
final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "JSON Lines with one model a line, or a samples x n x n NumPy array.")
  private Path file = Path.of("");

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final StudyOptions study = new StudyOptions();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    try (BatchFile models = BatchFile.open(file, model.options())) {
      return study.run(models.jobs(), models::count, search.options(), model.inputs(file));
    }
  }
}
