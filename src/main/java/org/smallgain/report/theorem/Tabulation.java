package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Location;
import org.smallgain.report.Words;

/**
 * A table with a row for each of some species. It is split to fit a page, and cut if it is huge.
 */
final class Tabulation {
  static final int MOST_ROWS = 120;
  private static final int MOST_CELLS = 1_000;
  private static final int PAGE_WIDTH = 88;
  private static final int GAP = 3;
  private static final int LONGEST_NAME = 22;

  private final Model model;
  private final int[] positions;
  private final int shown;
  private final List<List<Text>> columns = new ArrayList<>();
  private int leftOut;

  /** The position −1 stands for the constant, which is species 0 of the shares. */
  Tabulation(Model model, int[] positions) {
    this.model = model;
    this.positions = positions;
    this.shown = Math.min(positions.length, MOST_ROWS);
  }

  static Tabulation ofAll(Model model) {
    return new Tabulation(model, IntStream.range(0, model.species().size()).toArray());
  }

  static Tabulation ofRemaining(Facts facts) {
    return new Tabulation(facts.model(), facts.remaining());
  }

  /** Adds a column, from the TeX of its head and of its k-th entry. */
  Tabulation column(String head, IntFunction<String> entry) {
    if ((columns.size() + 1) * shown > MOST_CELLS) {
      leftOut++;
    } else {
      columns.add(
          Stream.concat(Stream.of(head), IntStream.range(0, shown).mapToObj(entry))
              .map(Text::formula)
              .toList());
    }
    return this;
  }

  Tabulation numbers(String head, List<Rational> values) {
    return column(head, k -> Tex.number(values.get(k)));
  }

  Tabulation ranges(String head, List<Range> values) {
    return column(head, k -> Tex.number(values.get(k)));
  }

  Tabulation derived(String head, IntFunction<Rational> value) {
    return column(head, k -> Tex.derived(value.apply(k)));
  }

  /** Adds an equilibrium of a model: its enclosure, or its exact values with the growth rates. */
  Tabulation location(
      String symbol,
      Location at,
      LotkaVolterra of,
      IntFunction<Rational> growth,
      String growthHead) {
    if (at.exact()) {
      return numbers(symbol, at.values()).derived(growthHead, growth);
    }
    return ranges(symbol, at.saturated(of));
  }

  /** Adds the columns of a square matrix on these species. */
  Tabulation matrix(String symbol, Matrix.Entries entries) {
    for (int j = 0; j < positions.length; j++) {
      int column = j;
      column(symbol + "_{i," + (positions[j] + 1) + "}", i -> Tex.number(entries.at(i, column)));
    }
    return this;
  }

  List<Block> blocks() {
    List<List<Text>> lead =
        List.of(
            lead(Text.formula("i"), i -> Integer.toString(i + 1)),
            lead(Text.words("species"), this::name));
    List<Block> blocks = new ArrayList<>();
    List<List<Text>> panel = new ArrayList<>(lead);
    for (List<Text> column : columns) {
      if (panel.size() > lead.size() && width(panel) + width(List.of(column)) > PAGE_WIDTH) {
        blocks.add(table(panel));
        panel = new ArrayList<>(lead);
      }
      panel.add(column);
    }
    blocks.add(table(panel));
    List<String> missing = new ArrayList<>();
    if (shown < positions.length) {
      missing.add(Words.count(positions.length - shown, "more row", "more rows"));
    }
    if (leftOut > 0) {
      missing.add(Words.count(leftOut, "more column", "more columns"));
    }
    if (!missing.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Text.words("(For " + Words.list(missing) + ", see the certificate.)")));
    }
    return shown == 0 ? List.of() : blocks;
  }

  private List<Text> lead(Text head, IntFunction<String> entry) {
    return Stream.concat(
            Stream.of(head), Arrays.stream(positions, 0, shown).mapToObj(entry).map(Text::words))
        .toList();
  }

  private String name(int i) {
    String name = i < 0 ? "(the constant)" : model.species().get(i);
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }

  private static int width(List<List<Text>> panel) {
    return panel.stream()
        .mapToInt(column -> GAP + column.stream().mapToInt(Text::width).max().orElseThrow())
        .sum();
  }

  private Block table(List<List<Text>> panel) {
    List<List<Text>> rows =
        IntStream.rangeClosed(0, shown)
            .mapToObj(k -> panel.stream().map(column -> column.get(k)).toList())
            .toList();
    return new Block.Table(rows.get(0), rows.subList(1, rows.size()));
  }
}
