package org.smallgain.search.planar;

import java.util.List;
import java.util.stream.Stream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;
import org.smallgain.proof.PhaseLine;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.VolterraGlobal;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.equations.Census;
import org.smallgain.search.equations.FieldSearch;
import org.smallgain.search.equations.Linearisation;
import org.smallgain.search.equations.Roots;
import org.smallgain.search.numeric.Decimals;

/**
 * Gatto and Rinaldi's method: Volterra's function on the whole quadrant, or failing that the
 * regions of attraction that it and the Lyapunov equation give. One species is read off its line.
 */
public final class VolterraSearch implements FieldSearch {
  /** Multiples of the weight that is best at the equilibrium, to try on the whole quadrant. */
  private static final List<Rational> MULTIPLES =
      Stream.of("1", "2", "0.5", "5", "0.2", "20", "0.05").map(Rational::parse).toList();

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
      List<Rational> weights = weights(field, state);
      for (Rational multiple : isSelfLimited(field, state) ? MULTIPLES : List.of(Rational.ONE)) {
        List<Rational> tried = List.of(weights.get(0), weights.get(1).multiply(multiple));
        if (draft.offer(new VolterraGlobal(state.point(), tried))) {
          return Stop.DECIDED;
        }
      }
    }
    boolean found = false;
    for (SteadyState state : sure) {
      if (state.isInterior()) {
        Regions regions = new Regions(draft, field, state);
        List<Rational> weights = weights(field, state);
        if (isSelfLimited(field, state) || effectsCancel(field, weights)) {
          found |= regions.offerVolterra(weights);
        }
        found |= regions.offerEllipse();
      }
    }
    return Stop.because(
        "Volterra's function is not shown to fall on the whole quadrant"
            + (found ? ", but a region of attraction is certified" : ""));
  }

  /** Without this, V' can keep its sign only if the species' effects on each other cancel in it. */
  private static boolean isSelfLimited(VectorField field, SteadyState state) {
    return Stream.of(0, 1)
        .allMatch(i -> value(state, field.perCapita(i).derivative(i)).signum() < 0);
  }

  private static boolean effectsCancel(VectorField field, List<Rational> weights) {
    Formula back = field.perCapita(0).derivative(1).multiply(weights.get(0));
    return back.add(field.perCapita(1).derivative(0).multiply(weights.get(1))).isZero();
  }

  /**
   * The paper's weights: the prey's is 1/x*, and the other makes the two species' effects on each
   * other equal in size. Where one effect is missing, the other is weighed against self-limitation.
   */
  private static List<Rational> weights(VectorField field, SteadyState state) {
    Rational[][] slope = new Rational[2][2];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        slope[i][j] = value(state, field.perCapita(i).derivative(j));
      }
    }
    Rational back = slope[0][1].abs();
    Rational forth = slope[1][0].abs();
    Rational room = slope[0][0].multiply(slope[1][1]).abs();
    Rational ratio;
    if (back.isZero() == forth.isZero() || room.isZero()) {
      ratio = back.isZero() || forth.isZero() ? Rational.ONE : back.divide(forth);
    } else {
      ratio = back.isZero() ? room.divide(forth.pow(2)) : back.pow(2).divide(room);
    }
    int prey = slope[0][1].signum() > 0 && slope[1][0].signum() < 0 ? 1 : 0;
    Rational size = value(state, Formula.species(prey));
    Rational own = size.isZero() ? Rational.ONE : Rational.ONE.divide(size);
    return prey == 0 ? List.of(own, own.multiply(ratio)) : List.of(own.divide(ratio), own);
  }

  private static Rational value(SteadyState state, Formula f) {
    Interval near = state.enclose(f);
    if (!state.isContinuous(f) || !near.isFinite()) {
      return Rational.ZERO;
    }
    return state.exactly(f).orElseGet(() -> Decimals.of(Linearisation.estimate(near), 8));
  }
}
