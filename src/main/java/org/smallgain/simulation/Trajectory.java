package org.smallgain.simulation;

import java.util.Arrays;
import java.util.Locale;

/**
 * A computed solution, which proves nothing.
 *
 * @param states the abundances at each of the times
 * @param culprit the position of the species that changes fastest at the end
 */
public record Trajectory(double[] times, double[][] states, Ending ending, int culprit) {
  /** Why the computation stopped. */
  public enum Ending {
    /** It reached the time asked for. */
    COMPLETE,
    /** A population grew past every bound. */
    BLOW_UP,
    /** A population reached zero in finite time. */
    REACHED_ZERO,
    /** The equations have no value further on. */
    UNDEFINED,
    /** The work allowed was used up. */
    GAVE_UP;

    /** The word used in JSON. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The last time reached. */
  public double end() {
    return times[times.length - 1];
  }

  /** The state at that time. */
  public double[] last() {
    return states[states.length - 1];
  }

  /** One species' abundance at each of the times. */
  public double[] of(int species) {
    return Arrays.stream(states).mapToDouble(state -> state[species]).toArray();
  }

  /** This trajectory in a larger community, where its species have these positions. */
  public Trajectory among(int[] positions, int size) {
    double[][] padded = new double[times.length][size];
    for (int k = 0; k < times.length; k++) {
      for (int i = 0; i < positions.length; i++) {
        padded[k][positions[i]] = states[k][i];
      }
    }
    return new Trajectory(times, padded, ending, positions[culprit]);
  }
}
