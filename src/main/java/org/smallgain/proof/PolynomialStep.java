package org.smallgain.proof;

/** The rules with a polynomial Lyapunov function. */
public non-sealed interface PolynomialStep extends Step {}
