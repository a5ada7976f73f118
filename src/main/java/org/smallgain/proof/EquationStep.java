package org.smallgain.proof;

/** The rules for models given as equations. */
public non-sealed interface EquationStep extends Step {}
