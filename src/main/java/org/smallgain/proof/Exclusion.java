package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.BitSet;
import java.util.List;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * Excludes species whose growth rate is negative all over the known bounds. See {@code
 * proofs/small-gain.md}.
 */
@Rule("exclusion")
public record Exclusion(List<String> species) implements CommunityStep {
  public Exclusion {
    species = List.copyOf(species);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.growing(Obligations.family(known)).highest();
    require(known.bounds().isPresent(), "bounds", "no earlier step gives bounds");
    require(!species.isEmpty(), "shape", "no species is named");
    List<Range> box = known.bounds().orElseThrow();
    BitSet excluded = Obligations.positionSet(species, model.species());
    for (int i : excluded.stream().toArray()) {
      Matrix.Row row = model.interactions().row(i);
      int best =
          Sums.sign(
              model.rates().get(i),
              row.count(),
              row::value,
              k -> favourable(row.value(k), box.get(row.column(k))));
      require(best < 0, "declines", "%s need not decline", model.species().get(i));
    }
    return known.withExclusion(excluded);
  }

  private static Rational favourable(Rational effect, Range abundance) {
    return effect.signum() > 0 ? abundance.upper() : abundance.lower();
  }
}
