package org.smallgain.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import org.smallgain.Method;
import org.smallgain.Options;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that searches for proofs. */
final class SearchOptions extends Subcommand.Part {
  private Options options = Options.defaults();

  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(Method::toString).iterator();
    }
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description = "Run one method: ${COMPLETION-CANDIDATES}. By default, all that apply.")
  void method(String name) {
    try {
      options = options.withMethod(Method.parse(name));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--method: " + e.getMessage());
    }
  }

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit for each model (default: 60).")
  void timeout(String seconds) {
    options = options.withTimeout(limit(seconds, commandLine()));
  }

  static Duration limit(String text, CommandLine command) {
    try {
      double seconds = Double.parseDouble(text);
      if (seconds > 0) {
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
      }
    } catch (NumberFormatException e) {
      // The message below serves for this too.
    }
    throw new ParameterException(
        command, "--timeout takes a positive number of seconds, such as 10, not " + text);
  }

  Options options() {
    return options;
  }
}
