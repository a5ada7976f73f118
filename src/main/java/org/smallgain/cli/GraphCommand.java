package org.smallgain.cli;

import org.smallgain.io.InputException;
import picocli.CommandLine.Command;

@Command(name = "graph")
@SuppressWarnings("DoNotCallSuggester")
final class GraphCommand extends Subcommand {
  @Override
  public Integer call() throws InputException {
    throw new InputException("the command is not built yet");
  }
}
