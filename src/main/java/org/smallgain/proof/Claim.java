package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;

/**
 * What a certificate says that its steps prove.
 *
 * @param equilibrium for each species, a range that holds its value at the equilibrium
 */
public record Claim(
    Conclusion verdict,
    boolean bounded,
    List<String> persists,
    List<String> diesOut,
    Optional<List<Range>> equilibrium) {

  private static final int DIGITS = 10;

  public Claim {
    persists = List.copyOf(persists);
    diesOut = List.copyOf(diesOut);
    equilibrium = equilibrium.map(List::copyOf);
  }

  /** The claim to all of these facts. */
  public static Claim of(Facts facts) {
    return new Claim(
        facts.conclusion(),
        facts.bounded(),
        names(facts, facts::persists),
        names(facts, facts::diesOut),
        facts.equilibrium().map(point -> point.stream().map(Claim::loosened).toList()));
  }

  private static List<String> names(Facts facts, IntPredicate chosen) {
    List<String> species = facts.model().species();
    return IntStream.range(0, species.size()).filter(chosen).mapToObj(species::get).toList();
  }

  /** Leaves room for a later checker whose enclosures round differently. */
  private static Range loosened(Range range) {
    if (range.isExact()) {
      return range;
    }
    var width = range.upper().subtract(range.lower());
    return new Range(
        range.lower().subtract(width).round(DIGITS, RoundingMode.FLOOR),
        range.upper().add(width).round(DIGITS, RoundingMode.CEILING));
  }

  void check(Facts facts) {
    List<String> species = facts.model().species();
    require(
        verdict == facts.conclusion(),
        "verdict",
        "it says %s, but the steps end at %s",
        verdict.name().toLowerCase(Locale.ROOT),
        facts.conclusion().name().toLowerCase(Locale.ROOT));
    require(!bounded || facts.bounded(), "bounded", "no step shows that the model is bounded");
    for (int i : Obligations.positions(persists, species)) {
      require(facts.persists(i), "persists", "no step shows that %s persists", species.get(i));
    }
    for (int i : Obligations.positions(diesOut, species)) {
      require(facts.diesOut(i), "dies-out", "no step shows that %s dies out", species.get(i));
    }
    if (equilibrium.isPresent()) {
      require(facts.equilibrium().isPresent(), "equilibrium", "no step locates the equilibrium");
      Obligations.requireLength(equilibrium.get(), species.size(), "the equilibrium");
      for (int i = 0; i < species.size(); i++) {
        require(
            equilibrium.get().get(i).contains(facts.equilibrium().orElseThrow().get(i)),
            "equilibrium",
            "the steps give another value for %s",
            species.get(i));
      }
    }
  }
}
