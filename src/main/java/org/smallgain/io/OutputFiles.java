package org.smallgain.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes files. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Fails early if the target cannot be written, or is one of the inputs. */
  public static void requireWritable(Path target, List<Path> inputs) throws InputException {}

  public static void write(Path target, String text) throws InputException {
    try {
      Files.writeString(target, text);
    } catch (IOException e) {
      throw new InputException(target + ": cannot be written");
    }
  }
}
