package org.smallgain.proof;

/** The small-gain, Goh, refutation and elimination rules for Lotka-Volterra models. */
public sealed interface CommunityStep extends Step
    permits Bracket,
        Exclusion,
        Dominance,
        DiagonalStability,
        NoDiagonalWeights,
        SignStable,
        Attractor,
        Elimination,
        RefutationStep {}
