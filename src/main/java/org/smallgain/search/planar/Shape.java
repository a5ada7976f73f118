package org.smallgain.search.planar;

/** A Lyapunov function of two species, in floating point. */
interface Shape {
  /** A point of the ray with this unit direction. Distance 1 is as far as a region may reach. */
  double[] along(double u, double v, double distance);

  double value(double[] x);

  /** A partial derivative, up to a positive factor that both share. */
  double slope(int i, double[] x);

  /** How far a level set reaches in one species, downward (side -1) or upward (1). */
  double reach(int i, int side, double level);
}
