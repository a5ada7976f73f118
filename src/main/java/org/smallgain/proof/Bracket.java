package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/**
 * Bounds every trajectory from above and below in turn. With {@code A = M − N}, where M keeps the
 * diagonal and the positive entries, {@code M d < 0}. See {@code proofs/small-gain.md}.
 */
@Rule("bracket")
public record Bracket(List<Rational> d, List<Round> rounds) implements CommunityStep {
  public Bracket {
    d = List.copyOf(d);
    rounds = List.copyOf(rounds);
  }

  /**
   * An upper bound that follows from the last lower one, and a lower bound that follows from it.
   */
  public record Round(List<Rational> upper, List<Rational> lower) {
    public Round {
      upper = List.copyOf(upper);
      lower = List.copyOf(lower);
    }
  }

  @Override
  public Facts check(Facts known) {
    ModelFamily family = Obligations.growing(Obligations.remainingFamily(known));
    LotkaVolterra model = family.highest();
    LotkaVolterra lowest = family.lowest();
    List<String> species = model.species();
    List<Rational> lower = Collections.nCopies(model.size(), Rational.ZERO);
    Obligations.requirePositive(d, species, "d");
    for (int i = 0; i < model.size(); i++) {
      require(
          sign(model, i, Rational.ZERO, d, lower) < 0,
          "hurwitz",
          "M d is not negative for %s",
          species.get(i));
    }
    require(!rounds.isEmpty(), "shape", "there is no round");
    for (Round round : rounds) {
      Cancellation.check();
      checkRound(model, lowest, lower, round);
      lower = round.lower;
    }
    Round last = rounds.get(rounds.size() - 1);
    return known.withRemainingBounds(
        IntStream.range(0, model.size())
            .mapToObj(i -> new Range(last.lower.get(i), last.upper.get(i)))
            .toList());
  }

  private static void checkRound(
      LotkaVolterra model, LotkaVolterra lowest, List<Rational> floor, Round round) {
    Obligations.requireNonNegative(round.upper, model.species(), "an upper bound");
    Obligations.requireNonNegative(round.lower, model.species(), "a lower bound");
    for (int i = 0; i < model.size(); i++) {
      String name = model.species().get(i);
      require(
          sign(model, i, model.rates().get(i), round.upper, floor) <= 0,
          "upper",
          "%s can grow past its upper bound",
          name);
      require(
          round.lower.get(i).isZero()
              || sign(lowest, i, lowest.rates().get(i), round.lower, round.upper) >= 0,
          "lower",
          "%s can fall below its lower bound",
          name);
    }
  }

  /** The sign of {@code constant + (M x − N u)_i}. */
  private static int sign(
      LotkaVolterra model, int i, Rational constant, List<Rational> x, List<Rational> u) {
    Matrix.Row row = model.interactions().row(i);
    return Sums.sign(
        constant,
        row.count(),
        row::value,
        k -> (row.column(k) == i || row.value(k).signum() > 0 ? x : u).get(row.column(k)));
  }
}
