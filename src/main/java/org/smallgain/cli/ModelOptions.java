package org.smallgain.cli;

import java.nio.file.Path;
import java.util.List;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelFiles;
import org.smallgain.model.Model;

/** The options of every command that reads a model. */
final class ModelOptions extends Subcommand.Part {
  @picocli.CommandLine.Option(names = "--transpose")
  boolean transpose;

  /** Reads the model. Warnings go to the command's stderr. */
  Model read(Path file) throws InputException {
    return ModelFiles.read(file);
  }

  /** The model file and every file that the options name. */
  List<Path> inputs(Path file) {
    return List.of(file);
  }
}
