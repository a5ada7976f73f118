package org.smallgain.proof;

/** The tree and loop rules for Lotka-Volterra models. */
public non-sealed interface GraphStep extends Step {}
