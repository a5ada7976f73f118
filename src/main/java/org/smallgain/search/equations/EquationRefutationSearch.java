package org.smallgain.search.equations;

import java.util.List;
import java.util.Optional;
import org.smallgain.model.VectorField;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.BoundaryExit;
import org.smallgain.proof.GauseCycle;
import org.smallgain.proof.RivalSteadyStates;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.SteadyState;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;

/**
 * Refutes a model given as equations, by an unstable equilibrium, by two that each attract a start,
 * or by a polygon that keeps starts away. It also points out a species that can reach zero in
 * finite time.
 */
public final class EquationRefutationSearch implements FieldSearch {
  @Override
  public Stop extend(Draft draft, VectorField field) {
    if (field.size() == 2 && field.doubtfulPart().isEmpty()) {
      GauseWitness.of(field)
          .flatMap(gause -> gause.threshold().map(x -> new GauseCycle(gause.hypotheses(), x)))
          .ifPresent(draft::offer);
    }
    if (draft.decided()) {
      return Stop.DECIDED;
    }
    List<SteadyState> candidates =
        Census.of(draft.model(), field).states().stream()
            .filter(SteadyState::attractsAStart)
            .toList();
    Exits.find(field).ifPresent(exit -> offer(draft, exit, candidates));
    List<Linearisation> linear =
        candidates.stream().map(state -> new Linearisation(field, state)).toList();
    List<StableSteadyState> stable =
        linear.stream().flatMap(each -> each.stable().stream()).limit(2).toList();
    if (!draft.decided() && stable.size() == 2) {
      stable.stream().filter(step -> isNew(draft, step)).forEach(draft::offer);
      draft.offer(new RivalSteadyStates(stable.get(0).equilibrium(), stable.get(1).equilibrium()));
    }
    if (!draft.decided()) {
      linear.stream().flatMap(each -> each.unstable().stream()).findFirst().ifPresent(draft::offer);
    }
    if (!draft.decided() && candidates.size() > 1) {
      draft.offer(new RivalSteadyStates(candidates.get(0).point(), candidates.get(1).point()));
    }
    if (draft.decided() || candidates.stream().anyMatch(state -> repels(draft, state))) {
      return Stop.DECIDED;
    }
    if (!draft.facts().locallyStable()) {
      stable.forEach(draft::offer);
    }
    return Stop.because(
        candidates.isEmpty()
            ? "no equilibrium was found that is sure to attract a positive start"
            : "the one equilibrium found that attracts a positive start is not shown to be unstable");
  }

  private static boolean repels(Draft draft, SteadyState state) {
    return state.point().size() == 2
        && state.isInterior()
        && new Polygons(draft.model(), state).candidates().anyMatch(draft::offer);
  }

  /** Offers the exit as a refutation if it can be one, and else as a warning. */
  private static void offer(Draft draft, BoundaryExit exit, List<SteadyState> candidates) {
    boolean refuted =
        candidates.stream()
            .map(state -> Optional.of(state.point()))
            .map(point -> new BoundaryExit(exit.species(), exit.point(), exit.order(), point))
            .anyMatch(draft::offer);
    if (!refuted) {
      draft.offer(exit);
    }
  }

  /** Whether no region of attraction has shown this equilibrium to be stable already. */
  private static boolean isNew(Draft draft, StableSteadyState step) {
    return draft.proof().links().stream()
        .noneMatch(
            link ->
                link.step() instanceof AttractionRegion region
                    && region.equilibrium().equals(step.equilibrium()));
  }
}
