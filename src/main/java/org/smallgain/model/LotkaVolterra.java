package org.smallgain.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/**
 * The model {@code x' = diag(x)(r + A x)}.
 *
 * @param growth r; without it, the question is asked for every r
 * @param interactions A; row i holds the effects on species i
 */
public record LotkaVolterra(
    String name, List<String> species, Optional<List<Rational>> growth, Matrix interactions)
    implements Model {

  public LotkaVolterra {
    species = Species.distinct(species);
    growth = growth.map(List::copyOf);
    int n = species.size();
    if (interactions.size() != n || growth.filter(r -> r.size() != n).isPresent()) {
      throw new IllegalArgumentException("the species, growth rates and matrix differ in size");
    }
  }

  public int size() {
    return species.size();
  }

  /** The growth rates of a model that has them. */
  public List<Rational> rates() {
    return growth.orElseThrow();
  }

  /** The per-capita growth rate {@code (r + A x)_i}. */
  public Rational growthAt(int i, List<Rational> x) {
    return interactions.row(i).affine(rates().get(i), x);
  }

  public LotkaVolterra withGrowth(List<Rational> rates) {
    return new LotkaVolterra(name, species, Optional.of(rates), interactions);
  }

  /** The sub-community at these rising positions. */
  public LotkaVolterra restrict(int[] kept) {
    Matrix part = interactions.principal(kept);
    if (part.size() == size()) {
      return this;
    }
    return new LotkaVolterra(
        name,
        Arrays.stream(kept).mapToObj(species::get).toList(),
        growth.map(r -> Arrays.stream(kept).mapToObj(r::get).toList()),
        part);
  }

  @Override
  public LotkaVolterra only(Collection<String> kept) {
    return restrict(Species.positions(species, kept));
  }
}
