package org.smallgain.proof;

import org.smallgain.model.ExpressionException;
import org.smallgain.model.VectorField;

/** The rules that work on a model's right-hand sides. They take Lotka-Volterra models too. */
public sealed interface EquationStep extends Step
    permits BoundaryExit,
        Dulac,
        GauseCycle,
        GausePermanence,
        HsuLyapunov,
        LocalGraph,
        PhaseLine,
        PredatorFree,
        QuadraticRegion,
        RepellingPolygon,
        RivalSteadyStates,
        StableSteadyState,
        UnstableSteadyState,
        VolterraGlobal,
        VolterraRegion {

  @Override
  default Facts check(Facts known) {
    try {
      return check(new Premises(known, VectorField.of(known.model())));
    } catch (ExpressionException e) {
      throw new Rejection("formula", String.valueOf(e.getMessage()));
    }
  }

  /** The rule's own obligations. */
  Facts check(Premises given);

  /** The facts so far, with their model's field. Only the checker can pair the two. */
  final class Premises {
    final Facts known;
    final VectorField field;

    private Premises(Facts known, VectorField field) {
      this.known = known;
      this.field = field;
    }

    /** Requires this many species, and equations that are defined wherever all are present. */
    void requireDefined(int species) {
      Obligations.require(field.size() == species, "model", "the rule is for %s species", species);
      field
          .doubtfulPart()
          .ifPresent(
              part -> {
                throw new Rejection(
                    "defined", "the equations may be undefined somewhere, because of " + part);
              });
    }
  }
}
