package org.smallgain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the format of a file from its content. */
final class Formats {
  private static final int HEAD = 1 << 16;
  private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"");
  private static final Pattern YAML =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:\\{|---\\s*+$|[\"']?(?:species|growth|interactions?|links|equations"
              + "|parameters)[\"']?[ \\t]*+:)");

  /**
   * A matrix as in MATLAB, Python or JSON, up to its second number, so that the label {@code [1,]}
   * is none.
   */
  private static final Pattern BRACKETS =
      Pattern.compile(
          "\\s*+(?:\\w++\\s*+=\\s*+)?(?:(?:np\\.)?array\\()?\\[[\\[\\s]*+"
              + "[-+]?+\\.?\\d[\\d.eE+-]*+[,;\\s]++[-+]?+\\.?\\d");

  /** Formats that are not read, by their first bytes. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\u00D0\u00CF\u0011\u00E0", "an old or locked Excel file; save it as plain xlsx or CSV",
          "\u001F\u008B", "compressed (gzip, or R's rds or RData); unpack it, or use write.csv",
          "MATLAB 5.0 MAT", "a MATLAB file; export it with writematrix",
          "MATLAB 7.3 MAT", "a MATLAB file; export it with writematrix",
          "\u0089HDF", "an HDF5 file; export the arrays with numpy.save",
          "%PDF", "a PDF file; copy its table into a spreadsheet",
          "%%MatrixMarket", "a Matrix Market file; write it as a list of source, target, value");

  private Formats() {}

  static Source read(Path file, Choices choices) {
    byte[] bytes = InputFiles.bytes(file);
    String name = InputFiles.stem(file);
    if (isWorkbook(bytes)) {
      return fixed(Table.of(Workbook.read(bytes, choices), choices), name, choices);
    }
    Choices.refuse(choices.sheet.isPresent(), "--sheet", "a file that is not a workbook");
    if (NpyArray.begins(bytes)) {
      Table table =
          new Table(
              Optional.empty(),
              true,
              NpyArray.of(bytes).matrix(choices),
              Optional.empty(),
              Optional.empty());
      return fixed(table, name, choices);
    }
    FOREIGN.forEach(
        (magic, what) -> {
          if (begins(bytes, magic)) {
            throw new Problem("this is " + what);
          }
        });
    String text = Encodings.decode(bytes, choices);
    if (BRACKETS.matcher(text).lookingAt()) {
      throw new Problem(
          "this matrix is in brackets, as in code. Write one row on each line with no brackets, or"
              + " use a model file, as in 'interactions: [[-2, 1], [1, -2]]'");
    }
    return file.toString().matches("(?is).*\\.(ya?ml|json)")
        ? document(text, name, choices)
        : parse(text, name, choices);
  }

  static Source parse(String text, String name, Choices choices) {
    String head = text.substring(0, Math.min(text.length(), HEAD));
    return YAML.matcher(head).find() || isXml(text)
        ? document(text, name, choices)
        : fixed(Table.of(TextTable.read(text, choices), choices), name, choices);
  }

  private static Source document(String text, String name, Choices choices) {
    if (isXml(text)) {
      return new SbmlModel(Element.read(text), name, choices);
    }
    return new ModelDocument(tree(text), name, choices);
  }

  private static boolean isXml(String text) {
    return Pattern.compile("\\s*+<(?:\\?xml|!|(?:\\w+:)?sbml)").matcher(text).lookingAt();
  }

  /** JSON if it is JSON, and otherwise YAML, which may also begin with a brace. */
  private static Node tree(String text) {
    if (JSON.matcher(text).lookingAt()) {
      return JsonTree.read(text, 1);
    }
    Optional<Node> quick = text.length() > HEAD ? LongLists.read(text) : Optional.empty();
    return quick.orElseGet(() -> YamlTree.read(text));
  }

  static boolean isWorkbook(byte[] bytes) {
    return begins(bytes, "PK\u0003\u0004");
  }

  private static boolean begins(byte[] bytes, String magic) {
    return new String(bytes, 0, Math.min(bytes.length, magic.length()), ISO_8859_1).equals(magic);
  }

  private static Source fixed(Table table, String name, Choices choices) {
    return new Source.Fixed(table.model(name, choices));
  }
}
