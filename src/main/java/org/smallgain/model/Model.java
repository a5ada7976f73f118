package org.smallgain.model;

import java.util.Collection;
import java.util.List;

/** A population model, with exact coefficients. Immutable. */
public sealed interface Model permits LotkaVolterra, EquationModel, ModelFamily {
  /** The title shown in results. It takes no part in any proof. */
  String name();

  /** The distinct names of the species, in the order of the equations. */
  List<String> species();

  /**
   * The sub-community of these species, in this model's order, with all others absent.
   *
   * @throws IllegalArgumentException if a name is unknown, or the others cannot stay absent
   */
  Model only(Collection<String> kept);
}
