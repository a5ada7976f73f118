package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Integers;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/**
 * Goh's test on the remaining species: {@code CA + AᵀC} is negative definite. See {@code
 * proofs/goh.md}.
 *
 * @param blocks a number for each species, such that none is affected by one with a higher number;
 *     the test is then made on each block alone
 * @param spreads under uncertainty, the t that shares out each entry's error among two species
 */
@Rule("goh")
public record DiagonalStability(
    List<Rational> weights, Optional<List<Integer>> blocks, Optional<List<Rational>> spreads)
    implements CommunityStep {
  /** The most species in one block. */
  public static final int LARGEST_BLOCK = 5_000;

  private static final int LARGEST_EXACT = 40;

  public DiagonalStability {
    weights = List.copyOf(weights);
    blocks = blocks.map(List::copyOf);
    spreads = spreads.map(List::copyOf);
  }

  @Override
  public Facts check(Facts known) {
    ModelFamily family = Obligations.remainingFamily(known);
    LotkaVolterra model = family.centre();
    Matrix a = model.interactions();
    Obligations.requirePositive(weights, model.species(), "the weight");
    List<Rational> t = spreads.orElse(Collections.nCopies(a.size(), Rational.ONE));
    Obligations.requirePositive(t, model.species(), "the spread");
    List<Integer> block = blocks.orElse(Collections.nCopies(a.size(), 0));
    Obligations.requireLength(block, a.size(), "blocks");
    for (int i = 0; i < a.size(); i++) {
      for (int k = 0; k < a.row(i).count(); k++) {
        require(
            block.get(a.row(i).column(k)) <= block.get(i),
            "blocks",
            "%s is affected by a later block",
            model.species().get(i));
      }
    }
    Map<Integer, List<Integer>> members =
        IntStream.range(0, a.size()).boxed().collect(Collectors.groupingBy(block::get));
    for (List<Integer> group : members.values()) {
      require(group.size() <= LARGEST_BLOCK, "size", "a block has %s species", group.size());
      Rational[][] part = a.principal(group.stream().mapToInt(i -> i).toArray()).toArray();
      List<Rational> c = group.stream().map(weights::get).toList();
      require(
          family.isCertain()
              ? isNegativeDefinite(part, c)
              : outweighsErrors(part, c, group.stream().map(t::get).toList(), family.share()),
          "definite",
          "CA + A'C is not shown negative definite on the block of %s",
          model.species().get(group.get(0)));
    }
    return known.provedByDiagonalStability();
  }

  /** An enclosure of {@code −CA − AᵀC}. */
  private static Definiteness.Enclosure form(Rational[][] a, List<Rational> c) {
    Interval[] negated = c.stream().map(w -> Interval.of(w).negate()).toArray(Interval[]::new);
    return (i, j) ->
        negated[i].multiply(Interval.of(a[i][j])).add(negated[j].multiply(Interval.of(a[j][i])));
  }

  /** Whether that form stays definite with all that errors can add taken off its diagonal. */
  private static boolean outweighsErrors(
      Rational[][] a, List<Rational> c, List<Rational> t, Rational share) {
    Interval[] loss = new Interval[a.length];
    Arrays.fill(loss, Interval.ZERO);
    for (int i = 0; i < a.length; i++) {
      Cancellation.check();
      Interval weight = Interval.of(c.get(i).multiply(share));
      for (int j = 0; j < a.length; j++) {
        Interval error = weight.multiply(Interval.of(a[i][j].abs()));
        Interval ratio = Interval.of(t.get(j)).divide(Interval.of(t.get(i)));
        loss[i] = loss[i].add(error.multiply(ratio));
        loss[j] = loss[j].add(error.divide(ratio));
      }
    }
    Definiteness.Enclosure form = form(a, c);
    return Definiteness.surelyPositiveDefinite(
        a.length, (i, j) -> form.at(i, j).subtract(i == j ? loss[i] : Interval.ZERO));
  }

  private static boolean isNegativeDefinite(Rational[][] a, List<Rational> c) {
    if (Definiteness.surelyPositiveDefinite(a.length, form(a, c))) {
      return true;
    }
    if (a.length > LARGEST_EXACT) {
      return false;
    }
    Rational[][] form = new Rational[a.length][a.length];
    for (int row = 0; row < a.length; row++) {
      Cancellation.check();
      int i = row;
      Arrays.setAll(
          form[i], j -> c.get(i).multiply(a[i][j]).add(c.get(j).multiply(a[j][i])).negate());
    }
    return Integers.work(form) <= Integers.MOST_WORK && Definiteness.isPositiveDefinite(form);
  }
}
