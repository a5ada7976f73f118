package org.smallgain.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.report.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share. {@link #call} returns the exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print JSON, and nothing else, on stdout.")
  private boolean json;

  /** A group of options that several commands mix in. */
  abstract static class Part {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    CommandLine commandLine() {
      return Objects.requireNonNull(command).commandLine();
    }
  }

  @Override
  public abstract Integer call() throws InputException;

  CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  PrintWriter out() {
    return commandLine().getOut();
  }

  PrintWriter err() {
    return commandLine().getErr();
  }

  boolean json() {
    return json;
  }

  void printJson(Map<String, ?> object) {
    out().print(Json.line(object) + "\n");
    out().flush();
  }
}
