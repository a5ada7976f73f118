package org.smallgain.cli;

import org.smallgain.io.InputException;
import picocli.CommandLine.Command;

@Command(name = "decompose")
@SuppressWarnings("DoNotCallSuggester")
final class DecomposeCommand extends Subcommand {
  @Override
  public Integer call() throws InputException {
    throw new InputException("the command is not built yet");
  }
}
