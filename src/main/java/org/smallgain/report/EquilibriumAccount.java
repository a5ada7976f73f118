package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;
import org.smallgain.proof.SteadyState;
import org.smallgain.search.equations.Census;
import org.smallgain.search.equations.Linearisation;
import org.smallgain.search.equations.Linearisation.Stability;

/** One equilibrium with its Jacobian, linearised system and local stability. */
final class EquilibriumAccount {
  private static final int SHORT = 9;

  private final VectorField field;
  private final Optional<SteadyState> state;
  private final List<String> species;
  private final List<Range> point;
  private final Stability stability;
  private final List<List<Double>> eigenvalues;

  /** A number, with its exact value if that is known. */
  private record Value(double approximate, Optional<Rational> exact) {
    String size() {
      return exact
          .map(value -> value.abs().toString())
          .filter(text -> text.length() <= SHORT)
          .orElseGet(() -> Words.number(Math.abs(approximate)));
    }

    @Override
    public String toString() {
      return (approximate < 0 ? "-" : "") + size();
    }
  }

  EquilibriumAccount(VectorField field, Census.Entry entry) {
    this.field = field;
    state = entry.state();
    species = field.species();
    point = entry.point();
    Optional<Linearisation> linear = state.map(at -> new Linearisation(field, at));
    stability = linear.map(Linearisation::stability).orElse(Stability.UNDECIDED);
    eigenvalues = linear.map(Linearisation::eigenvalues).orElse(List.of());
  }

  /** Row i is the linearised equation: a coefficient for each species, and then the constant. */
  private List<List<Value>> system(SteadyState at) {
    List<List<Value>> system = new ArrayList<>();
    for (int i = 0; i < field.size(); i++) {
      List<Value> row = new ArrayList<>();
      Formula constant = Formula.ZERO;
      for (int j = 0; j < field.size(); j++) {
        row.add(value(at, field.jacobian(i, j)));
        constant = constant.subtract(field.jacobian(i, j).multiply(Formula.species(j)));
      }
      row.add(value(at, constant));
      system.add(row);
    }
    return system;
  }

  private static Value value(SteadyState state, Formula f) {
    Optional<Rational> exact = state.exactly(f);
    Interval near = state.enclose(f);
    return new Value(exact.map(Rational::doubleValue).orElse(Linearisation.estimate(near)), exact);
  }

  Stability stability() {
    return stability;
  }

  private String verdict() {
    return switch (stability) {
      case STABLE -> "locally stable";
      case UNSTABLE -> "unstable";
      case UNDECIDED -> "not decided by linearisation";
    };
  }

  private String abundance(int i) {
    Range value = point.get(i);
    String exact = value.lower().toString();
    boolean inFull = value.isExact() && exact.length() <= SHORT;
    return species.get(i) + " = " + (inFull ? exact : Words.enclosed(value));
  }

  String title() {
    return IntStream.range(0, point.size())
            .mapToObj(this::abundance)
            .collect(Collectors.joining(", ", "(", ") is "))
        + verdict();
  }

  List<String> summary() {
    List<String> present =
        IntStream.range(0, point.size())
            .filter(i -> !point.get(i).upper().isZero())
            .mapToObj(this::abundance)
            .toList();
    return List.of(verdict(), present.isEmpty() ? "none" : String.join(", ", present));
  }

  List<String> details() {
    if (state.isEmpty()) {
      return List.of("The equations are not shown to be smooth there, or the point is degenerate.");
    }
    List<List<Value>> system = system(state.get());
    List<String> lines = new ArrayList<>();
    lines.add("Jacobian: " + system.stream().map(row -> row.subList(0, point.size())).toList());
    lines.add("Eigenvalues: " + EquationStory.eigenvalues(eigenvalues));
    for (int i = 0; i < point.size(); i++) {
      lines.add("Linearised: " + species.get(i) + "' = " + sum(system.get(i)));
    }
    return lines;
  }

  private String sum(List<Value> row) {
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < row.size(); j++) {
      Value value = row.get(j);
      if (value.approximate != 0) {
        boolean negative = value.approximate < 0;
        text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
        text.append(
            j == species.size()
                ? value.size()
                : (value.size().equals("1") ? "" : value.size() + "*") + species.get(j));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  Map<String, Object> json() {
    int n = point.size();
    Optional<List<List<Double>>> rows =
        state.map(
            at ->
                system(at).stream().map(r -> r.stream().map(Value::approximate).toList()).toList());
    return Json.object(
        "point", EquationStory.json(species, point),
        "exact",
            Json.bySpecies(
                species, i -> Optional.of(point.get(i)).filter(Range::isExact).map(Range::lower)),
        "enclosure", Json.bySpecies(species, i -> ResultJson.ends(point.get(i))),
        "stability", stability.name().toLowerCase(Locale.ROOT),
        "eigenvalues", rows.map(all -> eigenvalues),
        "jacobian", rows.map(all -> all.stream().map(row -> row.subList(0, n)).toList()),
        "offset", rows.map(all -> all.stream().map(row -> row.get(n)).toList()));
  }
}
