package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;
import org.smallgain.proof.Attractor;
import org.smallgain.proof.Bracket;
import org.smallgain.proof.DiagonalStability;
import org.smallgain.proof.Dominance;
import org.smallgain.proof.Elimination;
import org.smallgain.proof.Exclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Location;
import org.smallgain.proof.NoDiagonalWeights;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.proof.Step;

/** The numbers of the small-gain, Goh, elimination and polynomial steps. */
final class CommunityPassages {
  private static final int MOST_BOUNDS = 120;
  private static final int MOST_TERMS = 130;

  private final Passage passage;
  private final Facts before;
  private final boolean family;
  private final Rational share;
  private final LotkaVolterra model;
  private final Tabulation table;

  CommunityPassages(Passage passage, Facts before) {
    this.before = before;
    family = before.model() instanceof ModelFamily;
    share = before.model() instanceof ModelFamily range ? range.share() : Rational.ZERO;
    model = ((LotkaVolterra) Models.centre(before.model())).restrict(before.remaining());
    table = Tabulation.ofRemaining(before);
    this.passage = passage.when("family", family);
  }

  Passage fill(Step step) {
    if (step instanceof Bracket bracket) {
      return bracket(bracket);
    }
    if (step instanceof Exclusion exclusion) {
      return exclusion(exclusion);
    }
    if (step instanceof Dominance gain) {
      return passage.table(
          table
              .numbers("d_i", gain.d())
              .derived("(Kd)_i", i -> highest(i, (j, a) -> gain.d().get(j), true)));
    }
    if (step instanceof DiagonalStability goh) {
      return goh(goh);
    }
    if (step instanceof NoDiagonalWeights witness) {
      for (int k = 0; k < witness.factors().size(); k++) {
        table.numbers("v^{(" + (k + 1) + ")}_i", witness.factors().get(k));
      }
      return passage.table(table);
    }
    if (step instanceof Attractor attractor) {
      Location at = attractor.equilibrium();
      return passage
          .when("exact", at.exact())
          .with("whose", family ? " of the centre" : "")
          .table(
              table.location("x^*_i", at, model, i -> model.growthAt(i, at.values()), "g_i(x^*)"));
    }
    if (step instanceof Elimination elimination) {
      return elimination(elimination);
    }
    return step instanceof PolynomialLyapunov polynomial ? polynomial(polynomial) : passage;
  }

  /** The largest value in the family of a row's sum, with a factor for each column and entry. */
  private Rational highest(
      int i, BiFunction<Integer, Rational, Rational> factor, boolean absolute) {
    Matrix.Row row = model.interactions().row(i);
    Rational sum = Rational.ZERO;
    for (int k = 0; k < row.count(); k++) {
      Rational entry = absolute && row.column(k) != i ? row.value(k).abs() : row.value(k);
      sum = sum.add(ModelFamily.moved(entry, share).multiply(factor.apply(row.column(k), entry)));
    }
    return sum;
  }

  private Passage bracket(Bracket step) {
    int rounds = step.rounds().size();
    boolean shortened = rounds > 1 && 2L * rounds * model.size() > MOST_BOUNDS;
    table
        .numbers("d_i", step.d())
        .derived(
            "(Md)_i",
            i ->
                highest(
                    i,
                    (j, a) -> j == i || a.signum() > 0 ? step.d().get(j) : Rational.ZERO,
                    false));
    for (int k = shortened ? rounds : 1; k <= rounds; k++) {
      Bracket.Round round = step.rounds().get(k - 1);
      table.numbers("u^{(" + k + ")}_i", round.upper()).numbers("l^{(" + k + ")}_i", round.lower());
    }
    return passage.with("rounds", rounds).when("shortened", shortened).table(table);
  }

  private Passage exclusion(Exclusion step) {
    Set<String> named = new HashSet<>(step.species());
    List<String> all = before.model().species();
    int[] remaining = before.remaining();
    int[] rows =
        IntStream.range(0, remaining.length)
            .filter(k -> named.contains(all.get(remaining[k])))
            .toArray();
    List<Range> box = before.remainingBounds().orElseThrow();
    return passage.table(
        new Tabulation(before.model(), Arrays.stream(rows).map(k -> remaining[k]).toArray())
            .derived(
                "\\max g_i",
                k ->
                    ModelFamily.moved(model.rates().get(rows[k]), share)
                        .add(
                            highest(
                                rows[k],
                                (j, a) -> a.signum() > 0 ? box.get(j).upper() : box.get(j).lower(),
                                false))));
  }

  private Passage goh(DiagonalStability step) {
    table.numbers("c_i", step.weights());
    if (family) {
      table.numbers("t_i", step.spreads().orElse(Collections.nCopies(model.size(), Rational.ONE)));
    }
    step.blocks().ifPresent(blocks -> table.column("\\text{block}", i -> blocks.get(i).toString()));
    return passage
        .when("blocks", step.blocks().isPresent())
        .with("where", step.blocks().isPresent() ? " on each block" : "")
        .with("sum", step.blocks().isPresent() ? ", summed over the block of $i$" : "")
        .table(table);
  }

  private Passage elimination(Elimination step) {
    int[] shares = IntStream.concat(Arrays.stream(before.remaining()), IntStream.of(-1)).toArray();
    Tabulation weights = new Tabulation(before.model(), shares);
    List<Block> moves = new ArrayList<>();
    for (int k = 1; k <= step.moves().size(); k++) {
      Elimination.Move move = step.moves().get(k - 1);
      weights.numbers("w^{(" + k + ")}_i", move.weights());
      int falling = move.mask(-1);
      int[] staying =
          IntStream.range(0, shares.length)
              .filter(j -> (move.mask(1) >> j & 1) != 0)
              .map(j -> shares[j])
              .sorted()
              .toArray();
      Passage told =
          falling == 0
              ? new Passage("stays").with("set", Tex.set(staying))
              : new Passage("falls").with("i", shares[Integer.numberOfTrailingZeros(falling)] + 1);
      moves.addAll(told.with("k", k).blocks());
    }
    return passage.table(weights).insert("moves", moves);
  }

  private Passage polynomial(PolynomialLyapunov step) {
    int[] remaining = before.remaining();
    StringBuilder sum = new StringBuilder();
    for (PolynomialLyapunov.Term term : step.polynomial()) {
      StringBuilder product = new StringBuilder();
      for (int variable : new TreeSet<>(term.monomial())) {
        int power = Collections.frequency(term.monomial(), variable);
        product
            .append("u_{")
            .append(remaining[variable - 1] + 1)
            .append(power > 1 ? "}^{" + power + "}" : "}");
      }
      Tex.addTerm(sum, term.coefficient(), product.toString());
    }
    return passage
        .with("constant", Tex.number(step.weights().get(0)))
        .when("listed", step.polynomial().size() <= MOST_TERMS)
        .with("polynomial", sum.isEmpty() ? "0" : sum)
        .with("terms", step.polynomial().size())
        .with("squares", step.squares().stream().mapToInt(block -> block.rows().size()).sum())
        .table(
            table
                .numbers("x^*_i", step.equilibrium())
                .numbers("s_i", step.scale())
                .numbers("c_i", step.weights().subList(1, step.weights().size())));
  }
}
