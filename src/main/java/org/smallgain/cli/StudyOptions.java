package org.smallgain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.io.InputException;
import org.smallgain.io.Job;
import org.smallgain.report.Json;
import org.smallgain.report.ResultJson;
import org.smallgain.report.Words;
import org.smallgain.study.InOrder;
import org.smallgain.study.Shard;
import org.smallgain.study.Tally;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options and the output of every command that prints a JSON line for each of many models. */
final class StudyOptions extends Subcommand.Part {
  private static final int SHOWN_NOTES = 5;

  private Shard shard = Shard.ALL;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write each model's proof into this folder.")
  private @Nullable Path certificates;

  /** All that is kept of a model once its worker is done. */
  private record Line(String json, Optional<Verdict> verdict, List<String> notes, int exit) {}

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N equal shares of the models, counted from 1.")
  void shard(String text) {
    try {
      shard = Shard.parse(text);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--shard: " + e.getMessage());
    }
  }

  /**
   * Decides this shard's models on all cores, prints their results in order and then the summary,
   * and returns the exit code.
   *
   * @param total the number of jobs in all shards; it is asked for only to draw a progress bar
   * @param inputs the files that no certificate may replace
   */
  int run(Iterator<Job> jobs, Supplier<OptionalLong> total, Options options, List<Path> inputs)
      throws InputException {
    Optional<CertificateFolder> folder =
        certificates == null
            ? Optional.empty()
            : Optional.of(CertificateFolder.create(certificates, inputs));
    Tally tally = new Tally();
    int exit = Exit.YES;
    long notes = 0;
    try (StudyOutput output =
            new StudyOutput(
                commandLine().getOut(),
                commandLine().getErr(),
                StudyOutput.stderrIsTerminal(),
                () -> total.get().stream().map(shard::size).findFirst());
        InOrder<?, Line> lines =
            InOrder.start(shard.of(jobs), job -> decide(job, options, folder))) {
      while (lines.hasNext()) {
        Line line = lines.next();
        output.line(line.json());
        output.step();
        for (String note : line.notes()) {
          if (notes++ < SHOWN_NOTES) {
            output.note(Words.printable(note));
          }
        }
        tally.add(line.verdict());
        exit = Math.max(exit, line.exit());
      }
    }
    if (notes > SHOWN_NOTES) {
      commandLine()
          .getErr()
          .println((notes - SHOWN_NOTES) + " more such messages are in the results");
    }
    commandLine().getErr().println(tally.summary());
    return exit;
  }

  private static Line decide(
      Shard.Numbered<Job> job, Options options, Optional<CertificateFolder> folder) {
    List<String> warnings = new ArrayList<>();
    Map<String, Object> fields = Json.object("index", job.index());
    try {
      Result result = SmallGain.verify(job.job().model(warnings::add), options);
      fields.putAll(ResultJson.of(result));
      if (!warnings.isEmpty()) {
        fields.put("warnings", warnings);
      }
      if (folder.isPresent()) {
        fields.put("certificate", folder.get().save(job.index(), result));
      }
      List<String> notes = warnings.stream().map(warning -> "warning: " + warning).toList();
      return new Line(Json.line(fields), Optional.of(result.verdict()), notes, Exit.YES);
    } catch (InputException e) {
      return failed(fields, String.valueOf(e.getMessage()), Exit.BAD_INPUT);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return failed(fields, "internal fault in model " + job.index() + ": " + e, Exit.FAULT);
    }
  }

  private static Line failed(Map<String, Object> fields, String error, int exit) {
    fields.put("error", error);
    return new Line(Json.line(fields), Optional.empty(), List.of("smallgain: " + error), exit);
  }
}
