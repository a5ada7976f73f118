package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.VectorField;

/**
 * The flow crosses a polygon around an interior equilibrium outward, so no start outside it reaches
 * the equilibrium. See {@code proofs/steady-states.md}.
 *
 * @param corners the polygon, anticlockwise
 */
@Rule("repelling-polygon")
public record RepellingPolygon(List<Range> equilibrium, List<List<Rational>> corners)
    implements EquationStep {
  /** The most corners that the checker takes. */
  public static final int MOST_CORNERS = 4_000;

  /** Each edge is checked in this many pieces: a power of two, so that the shares are exact. */
  private static final int PIECES = 2;

  @Override
  public Facts check(Premises given) {
    given.requireDefined(2);
    SteadyState.check(given.field, equilibrium);
    Interval[] centre = equilibrium.stream().map(Range::toInterval).toArray(Interval[]::new);
    require(
        !corners.isEmpty() && corners.size() <= MOST_CORNERS,
        "shape",
        "the polygon needs from 1 to %s corners",
        MOST_CORNERS);
    for (int k = 0; k < corners.size(); k++) {
      Cancellation.check();
      Interval[] from = corner(k);
      Interval[] to = corner((k + 1) % corners.size());
      Interval[] edge = {to[0].subtract(from[0]), to[1].subtract(from[1])};
      require(
          turn(edge, centre[0].subtract(from[0]), centre[1].subtract(from[1])).isPositive(),
          "around",
          "the equilibrium is not to the left of edge %s",
          k + 1);
      require(
          IntStream.range(0, PIECES).allMatch(piece -> leaves(given.field, from, edge, piece)),
          "outward",
          "the flow is not shown to cross edge %s outward",
          k + 1);
    }
    return given.known.refuted();
  }

  private Interval[] corner(int k) {
    Obligations.requireLength(corners.get(k), 2, "a corner");
    Interval[] corner = corners.get(k).stream().map(Interval::of).toArray(Interval[]::new);
    require(
        corner[0].isPositive() && corner[1].isPositive(),
        "positive",
        "corner %s is not in the open quadrant",
        k + 1);
    return corner;
  }

  /** By the mean value theorem, along the edge from the middle of the piece. */
  private static boolean leaves(VectorField field, Interval[] from, Interval[] edge, int piece) {
    Interval middle = Interval.of((piece + 0.5) / PIECES);
    Interval offset = new Interval(-0.5 / PIECES, 0.5 / PIECES);
    Interval[] point = along(from, edge, middle);
    Interval[] cell = along(from, edge, middle.add(offset));
    Interval[] change = new Interval[2];
    for (int i = 0; i < 2; i++) {
      change[i] =
          field
              .jacobian(i, 0)
              .enclose(cell)
              .multiply(edge[0])
              .add(field.jacobian(i, 1).enclose(cell).multiply(edge[1]));
    }
    return turn(edge, field.rate(0).enclose(point), field.rate(1).enclose(point))
        .add(turn(edge, change[0], change[1]).multiply(offset))
        .isNegative();
  }

  private static Interval[] along(Interval[] from, Interval[] edge, Interval share) {
    return new Interval[] {
      from[0].add(edge[0].multiply(share)), from[1].add(edge[1].multiply(share))
    };
  }

  /** Positive if the vector (u, v) points to the left of the edge. */
  private static Interval turn(Interval[] edge, Interval u, Interval v) {
    return edge[0].multiply(v).subtract(edge[1].multiply(u));
  }
}
