package org.smallgain.proof;

/** The tree and loop rules for Lotka-Volterra models. See {@code proofs/graph.md}. */
public sealed interface GraphStep extends Step
    permits GraphSelfLimited,
        GraphForcing,
        GraphStable,
        GraphNeutral,
        GraphBounded,
        TreeEquilibrium {}
