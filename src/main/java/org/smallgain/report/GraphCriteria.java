package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.search.graph.GraphStructure;
import org.smallgain.search.graph.Loop;

/** Which of Solimano and Beretta's criteria bear on a graph of this shape, and which it meets. */
final class GraphCriteria {
  private final LotkaVolterra model;
  private final GraphStructure structure;
  private final InteractionGraph graph;
  private final List<Criterion> criteria = new ArrayList<>();

  /** The name is for scripts, and the statement for people. */
  record Criterion(String name, boolean met, String statement) {}

  private GraphCriteria(LotkaVolterra model, GraphStructure structure) {
    this.model = model;
    this.structure = structure;
    this.graph = structure.graph();
  }

  static List<Criterion> of(LotkaVolterra model, GraphStructure structure, List<Loop> loops) {
    GraphCriteria list = new GraphCriteria(model, structure);
    boolean signs = structure.sameSigned().isEmpty() && structure.selfPromoting().isEmpty();
    list.add("signs", signs, "Signs: a_ij a_ji <= 0 and a_ii <= 0");
    if (signs && list.graph.isForest()) {
      list.forest();
    } else if (signs) {
      list.loops(loops);
    }
    return list.criteria;
  }

  private void add(String name, boolean met, String statement) {
    criteria.add(new Criterion(name, met, statement));
  }

  private void forest() {
    if (structure.irreversible().isEmpty()) {
      add("tree", true, "Theorem 1, stable: no loop");
      add(
          "self-limited",
          structure.selfLimited().size() == graph.size(),
          "Theorem 1, attracting: every species limits itself");
      add(
          "corollary-1",
          structure.hasLimitedEnds(),
          "Corollary 1, attracting: all terminal knots of a tree but one limit themselves");
    } else {
      add(
          "corollary-2",
          structure.irreversible().stream().allMatch(this::hasLimitedEnds),
          "Corollary 2, stable: both ends of each irreversible branch limit themselves");
    }
  }

  private boolean hasLimitedEnds(InteractionGraph.Branch branch) {
    return graph.isSelfLimited(branch.i()) && graph.isSelfLimited(branch.j());
  }

  private void loops(List<Loop> loops) {
    boolean balanced = loops.stream().allMatch(Loop::balanced);
    if (!balanced
        || (loops.size() == structure.loopCount() && structure.irreversible().isEmpty())) {
      add("balanced", balanced, "Condition (4), stable: every loop is balanced");
    }
    if (!balanced && structure.loopCount() == 1) {
      add("inequality-5", loops.get(0).cutHolds(), "Inequality (5): it holds at some cut");
    }
    if (balanced && structure.isOneLoop()) {
      add(
          "two-consecutive",
          graph.branches().stream().anyMatch(this::hasLimitedEnds),
          "Balanced loop, attracting: two consecutive species limit themselves");
    }
    if (structure.loopCount() == 1 && structure.irreversible().isEmpty()) {
      boolean limited = IntStream.range(0, graph.size()).allMatch(this::limitedOrDeclining);
      add("condition-6", limited, "Condition (6): each species limits itself or declines alone");
      add(
          "theorem-2",
          limited && loops.get(0).gainOverLoss().filter(ratio -> ratio.side() > 0).isEmpty(),
          "Theorem 2, bounded: (6), and the loop is acyclic or its gains do not exceed its losses");
    }
  }

  private boolean limitedOrDeclining(int i) {
    return graph.isSelfLimited(i) || model.growth().filter(r -> r.get(i).signum() < 0).isPresent();
  }
}
