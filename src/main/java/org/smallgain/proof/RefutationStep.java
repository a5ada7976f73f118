package org.smallgain.proof;

/** The rules of {@code proofs/refutation.md}. Each is about the whole model. */
public sealed interface RefutationStep extends CommunityStep
    permits AlternativeStates,
        UnstableEquilibrium,
        BlowUp,
        AlwaysGrowing,
        AlwaysInvaded,
        BoundaryCycle,
        FailingGrowth,
        FailingMember {}
