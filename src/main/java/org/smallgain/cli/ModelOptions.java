package org.smallgain.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelTemplate;
import org.smallgain.io.ReadOptions;
import org.smallgain.model.Model;
import org.smallgain.report.Words;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that reads a model. */
final class ModelOptions extends Subcommand.Part {
  /** These options, and no others, come last in a command's help. */
  private static final int FIRST_IN_HELP = 101;

  private final List<Path> companions = new ArrayList<>();
  private ReadOptions options = ReadOptions.defaults();

  @Option(
      names = "--set",
      order = FIRST_IN_HELP,
      paramLabel = "NAME=VALUE",
      description = "Replace a parameter's value.")
  void set(Map<String, String> settings) {
    settings.forEach(
        (name, value) -> change("--set " + name + "=" + value, o -> o.withParameter(name, value)));
  }

  @Option(
      names = "--only",
      order = 102,
      split = ",",
      paramLabel = "SPECIES",
      description = "Keep only these species.")
  void only(List<String> species) {
    options = options.withOnly(species);
  }

  @Option(
      names = "--without",
      order = 103,
      split = ",",
      paramLabel = "SPECIES",
      description = "Leave out these species.")
  void without(List<String> species) {
    options = options.without(species);
  }

  @Option(
      names = "--growth",
      order = 104,
      paramLabel = "FILE",
      description = "The file with a table's growth rates. With none, every r is meant.")
  void growth(Path file) {
    companions.add(file);
    options = options.withGrowth(file);
  }

  @Option(
      names = "--capacity",
      order = 105,
      paramLabel = "FILE",
      description = "The file with its carrying capacities, in the competition form.")
  void capacity(Path file) {
    companions.add(file);
    options = options.withCapacity(file);
  }

  @Option(
      names = "--names",
      order = 106,
      paramLabel = "FILE",
      description = "The file with the names of its species.")
  void names(Path file) {
    companions.add(file);
    options = options.withNames(file);
  }

  @Option(
      names = "--form",
      order = 107,
      paramLabel = "FORM",
      description = "glv, x' = x (r + A x), or competition, x' = r x (1 - A x / K).")
  void form(String form) {
    change("--form", o -> o.withForm(form));
  }

  @Option(
      names = "--transpose",
      order = 108,
      description = "Row i holds the effects of species i, not those on it.")
  void transpose(boolean given) {
    options = given ? options.transposed() : options;
  }

  @Option(
      names = "--sheet",
      order = 109,
      paramLabel = "NAME",
      description = "The sheet of a workbook.")
  void sheet(String name) {
    options = options.withSheet(name);
  }

  @Option(
      names = "--missing",
      order = 110,
      paramLabel = "VALUE",
      description = "Fill the gaps in the matrix with this number.")
  void missing(String value) {
    change("--missing", o -> o.withMissing(value));
  }

  @Option(
      names = "--growth-column",
      order = 111,
      paramLabel = "COLUMN",
      description = "The column of growth rates: first, last or its heading.")
  void growthColumn(String column) {
    options = options.withGrowthColumn(column);
  }

  @Option(
      names = "--labels",
      order = 112,
      paramLabel = "PLACE",
      description = "Where a table has names, if in doubt: left, top, both or none.")
  void labels(String place) {
    change("--labels", o -> o.withLabels(place));
  }

  @Option(
      names = "--delimiter",
      order = 113,
      paramLabel = "NAME",
      description = "If in doubt: comma, semicolon, tab or space.")
  void delimiter(String name) {
    change("--delimiter", o -> o.withDelimiter(name));
  }

  @Option(
      names = "--decimal",
      order = 114,
      paramLabel = "MARK",
      description = "If in doubt: point or comma.")
  void decimal(String mark) {
    change("--decimal", o -> o.withDecimal(mark));
  }

  @Option(
      names = "--encoding",
      order = 115,
      paramLabel = "NAME",
      description = "The code page of text that is not Unicode (default: windows-1252).")
  void encoding(Charset encoding) {
    options = options.withEncoding(encoding);
  }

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
    List<Path> inputs = new ArrayList<>(companions);
    inputs.add(0, file);
    return inputs;
  }

  /** Refuses these options where there is no model to read, and they would be ignored. */
  void requireUnused(String why) {
    for (OptionSpec given : commandLine().getParseResult().matchedOptions()) {
      if (given.order() >= FIRST_IN_HELP) {
        throw new ParameterException(commandLine(), given.longestName() + " " + why);
      }
    }
  }

  ReadOptions options() {
    return options.withWarnings(
        warning -> commandLine().getErr().println(Words.printable("warning: " + warning)));
  }

  private void change(String option, UnaryOperator<ReadOptions> change) {
    try {
      options = change.apply(options);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), option + ": " + e.getMessage());
    }
  }
}
