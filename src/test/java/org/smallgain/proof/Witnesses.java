package org.smallgain.proof;

import static org.smallgain.testing.Fixtures.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.testing.Fixtures;

/** Short ways to write the community rules' steps. */
final class Witnesses {
  private Witnesses() {}

  static ModelFamily family(LotkaVolterra centre, String share) {
    return new ModelFamily(centre, Rational.parse(share));
  }

  static Location exactly(String values) {
    return Location.exactly(vector(values));
  }

  static Location near(String values) {
    return Location.near(vector(values), Optional.empty());
  }

  /** Rounds parted by semicolons, each as {@code "upper > lower"}. */
  static Bracket bracket(String d, String rounds) {
    return new Bracket(
        vector(d),
        Arrays.stream(rounds.split(";"))
            .map(round -> round.split(">"))
            .map(ends -> new Bracket.Round(vector(ends[0]), vector(ends[1])))
            .toList());
  }

  /** Moves parted by semicolons. */
  static Elimination elimination(String moves) {
    return new Elimination(vectors(moves).stream().map(Elimination.Move::new).toList());
  }

  /** Vectors parted by semicolons, or "none". */
  static List<List<Rational>> vectors(String rows) {
    return rows.equals("none")
        ? List.of()
        : Arrays.stream(rows.split(";")).map(Fixtures::vector).toList();
  }

  static List<Range> ranges(String lower, String upper) {
    return IntStream.range(0, vector(lower).size())
        .mapToObj(i -> new Range(vector(lower).get(i), vector(upper).get(i)))
        .toList();
  }

  /** A letter for each species: p if it persists, d if it dies out, and ? otherwise. */
  static String fates(Facts facts) {
    return IntStream.range(0, facts.model().species().size())
        .mapToObj(i -> (facts.persists(i) ? "p" : "") + (facts.diesOut(i) ? "d" : ""))
        .map(fate -> fate.isEmpty() ? "?" : fate)
        .collect(Collectors.joining());
  }
}
