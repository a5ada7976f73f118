package org.smallgain.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.search.graph.Webs.search;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.SmallGain;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.search.Draft;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.testing.Fixtures;

class LargeTreeTest {
  private final Random random = new Random(11);

  private Supplier<Rational> tenths(int from, int to) {
    return () -> Rational.near((from + random.nextInt(to - from + 1)) / 10.0);
  }

  private LotkaVolterra withRandomGrowth(Matrix a) {
    return Fixtures.everyGrowth(a)
        .withGrowth(Stream.generate(tenths(-3, 5)).limit(a.size()).toList());
  }

  private static void assertAttractor(Facts facts, List<Rational> x) {
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    List<Range> found = facts.equilibrium().orElseThrow();
    assertThat(IntStream.range(0, x.size()))
        .allMatch(i -> found.get(i).contains(Range.of(x.get(i))))
        .allMatch(i -> Math.abs(found.get(i).approximate() - x.get(i).doubleValue()) < 1e-9);
  }

  @Test
  void bothSolversAgreeWithDensePivoting() {
    for (int trial = 0; trial < 100; trial++) {
      LotkaVolterra model =
          withRandomGrowth(
              Webs.tree(12, random::nextInt, tenths(1, 3), tenths(1, 4), tenths(1, 4)));
      List<Rational> x = SaturatedSearch.exact(model).orElseThrow();
      InteractionGraph forest = new InteractionGraph(model.interactions());
      Draft draft = new Draft(model);
      assertThat(TreeEquilibria.locate(draft, model, forest)).isTrue();
      assertAttractor(draft.facts(), x);
      assertThat(TreeEquilibria.exact(model, forest)).contains(x);
    }
  }

  @Test
  void aTreeWithManyTiesIsEnclosed() {
    Facts facts =
        search(
            withRandomGrowth(
                Webs.tree(5000, random::nextInt, tenths(1, 2), tenths(1, 2), tenths(1, 2))));
    assertThat(facts.equilibrium().orElseThrow())
        .anyMatch(x -> x.lower().isZero() && !x.isExact())
        .allMatch(x -> x.upper().subtract(x.lower()).doubleValue() < 1e-9);
  }

  @Test
  void otherMethodsLocateTiesTooButTheGraphMethodGoesFirst() {
    Matrix a = Webs.tree(400, i -> (i - 1) / 2, tenths(10, 20), tenths(1, 2), tenths(1, 2));
    // Every absent species has a growth rate of exactly zero, and no value is a simple fraction.
    List<Rational> x =
        IntStream.range(0, a.size())
            .mapToObj(i -> i % 7 == 6 ? Rational.ZERO : Rational.near(1 + random.nextDouble()))
            .toList();
    LotkaVolterra model = Webs.restingAt(a, x);
    for (Method method : List.of(Method.SMALL_GAIN, Method.GOH)) {
      assertAttractor(
          SmallGain.verify(model, Options.defaults().withMethod(method)).proof().facts(), x);
    }
    assertThat(SmallGain.verify(model).method()).contains(Method.GRAPH);
  }

  @Test
  void aChainWhoseWeightsLeaveTheRangeOfDoublesIsEnclosed() {
    Matrix a = Webs.tree(5000, i -> i - 1, tenths(20, 30), tenths(8, 12), tenths(1, 1));
    List<Rational> x = Stream.generate(tenths(5, 20)).limit(a.size()).toList();
    assertAttractor(search(Webs.restingAt(a, x)), x);
  }

  @Test
  void aChainThatMagnifiesRoundingIsSolvedExactly() {
    Matrix a = Webs.tree(2000, i -> i - 1, tenths(1, 2), tenths(8, 12), tenths(1, 2));
    List<Rational> x = Stream.generate(tenths(5, 20)).limit(a.size()).toList();
    assertAttractor(search(Webs.restingAt(a, x)), x);
  }

  @Test
  void aLongChainLimitedOnlyAtItsBaseIsProved() {
    for (int n : new int[] {1000, 1001}) {
      Matrix a = Webs.tree(n, i -> i - 1, () -> Rational.ZERO, tenths(8, 12), tenths(1, 5));
      List<Rational> x = Stream.generate(tenths(5, 20)).limit(n).toList();
      assertAttractor(search(Webs.restingAt(a, x)), x);
    }
  }

  @Test
  void aChainEndsWhereItsFoodRunsOut() {
    // With unit effects and death rates, x_i = x_(i-2) - 1 until a level starves.
    Matrix a = Webs.tree(500, i -> i - 1, () -> Rational.ZERO, tenths(10, 10), tenths(10, 10));
    List<Rational> growth =
        Stream.concat(
                Stream.of(Rational.near(200.5)), Collections.nCopies(499, Rational.of(-1)).stream())
            .toList();
    Facts facts = search(Fixtures.everyGrowth(a).withGrowth(growth));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    // The first k levels need a base growth rate above k - 1.
    assertThat(IntStream.range(0, 500)).allMatch(i -> facts.persists(i) == i < 201);
  }
}
