package org.smallgain.proof;

/** Whether one Lyapunov-stable equilibrium attracts every start with all species present. */
public enum Conclusion {
  /** One does. */
  PROVED,
  /** None does. */
  REFUTED,
  /** None does: an equilibrium is stable, but a conserved quantity keeps orbits away from it. */
  NEUTRAL,
  /** The steps so far do not say. */
  UNDECIDED
}
