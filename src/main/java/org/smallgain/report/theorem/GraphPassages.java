package org.smallgain.report.theorem;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Forcing;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.GraphNeutral;
import org.smallgain.proof.GraphSelfLimited;
import org.smallgain.proof.GraphStable;
import org.smallgain.proof.GraphStep;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.TreeEquilibrium;

/** The numbers of the tree and loop steps. */
final class GraphPassages {
  private static final int MOST_MOVES = 60;

  private GraphPassages() {}

  static Passage fill(Passage passage, GraphStep step, Facts before, Facts after) {
    LotkaVolterra whole = (LotkaVolterra) before.model();
    if (step instanceof GraphBounded bounded) {
      return passage.insert(
          "core", core(whole, IntStream.range(0, whole.size()).toArray(), bounded.weights()));
    }
    int[] remaining = before.remaining();
    Tabulation table = Tabulation.ofRemaining(before);
    if (step instanceof GraphSelfLimited limited) {
      return passage.insert("core", core(whole, remaining, limited.weights()));
    }
    LotkaVolterra model = whole.restrict(remaining);
    if (step instanceof GraphForcing forcing) {
      return passage
          .insert("core", core(whole, remaining, forcing.weights()))
          .with("order", order(Forcing.of(model, forcing.equilibrium()).moves(), remaining))
          .table(at(table, model, forcing.equilibrium()));
    }
    if (step instanceof GraphStable stable) {
      return passage
          .insert("core", core(whole, remaining, stable.weights()))
          .table(at(table, model, stable.equilibrium()));
    }
    if (step instanceof GraphNeutral neutral) {
      return passage
          .insert("core", core(whole, remaining, neutral.weights()))
          .table(at(table, model, neutral.equilibrium()).numbers("h_i", neutral.conserved()));
    }
    List<Range> point = after.equilibrium().orElseThrow();
    Set<String> ties = Set.copyOf(((TreeEquilibrium) step).ties());
    int[] tied =
        Arrays.stream(remaining).filter(i -> ties.contains(whole.species().get(i))).toArray();
    return passage
        .when("tied", tied.length > 0)
        .with("ties", Tex.set(tied))
        .table(table.column("x^*_i", k -> Tex.number(point.get(remaining[k]))));
  }

  private static Tabulation at(Tabulation table, LotkaVolterra model, List<Rational> point) {
    return table.numbers("x^*_i", point).derived("g_i(x^*)", i -> model.growthAt(i, point));
  }

  private static List<Block> core(LotkaVolterra whole, int[] among, List<Rational> weights) {
    int[] core = new InteractionGraph(whole.interactions().principal(among)).core();
    return new Passage("core")
        .when("forest", core.length == 0)
        .insert(
            "weights",
            new Tabulation(whole, Arrays.stream(core).map(k -> among[k]).toArray())
                .numbers("c_i", weights)
                .blocks())
        .blocks();
  }

  private static String order(List<Forcing.Move> moves, int[] remaining) {
    return moves.stream()
            .limit(MOST_MOVES)
            .map(
                move ->
                    "; then species "
                        + (remaining[move.by()] + 1)
                        + " pins "
                        + (move.by() == move.forced() ? "itself" : remaining[move.forced()] + 1))
            .collect(Collectors.joining())
        + (moves.size() > MOST_MOVES ? "; and so on" : "");
  }
}
