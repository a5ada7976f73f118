package org.smallgain.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.smallgain.exact.Rational;

/** What a {@link ReadOptions} holds. Only a fresh copy is ever changed. */
final class Choices {
  /** Where a table keeps the names of its species. */
  enum Labels {
    NONE,
    LEFT,
    TOP,
    BOTH
  }

  Map<String, Rational> parameters = Map.of();
  List<String> only = List.of();
  List<String> without = List.of();
  boolean transposed;
  Optional<Form> form = Optional.empty();
  Optional<Rational> missing = Optional.empty();
  Optional<Charset> encoding = Optional.empty();
  Optional<Path> growth = Optional.empty();
  Optional<Path> capacity = Optional.empty();
  Optional<Path> names = Optional.empty();
  Optional<String> sheet = Optional.empty();
  Optional<String> growthColumn = Optional.empty();
  Optional<Labels> labels = Optional.empty();
  Optional<Character> delimiter = Optional.empty();
  Optional<Character> decimal = Optional.empty();
  Consumer<String> warnings = warning -> {};

  Choices with(Consumer<Choices> change) {
    Choices copy = new Choices();
    copy.parameters = parameters;
    copy.only = only;
    copy.without = without;
    copy.transposed = transposed;
    copy.form = form;
    copy.missing = missing;
    copy.encoding = encoding;
    copy.growth = growth;
    copy.capacity = capacity;
    copy.names = names;
    copy.sheet = sheet;
    copy.growthColumn = growthColumn;
    copy.labels = labels;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  /** The same choices, with warnings that begin with this file's name. */
  Choices about(Object origin) {
    return with(copy -> copy.warnings = warning -> warn(origin + ": " + warning));
  }

  /** An option that would do nothing is refused, lest the user think that it did something. */
  void refuseTableOptions(String kind) {
    refuse(growth.isPresent(), "--growth", kind);
    refuse(capacity.isPresent(), "--capacity", kind);
    refuse(names.isPresent(), "--names", kind);
    refuse(sheet.isPresent(), "--sheet", kind);
    refuse(growthColumn.isPresent(), "--growth-column", kind);
    refuse(labels.isPresent(), "--labels", kind);
    refuse(delimiter.isPresent(), "--delimiter", kind);
    refuse(decimal.isPresent(), "--decimal", kind);
  }

  void refuseMatrixOptions(String kind) {
    refuseTableOptions(kind);
    refuse(transposed, "--transpose", kind);
    refuse(form.isPresent(), "--form", kind);
    refuse(missing.isPresent(), "--missing", kind);
  }

  static void refuse(boolean given, String option, String kind) {
    if (given) {
      throw new Problem(option + " does not apply to " + kind);
    }
  }
}
