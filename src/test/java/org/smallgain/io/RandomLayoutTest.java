package org.smallgain.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * However a table's habits are combined, its numbers are read rightly or refused, and never
 * misread.
 */
class RandomLayoutTest {
  private static final int ROUNDS = 10 * Integer.getInteger("mutations", 150);
  private static final List<List<String>> NAMES =
      List.of(
          List.of("ant", "bee", "cod", "doe"),
          List.of("x1", "x2", "x3", "x4"),
          List.of("3701", "12", "905", "44"),
          List.of("E. coli", "strain 12", "7", "sp,2"));
  private static final List<String> NUMBERS = List.of("0", "1", "2", "-1", "-2", "0.5", "-0.125");

  private final Random random = new Random(1);

  private record Column(String heading, IntFunction<String> cell) {}

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void noLayoutIsMisread() {
    int read = 0;
    List<String> misread = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      int n = 2 + random.nextInt(3);
      LotkaVolterra model =
          new LotkaVolterra(
              "random",
              any(NAMES).subList(0, n),
              Optional.of(
                      IntStream.range(0, n).mapToObj(i -> Rational.parse(any(NUMBERS))).toList())
                  .filter(rates -> random.nextBoolean()),
              Matrix.of(n, (i, j) -> Rational.parse(any(NUMBERS))));
      String text = written(model);
      try {
        LotkaVolterra found = (LotkaVolterra) ModelFiles.parse(text);
        if (!found.interactions().equals(model.interactions())
            || !found.growth().equals(model.growth())) {
          misread.add(text);
        }
        read++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageStartingWith("the text: ");
      }
    }
    assertThat(misread.stream().limit(8)).isEmpty();
    assertThat(read).isGreaterThan(ROUNDS * 3 / 4);
  }

  private String written(LotkaVolterra model) {
    String delimiter = any(List.of(",", ";", "\t", " "));
    String mark = delimiter.equals(";") ? any(List.of(",", ".")) : ".";
    List<Column> columns = new ArrayList<>();
    for (int j : IntStream.range(0, model.size()).toArray()) {
      columns.add(
          new Column(
              model.species().get(j),
              i -> model.interactions().get(i, j).toString().replace(".", mark)));
    }
    boolean labelled = random.nextInt(4) > 0;
    if (labelled && random.nextInt(5) == 0) {
      String prefix = any(List.of("", "V"));
      List<Column> named = List.copyOf(columns);
      columns.replaceAll(c -> new Column(prefix + (named.indexOf(c) + prefix.length()), c.cell()));
    } else if (labelled) {
      Collections.shuffle(columns, random);
    }
    if (model.growth().isPresent()) {
      Column growth = new Column("growth", i -> model.rates().get(i).toString().replace(".", mark));
      columns.add(any(List.of(0, columns.size())), growth);
    }
    if (random.nextInt(4) == 0) {
      columns.add(any(List.of(new Column("notes", i -> "ok"), new Column("dose", i -> "7"))));
    }
    if (labelled) {
      // Between spaces, a last column with no heading cannot be told from R's short header.
      boolean last = random.nextInt(5) == 0;
      String blank = last && delimiter.equals(" ") ? "id" : "";
      Column names = new Column(any(List.of("species", "Genera", blank)), model.species()::get);
      columns.add(last ? columns.size() : 0, names);
    }
    if (random.nextInt(4) == 0) {
      int first = random.nextInt(2);
      columns.add(0, new Column("", i -> Integer.toString(first + i)));
    }
    boolean shortHeader =
        columns.get(0).heading().isEmpty() && (delimiter.equals(" ") || random.nextBoolean());
    List<String> lines = new ArrayList<>();
    for (int i : IntStream.range(0, model.size()).toArray()) {
      lines.add(
          columns.stream()
              .map(c -> quoted(c.cell().apply(i), delimiter))
              .collect(joining(delimiter)));
    }
    lines.add(
        random.nextInt(4) == 0 ? lines.size() : 0,
        columns.stream()
            .skip(shortHeader ? 1 : 0)
            .map(c -> quoted(c.heading(), delimiter))
            .collect(joining(delimiter)));
    lines.add(0, any(List.of("", "", "Interactions", "# fitted in 2020")));
    return String.join("\n", lines) + "\n";
  }

  private static String quoted(String cell, String delimiter) {
    return cell.contains(delimiter) ? '"' + cell + '"' : cell;
  }
}
