package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.io.Grid.Row;

/** The columns of a table that have not yet been given a part to play. */
final class Columns {
  private final Frame frame;
  private final Row header;
  private final List<Integer> free = new ArrayList<>();

  /** The header's cells stand over their columns. Wholly empty columns are spacers. */
  Columns(Frame frame, Row header) {
    this.frame = frame;
    this.header = header;
    for (int column :
        IntStream.range(frame.left(), Math.max(frame.width(), header.end())).toArray()) {
      if (!heading(column).isEmpty()
          || frame.body().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
        free.add(column);
      }
    }
  }

  String heading(int column) {
    return header.cell(column);
  }

  List<Integer> free() {
    return List.copyOf(free);
  }

  void take(int... columns) {
    free.removeAll(Set.copyOf(Arrays.stream(columns).boxed().toList()));
  }

  /** Takes the column of growth rates: the one that was asked for, or else by its heading. */
  OptionalInt takeGrowth(Optional<String> asked) {
    if (asked.isEmpty()) {
      return takeHeaded(Headings.GROWTH, "growth rates; choose one with --growth-column");
    }
    List<String> headings = free.stream().map(this::heading).toList();
    int k = headings.indexOf(asked.get());
    if (k < 0 && !free.isEmpty() && List.of("first", "last").contains(asked.get())) {
      k = asked.get().equals("first") ? 0 : free.size() - 1;
    }
    if (k < 0) {
      List<String> known = headings.stream().filter(heading -> !heading.isEmpty()).toList();
      throw new Problem("--growth-column: no spare column is " + Names.unknown(asked.get(), known));
    }
    return OptionalInt.of(free.remove(k));
  }

  OptionalInt takeCapacity() {
    return takeHeaded(Headings.CAPACITY, "capacities; keep one");
  }

  /** Takes the one column whose heading is among these words, if there is one. */
  OptionalInt takeHeaded(Set<String> words, String ifSeveral) {
    List<Integer> found = free.stream().filter(c -> Headings.is(heading(c), words)).toList();
    if (found.size() > 1) {
      throw new Problem(
          frame.grid().place(header),
          "the columns "
              + Names.some(found.stream().map(this::heading).toList())
              + " could each hold the "
              + ifSeveral);
    }
    free.removeAll(found);
    return found.stream().mapToInt(Integer::intValue).findFirst();
  }

  /** Names the remaining columns in a warning, unless leaving one out could change the model. */
  void dismissRest(Set<String> species, Choices choices) {
    List<String> unused = new ArrayList<>();
    for (int column : free) {
      String heading = heading(column);
      String place = frame.grid().place(header, column);
      if (species.contains(heading)) {
        throw new Problem(place, "two columns are named " + Names.quote(heading));
      }
      Headings.refuseProduct(heading, species, place);
      if (Headings.joinsTwo(heading, species)) {
        throw Headings.higherOrder(place, heading);
      }
      if (!heading.isEmpty()) {
        unused.add(heading);
      } else if (!frame.hasNumbers(column)) {
        if (header.end() == column && Headings.isIndex(frame.column(frame.left()))) {
          throw new Problem(
              place, "this heading is missing, or else that of the row numbers; add it");
        }
        unused.add("column " + (column + 1));
      } else if (column != frame.left() || !Headings.counts(frame.column(column))) {
        frame.requireSame(Row::end);
        throw new Problem(
            "column "
                + (column + 1)
                + " has numbers but no heading. If they are growth rates, add --growth-column "
                + (column < frame.width() - 1 ? "first" : "last"));
      }
    }
    if (!unused.isEmpty()) {
      choices.warn(Names.count(unused.size(), "column") + " not used: " + Names.some(unused));
    }
  }
}
