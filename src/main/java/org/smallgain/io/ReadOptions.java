package org.smallgain.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;

/**
 * How to read a model. Each method stands for the command-line option of the same name, returns a
 * changed copy, and throws {@link IllegalArgumentException} for a value that makes no sense.
 */
public final class ReadOptions {
  private final Choices choices;

  private ReadOptions(Choices choices) {
    this.choices = choices;
  }

  /** Reads a file as it is written, and drops warnings. */
  public static ReadOptions defaults() {
    return new ReadOptions(new Choices());
  }

  /** Replaces a parameter by an exact value, such as {@code 2.5} or {@code 1/3}. */
  public ReadOptions withParameter(String name, String value) {
    Map<String, Rational> all = new HashMap<>(choices.parameters);
    all.put(name, number(value));
    return with(copy -> copy.parameters = Map.copyOf(all));
  }

  /** Keeps only these species; an empty list keeps all. */
  public ReadOptions withOnly(List<String> species) {
    return with(copy -> copy.only = List.copyOf(species));
  }

  /** Leaves out these species. */
  public ReadOptions without(List<String> species) {
    return with(copy -> copy.without = List.copyOf(species));
  }

  /** Takes row i of the matrix as the effects of species i, not those on it. */
  public ReadOptions transposed() {
    return with(copy -> copy.transposed = true);
  }

  /** Says how the matrix is meant: {@code glv} or {@code competition}. */
  public ReadOptions withForm(String form) {
    Form chosen = Form.valueOf(oneOf(form, "glv", "competition"));
    return with(copy -> copy.form = Optional.of(chosen));
  }

  /** Fills the missing entries of the matrix with this number. */
  public ReadOptions withMissing(String value) {
    return with(copy -> copy.missing = Optional.of(number(value)));
  }

  /** Takes a table's growth rates from this file. */
  public ReadOptions withGrowth(Path file) {
    return with(copy -> copy.growth = Optional.of(file));
  }

  /** Takes a table's carrying capacities from this file. */
  public ReadOptions withCapacity(Path file) {
    return with(copy -> copy.capacity = Optional.of(file));
  }

  /** Takes the names of a table's species from this file. */
  public ReadOptions withNames(Path file) {
    return with(copy -> copy.names = Optional.of(file));
  }

  /** Reads this sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return with(copy -> copy.sheet = Optional.of(name));
  }

  /** Names the column of growth rates: its heading, {@code first} or {@code last}. */
  public ReadOptions withGrowthColumn(String column) {
    return with(copy -> copy.growthColumn = Optional.of(column));
  }

  /** Says where a table's names are: {@code left}, {@code top}, {@code both} or {@code none}. */
  public ReadOptions withLabels(String place) {
    Choices.Labels chosen = Choices.Labels.valueOf(oneOf(place, "left", "top", "both", "none"));
    return with(copy -> copy.labels = Optional.of(chosen));
  }

  /** Says what parts cells: {@code comma}, {@code semicolon}, {@code tab} or {@code space}. */
  public ReadOptions withDelimiter(String name) {
    char chosen =
        switch (oneOf(name, "comma", "semicolon", "tab", "space")) {
          case "COMMA" -> ',';
          case "SEMICOLON" -> ';';
          case "TAB" -> '\t';
          default -> ' ';
        };
    return with(copy -> copy.delimiter = Optional.of(chosen));
  }

  /** Names a table's decimal mark: {@code point} or {@code comma}. */
  public ReadOptions withDecimal(String mark) {
    char chosen = oneOf(mark, "point", "comma").equals("POINT") ? '.' : ',';
    return with(copy -> copy.decimal = Optional.of(chosen));
  }

  /** Names the encoding of text that has no byte-order mark and is not UTF-8. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = Optional.of(encoding));
  }

  /** Sends warnings here, such as the names of columns that were not used. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return with(copy -> copy.warnings = listener);
  }

  Choices choices() {
    return choices;
  }

  private ReadOptions with(Consumer<Choices> change) {
    return new ReadOptions(choices.with(change));
  }

  private static Rational number(String text) {
    return Expression.parse(text).evaluate(Map.of());
  }

  private static String oneOf(String word, String... known) {
    if (!List.of(known).contains(word)) {
      throw new IllegalArgumentException("unknown value " + Names.unknown(word, List.of(known)));
    }
    return word.toUpperCase(Locale.ROOT);
  }
}
