package org.smallgain.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/** How to read a model. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
  private Map<String, Rational> parameters = Map.of();
  private List<String> only = List.of();
  private List<String> without = List.of();
  private boolean transposed;
  private Consumer<String> warnings = warning -> {};

  private ReadOptions() {}

  /** Reads a file as it is written, and drops warnings. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.parameters = parameters;
    copy.only = only;
    copy.without = without;
    copy.transposed = transposed;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  /** Replaces a parameter by an exact value such as {@code 2.5} or {@code 1/3}. */
  public ReadOptions withParameter(String name, String value) {
    Map<String, Rational> all = new HashMap<>(parameters);
    all.put(name, Expression.parse(value).evaluate(Map.of()));
    return with(copy -> copy.parameters = Map.copyOf(all));
  }

  /** Keeps only these species. */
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

  /** Sends warnings here. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return with(copy -> copy.warnings = listener);
  }

  Map<String, Rational> parameters() {
    return parameters;
  }

  Optional<Rational> missing() {
    return Optional.empty();
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  ReadOptions about(String origin) {
    return withWarnings(warning -> warn(origin + ": " + warning));
  }

  void refuseMatrixOptions(String kind) {
    if (transposed) {
      throw new Problem("--transpose does not apply to " + kind);
    }
  }

  void refuseTableOptions(String kind) {}

  Model model(LotkaVolterra written, Optional<List<Rational>> capacity, Optional<Form> form) {
    LotkaVolterra turned =
        transposed
            ? new LotkaVolterra(
                written.name(),
                written.species(),
                written.growth(),
                written.interactions().transpose())
            : written;
    return form.orElse(Form.GLV).model(turned, capacity);
  }

  Model select(Model model) {
    if (only.isEmpty() && without.isEmpty()) {
      return model;
    }
    Set<String> kept = new LinkedHashSet<>(model.species());
    for (List<String> names : List.of(only, without)) {
      for (String name : names) {
        if (!kept.contains(name)) {
          throw new Problem("the model has no species " + Names.unknown(name, model.species()));
        }
      }
    }
    if (!only.isEmpty()) {
      kept.retainAll(new HashSet<>(only));
    }
    without.forEach(kept::remove);
    if (kept.isEmpty()) {
      throw new Problem("no species is left");
    }
    try {
      return model.only(kept);
    } catch (IllegalArgumentException e) {
      throw new Problem(String.valueOf(e.getMessage()));
    }
  }
}
