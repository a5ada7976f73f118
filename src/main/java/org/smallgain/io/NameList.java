package org.smallgain.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A file of species' names: one on each line, or all on one. */
final class NameList {
  private NameList() {}

  static List<String> read(Path file, int size, Choices choices) {
    String text = Encodings.decode(InputFiles.bytes(file), choices);
    List<Grid.Row> lines = TextTable.read(text, '\t').rows();
    for (char delimiter : "\t;, ".toCharArray()) {
      List<Grid.Row> rows = TextTable.read(text, delimiter).rows();
      Grid.Row top = rows.get(0);
      if (rows.size() == 1 && top.filled() == size) {
        return List.of(top.cells()).stream().filter(cell -> !cell.isEmpty()).toList();
      }
      List<Grid.Row> body = rows.subList(Math.max(0, rows.size() - size), rows.size());
      // R and pandas put a count before each name.
      if (rows.size() - size <= 1
          && body.size() == size
          && body.stream().allMatch(row -> row.end() == 2)
          && Headings.counts(Grid.column(body, 0))) {
        return Grid.column(body, 1);
      }
    }
    String first = lines.get(0).first();
    int header =
        lines.size() > size && (Headings.is(first, Headings.NAME) || first.matches("x|0|V1"))
            ? 1
            : 0;
    if (lines.size() - header != size) {
      throw new Problem(Names.count(lines.size() - header, "name") + " for " + size + " species");
    }
    return IntStream.range(header, lines.size()).mapToObj(k -> lines.get(k).first()).toList();
  }
}
