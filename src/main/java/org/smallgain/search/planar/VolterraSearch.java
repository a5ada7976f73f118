package org.smallgain.search.planar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.VectorField;
import org.smallgain.proof.PhaseLine;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.VolterraGlobal;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.equations.Census;
import org.smallgain.search.equations.FieldSearch;
import org.smallgain.search.equations.Roots;
import org.smallgain.simulation.RightHandSide;

/**
 * Gatto and Rinaldi's method: Volterra's function on the whole quadrant, or failing that the
 * regions of attraction that it and the Lyapunov equation give. One species is read off its line.
 */
public final class VolterraSearch implements FieldSearch {
  @Override
  public Stop extend(Draft draft, VectorField field) {
    if (field.size() > 2) {
      return Stop.declined("the method is for one or two species");
    }
    return FieldSearch.undefined(field)
        .orElseGet(() -> field.size() == 1 ? line(draft, field) : plane(draft, field));
  }

  private static Stop line(Draft draft, VectorField field) {
    Range root = Roots.of(field.rate(0)).found().stream().findFirst().orElse(Range.ZERO);
    return GauseSearch.outcome(draft, new PhaseLine(root));
  }

  private static Stop plane(Draft draft, VectorField field) {
    List<SteadyState> states = Census.of(draft.model(), field).states();
    List<SteadyState> sure = states.stream().filter(SteadyState::attractsAStart).toList();
    for (SteadyState state :
        sure.isEmpty() ? states : sure.size() == 1 ? sure : List.<SteadyState>of()) {
      if (offerGlobal(draft, state, new Weights(field, state))) {
        return Stop.DECIDED;
      }
    }
    boolean found = false;
    for (SteadyState state : sure) {
      if (state.isInterior()) {
        Regions regions = new Regions(draft, field, state);
        Weights weights = new Weights(field, state);
        found |= weights.mayFallLocally() && regions.offerVolterra(weights.local());
        found |= regions.offerEllipse();
      }
    }
    return Stop.because(
        "Volterra's function is not shown to fall on the whole quadrant"
            + (found ? ", but a region of attraction is certified" : ""));
  }

  /**
   * A cover of the quadrant is costly when it fails, so it is tried only where samples allow it.
   */
  private static boolean offerGlobal(Draft draft, SteadyState state, Weights weights) {
    Optional<List<Rational>> sampled = weights.sampled(RightHandSide.of(draft.model()));
    boolean tryLocal =
        weights.cancel() || (sampled.isPresent() && draft.model() instanceof LotkaVolterra);
    return Stream.concat(Stream.of(weights.local()).filter(c -> tryLocal), sampled.stream())
        .anyMatch(c -> draft.offer(new VolterraGlobal(state.point(), c)));
  }
}
