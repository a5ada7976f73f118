package org.smallgain.cli;

import java.io.PrintWriter;
import java.io.Writer;

/** Runs several commands in one JVM, so that the launcher can archive the classes they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** Each argument is a command, with spaces between its words. */
  public static void main(String[] commands) throws InterruptedException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command : commands) {
      Main.run(command.split(" ", -1), nowhere, nowhere);
    }
    Main.main(new String[] {"--version"});
  }
}
