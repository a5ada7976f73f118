package org.smallgain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelTemplate;
import org.smallgain.io.ReadOptions;
import org.smallgain.model.Model;
import org.smallgain.report.Words;
import picocli.CommandLine.Option;

/** The options of every command that reads a model. */
final class ModelOptions extends Subcommand.Part {
  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Replace a parameter's value.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--only", split = ",", paramLabel = "SPECIES", description = "Keep only these.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "SPECIES",
      description = "Leave these out.")
  private List<String> without = new ArrayList<>();

  @Option(names = "--transpose", description = "Row i holds the effects of species i, not on it.")
  private boolean transpose;

  /** Reads the model. Warnings go to the command's stderr. */
  Model read(Path file) throws InputException {
    return template(file).build(Map.of());
  }

  /** Reads the file once, to build it with many values of its parameters. */
  ModelTemplate template(Path file) throws InputException {
    return ModelTemplate.read(file, options());
  }

  /** The model file and every file that the options name. */
  List<Path> inputs(Path file) {
    return List.of(file);
  }

  private ReadOptions options() throws InputException {
    ReadOptions options =
        ReadOptions.defaults()
            .withOnly(only)
            .without(without)
            .withWarnings(w -> commandLine().getErr().println(Words.printable("warning: " + w)));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      try {
        options = options.withParameter(setting.getKey(), setting.getValue());
      } catch (IllegalArgumentException e) {
        throw new InputException("--set " + setting + ": " + e.getMessage());
      }
    }
    return transpose ? options.transposed() : options;
  }
}
