package org.smallgain.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.io.Grid.Row;

/** A table with one effect on each row: MDSINE's parameters, or an edge list with a header. */
final class LongTable {
  private static final int TITLES = 20;
  private static final Set<String> SOURCE =
      Set.of("source", "sourcetaxon", "sourcespecies", "from", "donor", "effector", "actor");
  private static final Set<String> TARGET =
      Set.of("target", "targettaxon", "targetspecies", "to", "recipient", "receiver", "focal");
  private static final Set<String> VALUE =
      Set.of("value", "weight", "effect", "coefficient", "strength", "estimate", "aij");
  private static final Set<String> THIRD =
      Set.of(
          "source2",
          "sourcetaxon2",
          "secondsource",
          "from2",
          "modifier",
          "mediator",
          "third",
          "thirdspecies");

  private final Grid grid;
  private final Choices choices;
  private final Map<String, Integer> index = new LinkedHashMap<>();
  private final Map<Integer, Rational> growth = new HashMap<>();
  private final Links links = new Links();
  private final List<Row> linkRows = new ArrayList<>();

  private LongTable(Grid grid, Choices choices) {
    this.grid = grid;
    this.choices = choices;
  }

  /** The table, if it has the header of a long one. */
  static Optional<Table> read(Grid grid, Choices choices) {
    List<Row> rows = grid.rows();
    for (int k = 0; k < Math.min(TITLES, rows.size()); k++) {
      Row row = rows.get(k);
      if (List.of(row.cells()).containsAll(List.of("Var1", "Var2", "value"))) {
        throw new Problem(
            grid.place(row),
            "Var1 and Var2 do not say which species acts on which. Head them 'target' and 'source'"
                + " if the melted matrix had the effects on species i in row i");
      }
      if (isHeader(row)) {
        return Optional.of(
            new LongTable(grid, choices).read(row, rows.subList(k + 1, rows.size())));
      }
    }
    return grid.comments().stream()
        .filter(LongTable::isHeader)
        .findFirst()
        .map(header -> new LongTable(grid, choices).read(header, rows));
  }

  private static boolean isHeader(Row row) {
    return !Numbers.isNumeric(row.cell(row.end() - 1))
        && has(row, SOURCE)
        && has(row, TARGET)
        && has(row, VALUE);
  }

  private static boolean has(Row row, Set<String> words) {
    return List.of(row.cells()).stream().anyMatch(cell -> Headings.is(cell, words));
  }

  private Table read(Row header, List<Row> body) {
    Choices.refuse(choices.labels.isPresent(), "--labels", "a list of links");
    Choices.refuse(choices.names.isPresent(), "--names", "a list of links");
    if (body.isEmpty()) {
      throw new Problem(grid.place(header), "no links follow the header");
    }
    Frame frame = new Frame(grid, body, List.of());
    frame.requireEven();
    boolean rowNames = frame.width() == header.end() + 1 && Headings.counts(frame.column(0));
    Columns columns = new Columns(frame, rowNames ? header.shifted(1) : header);
    int source = columns.takeHeaded(SOURCE, "sources; rename one").orElseThrow();
    int target = columns.takeHeaded(TARGET, "targets; rename one").orElseThrow();
    int value = columns.takeHeaded(VALUE, "values; rename one").orElseThrow();
    OptionalInt type = columns.takeHeaded(Set.of("parametertype"), "types; rename one");
    for (int column : columns.free()) {
      if (Headings.is(columns.heading(column), THIRD)
          && !frame.column(column).stream().allMatch(Numbers::isMissing)) {
        throw Headings.higherOrder(grid.place(header, column), columns.heading(column));
      }
    }
    columns.dismissRest(Set.of(), choices);
    readRows(body, source, target, value, type);
    refuseProducts(source, target);
    return table();
  }

  private void readRows(List<Row> body, int source, int target, int value, OptionalInt type) {
    Decimals decimals = new Decimals(grid, body, new int[] {value}, choices);
    Gaps gaps = new Gaps(choices);
    Map<String, String> kinds = new HashMap<>();
    int perturbations = 0;
    for (Row row : body) {
      String kind =
          type.isPresent()
              ? kinds.computeIfAbsent(row.cell(type.getAsInt()), Headings::key)
              : row.cell(source).equals("(Intercept)") ? "growth" : "interaction";
      switch (kind) {
        case "growth", "growthrate" -> {
          int column = Numbers.isMissing(row.cell(target)) ? source : target;
          if (growth.put(species(row, column), decimals.required(row, value)) != null) {
            throw new Problem(
                grid.place(row), Names.quote(row.cell(column)) + " has a second growth rate");
          }
        }
        case "interaction" -> {
          int from = species(row, source);
          links.add(species(row, target), from, decimals.orGap(row, value, gaps));
          linkRows.add(row);
        }
        case "perturbation" -> perturbations++;
        default ->
            throw new Problem(
                grid.place(row, type.orElseThrow()),
                "the type "
                    + Names.quote(row.cell(type.orElseThrow()))
                    + " is not growth_rate, interaction or perturbation, and no term is dropped");
      }
    }
    gaps.finish();
    if (perturbations > 0) {
      choices.warn(
          Names.count(perturbations, "perturbation") + " not used: this is the unperturbed model");
    }
  }

  private int species(Row row, int column) {
    String name = row.cell(column);
    if (name.isEmpty() || name.equals("NA")) {
      throw new Problem(grid.place(row, column), "the name of a species is missing");
    }
    Limits.requireSpecies(index.size());
    return index.computeIfAbsent(name, unused -> index.size());
  }

  /** A source that nothing acts on may be a product of species. */
  private void refuseProducts(int source, int target) {
    Set<String> seen = new HashSet<>(Grid.column(linkRows, target));
    for (Row row : linkRows) {
      if (seen.add(row.cell(source))) {
        Headings.refuseProduct(row.cell(source), index.keySet(), grid.place(row, source));
      }
    }
  }

  private Table table() {
    List<String> species = List.copyOf(index.keySet());
    int n = species.size();
    Matrix matrix = links.matrix(species, k -> grid.place(linkRows.get(k)));
    if (IntStream.range(0, n).allMatch(i -> matrix.get(i, i).isZero())) {
      choices.warn("no species has a link to itself, so none limits its own growth");
    }
    List<Rational> rates = new ArrayList<>();
    for (int i = 0; i < n && !growth.isEmpty(); i++) {
      Rational rate = growth.get(i);
      if (rate == null) {
        throw new Problem("the growth rate of " + Names.quote(species.get(i)) + " is missing");
      }
      rates.add(rate);
    }
    return new Table(
        Optional.of(species),
        Headings.counts(species),
        matrix,
        growth.isEmpty() ? Optional.empty() : Optional.of(rates),
        Optional.empty());
  }
}
