package org.smallgain.model;

import java.util.Collection;
import java.util.List;

/**
 * A model given by the right-hand side of each species' equation. The only variables in them are
 * the species: parameters have been replaced by their values.
 */
public record EquationModel(String name, List<String> species, List<Expression> equations)
    implements Model {

  public EquationModel {
    species = Species.distinct(species);
    equations = List.copyOf(equations);
    if (equations.size() != species.size()) {
      throw new IllegalArgumentException("each species needs one equation");
    }
    for (Expression equation : equations) {
      Species.positions(species, equation.variables());
    }
  }

  /** The Lotka-Volterra model that these equations spell out, or else this model. */
  public Model recognised() {
    return this;
  }

  @Override
  public Model only(Collection<String> kept) {
    throw new IllegalArgumentException("sub-communities need a Lotka-Volterra model");
  }
}
