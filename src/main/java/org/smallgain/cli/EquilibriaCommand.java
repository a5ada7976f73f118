package org.smallgain.cli;

import org.smallgain.io.InputException;
import picocli.CommandLine.Command;

@Command(name = "equilibria")
@SuppressWarnings("DoNotCallSuggester")
final class EquilibriaCommand extends Subcommand {
  @Override
  public Integer call() throws InputException {
    throw new InputException("the command is not built yet");
  }
}
