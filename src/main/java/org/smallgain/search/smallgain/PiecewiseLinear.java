package org.smallgain.search.smallgain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.smallgain.exact.Rational;

/** A continuous function on the non-negative reals, in exact linear pieces from left to right. */
public record PiecewiseLinear(List<Piece> pieces) {
  /** The line {@code intercept + slope u}, which holds from {@code from} to the next piece. */
  public record Piece(Rational from, Rational intercept, Rational slope) {
    public Rational at(Rational u) {
      return intercept.add(slope.multiply(u));
    }
  }

  /** Joins neighbours that lie on one line. */
  public PiecewiseLinear {
    List<Piece> joined = new ArrayList<>();
    for (Piece piece : pieces) {
      if (joined.isEmpty() || !joined.get(joined.size() - 1).slope.equals(piece.slope)) {
        joined.add(piece);
      }
    }
    pieces = List.copyOf(joined);
  }

  /** Where piece k ends; the last one never does. */
  public Optional<Rational> end(int k) {
    return k + 1 < pieces.size() ? Optional.of(pieces.get(k + 1).from) : Optional.empty();
  }

  public Rational at(Rational u) {
    return pieces.stream()
        .filter(piece -> piece.from.compareTo(u) <= 0)
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .at(u);
  }

  /** This function of another one, whose values are never negative. */
  PiecewiseLinear after(PiecewiseLinear inner) {
    SortedSet<Rational> corners = new TreeSet<>();
    for (Piece piece : inner.pieces) {
      corners.add(piece.from);
      if (!piece.slope.isZero()) {
        pieces.forEach(
            outer -> corners.add(outer.from.subtract(piece.intercept).divide(piece.slope)));
      }
    }
    List<Rational> points = new ArrayList<>(corners.tailSet(Rational.ZERO));
    points.add(corners.last().add(Rational.ONE));
    List<Piece> composed = new ArrayList<>();
    for (int k = 0; k + 1 < points.size(); k++) {
      Rational from = points.get(k);
      Rational to = points.get(k + 1);
      Rational value = at(inner.at(from));
      Rational slope = at(inner.at(to)).subtract(value).divide(to.subtract(from));
      composed.add(new Piece(from, value.subtract(slope.multiply(from)), slope));
    }
    return new PiecewiseLinear(composed);
  }
}
