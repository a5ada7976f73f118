package org.smallgain.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.model.Formula;
import org.smallgain.model.FormulaWriter;
import org.smallgain.model.Model;
import org.smallgain.model.Quotient;
import org.smallgain.model.VectorField;
import org.smallgain.search.equations.Census;
import org.smallgain.search.equations.Exits;

/** What the {@code equilibria} command prints, as text or as JSON. */
public final class EquilibriaReport {
  /** Past this many species or equilibria, the text leaves the matrices to the JSON. */
  private static final int MOST_IN_FULL = 8;

  private final Model model;
  private final VectorField field;
  private final List<String> species;
  private final Census census;
  private final List<EquilibriumAccount> accounts;

  /**
   * Finds the equilibria.
   *
   * @throws ExpressionException if the equations cannot be multiplied out
   */
  public EquilibriaReport(Model model) {
    this.model = model;
    field = VectorField.of(model);
    species = model.species();
    census = Census.of(model, field);
    accounts = census.entries().stream().map(e -> new EquilibriumAccount(field, e)).toList();
  }

  public String text() {
    Page page = new Page();
    page.paragraph(
        "%s: %s with no negative abundance. The list %s."
            .formatted(
                model.name(),
                Words.count(accounts.size(), "equilibrium", "equilibria"),
                census.isComplete() ? "is complete" : "may be incomplete"));
    page.section("Notes", notes());
    if (Math.max(accounts.size(), species.size()) <= MOST_IN_FULL) {
      accounts.forEach(account -> page.section(account.title(), account.details()));
      page.section("The Jacobian at any point, one row for each equation", rows());
    } else {
      page.table(
          "Equilibria, with the species present (--json adds the Jacobians)",
          accounts.stream()
              .sorted(Comparator.comparing(EquilibriumAccount::stability))
              .map(EquilibriumAccount::summary)
              .toList());
    }
    page.section("How the input was read", Reading.of(model));
    return page.toString();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!census.triedEveryFace()) {
      notes.add("With this many species, only equilibria with all of them present were sought.");
    }
    if (!census.unfinished().isEmpty()) {
      notes.add(
          "There may be more, or a continuum, where the species present are "
              + sets(census.unfinished()));
    }
    if (!census.undefined().isEmpty()) {
      notes.add(
          "As written, the equations are undefined where the species present are just "
              + sets(census.undefined()));
    }
    Exits.find(field)
        .ifPresent(
            exit ->
                notes.add(
                    "The model can leave the positive orthant: %s can reach zero in finite time."
                        .formatted(exit.species())));
    return notes;
  }

  private static String sets(List<List<String>> sets) {
    return Words.list(sets.stream().map(Words::set).toList()) + ".";
  }

  private List<String> rows() {
    return jacobian().stream().map(row -> "[" + String.join(", ", row) + "]").toList();
  }

  private List<List<String>> jacobian() {
    return IntStream.range(0, field.size())
        .mapToObj(
            i ->
                IntStream.range(0, field.size())
                    .mapToObj(j -> written(field.jacobian(i, j)))
                    .toList())
        .toList();
  }

  private String written(Formula formula) {
    return FormulaWriter.write(formula, species).toString();
  }

  public Map<String, Object> json() {
    return Json.object(
        "name", model.name(),
        "species", species,
        "complete", census.isComplete(),
        "notes", notes(),
        "equilibria", accounts.stream().map(EquilibriumAccount::json).toList(),
        "jacobian", jacobian(),
        "isoclines", Json.bySpecies(species, this::isocline));
  }

  /**
   * Where a present species is at rest; for two species, also solved for one where that is easy.
   */
  private Map<String, Object> isocline(int i) {
    Formula growth = field.perCapita(i);
    Map<String, Object> solved = new LinkedHashMap<>();
    Formula core = Quotient.of(growth).core();
    for (int j : field.size() == 2 ? core.variables() : Set.<Integer>of()) {
      Formula slope = core.derivative(j);
      Formula rest = core.subtract(slope.multiply(Formula.species(j)));
      if (!slope.isZero() && !slope.variables().contains(j) && !rest.variables().contains(j)) {
        solved.put(species.get(j), written(rest.negate().divide(slope)));
      }
    }
    return Json.object("zeroOf", written(growth), "solved", solved);
  }
}
