package org.smallgain.proof;

/** The rules with a polynomial Lyapunov function. */
public sealed interface PolynomialStep extends Step permits PolynomialLyapunov {}
