package org.smallgain.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;

/** The files of names, growth rates and capacities that go with a matrix, matched to its rows. */
final class Companions {
  private final int size;
  private final boolean ordered;
  private final Choices choices;
  private Optional<List<String>> species;

  Companions(int size, Optional<List<String>> labels, boolean ordered, Choices choices) {
    this.size = size;
    this.ordered = ordered;
    this.choices = choices;
    species =
        choices
            .names
            .map(file -> Problem.within("--names " + file, () -> renamed(labels, file)))
            .or(() -> labels);
  }

  /** The names, which a labelled vector may have supplied. */
  List<String> species() {
    List<String> names = species.orElseGet(() -> Names.numbered(size));
    Names.index(names);
    return names;
  }

  private List<String> renamed(Optional<List<String>> labels, Path file) {
    List<String> names = NameList.read(file, size, choices.about(file));
    int[] found = Headings.match(names, labels.orElse(List.of()));
    if (IntStream.range(0, size).anyMatch(i -> found[i] >= 0 && found[i] != i)
        && !Headings.counts(labels.orElseThrow())) {
      throw new Problem("the matrix has these names already, in another order; leave out --names");
    }
    return names;
  }

  /** The values from the quantity's file, in the order of the matrix. */
  Optional<List<Rational>> vector(Quantity quantity) {
    return quantity
        .file(choices)
        .map(
            file ->
                Problem.within(
                    "the " + quantity.noun() + " in " + file,
                    () ->
                        ordered(
                            VectorTable.read(file, quantity, species(), choices.about(file)),
                            file)));
  }

  private List<Rational> ordered(VectorTable vector, Path file) {
    List<Rational> values = vector.values();
    boolean named = species.filter(names -> !Headings.counts(names)).isPresent();
    if (vector.labels().isPresent()) {
      List<String> labels = vector.labels().get();
      int[] found = Headings.match(species(), labels);
      if (Headings.complete(found) && labels.size() == size) {
        return Arrays.stream(found).mapToObj(values::get).toList();
      }
      if (ordered && Headings.counts(labels) && values.size() == size) {
        return values;
      }
      if (named && !Headings.complete(found)) {
        String lost =
            species().get(IntStream.range(0, size).filter(i -> found[i] < 0).min().orElseThrow());
        throw new Problem(
            labels.contains(lost)
                ? Names.quote(lost) + " has two values"
                : "no value is labelled " + Names.unknown(lost, labels));
      }
    }
    if (values.size() != size) {
      throw new Problem(Names.count(values.size(), "value") + " for " + size + " species");
    }
    if (!ordered) {
      throw new Problem(
          "a list of links puts the species in no order, so each value needs its name");
    }
    if (vector.labels().isPresent()) {
      species = vector.labels();
      choices.warn("the rows have no names, so they take those of " + file + ", in its order");
    }
    return values;
  }
}
