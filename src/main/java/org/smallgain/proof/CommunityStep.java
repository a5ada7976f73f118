package org.smallgain.proof;

/** The small-gain, Goh, refutation and elimination rules for Lotka-Volterra models. */
public non-sealed interface CommunityStep extends Step {}
