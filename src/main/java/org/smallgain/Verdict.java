package org.smallgain;

import java.util.Locale;

/** Whether one Lyapunov-stable equilibrium attracts every start with all species present. */
public enum Verdict {
  /** It is proved that one does. */
  PROVED,
  /** It is proved that none does. */
  REFUTED,
  /** An equilibrium is stable, but a conserved quantity keeps orbits from converging to it. */
  NEUTRAL,
  /** Neither was proved. */
  UNDECIDED;

  /** The word used in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
