package org.smallgain.search.graph;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Matrix;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.InteractionGraph.Branch;

/**
 * The shape of an interaction graph in Solimano and Beretta's terms. It describes; it proves
 * nothing.
 */
public final class GraphStructure {
  /** A dense graph has about n²/2 independent loops; this many are examined. */
  private static final int MOST_LOOPS = 100;

  private final InteractionGraph graph;
  private final SpanningForest forest;
  private final int[] degree;
  private final int[] eats;
  private final int[] eatenBy;

  public GraphStructure(Matrix matrix) {
    graph = new InteractionGraph(matrix);
    List<Branch> core =
        SpanningForest.strongestFirst(matrix, graph.branches().stream().filter(graph::isInCore));
    Stream<Branch> pruned = graph.branches().stream().filter(b -> !graph.isInCore(b));
    forest = new SpanningForest(matrix, Stream.concat(core.stream(), pruned).toList());
    degree = new int[graph.size()];
    eats = new int[graph.size()];
    eatenBy = new int[graph.size()];
    for (Branch b : graph.branches()) {
      degree[b.i()]++;
      degree[b.j()]++;
      if (b.isPredation()) {
        eats[b.ij().signum() > 0 ? b.i() : b.j()]++;
        eatenBy[b.ij().signum() > 0 ? b.j() : b.i()]++;
      }
    }
  }

  public InteractionGraph graph() {
    return graph;
  }

  /** The number of connected parts. */
  public int parts() {
    return where(i -> forest.root(i) == i).size();
  }

  /** The number of independent loops. */
  public int loopCount() {
    return forest.chords().size();
  }

  /** Independent loops, up to a hundred. All loops are balanced if all independent ones are. */
  public List<Loop> loops() {
    return forest.chords().stream()
        .limit(MOST_LOOPS)
        .map(chord -> Loop.through(forest.path(chord), graph.matrix()))
        .toList();
  }

  /** The species with exactly one branch. */
  public List<Integer> terminalKnots() {
    return where(i -> degree[i] == 1);
  }

  public List<Integer> selfLimited() {
    return where(graph::isSelfLimited);
  }

  /** The species with {@code a_ii > 0}. */
  public List<Integer> selfPromoting() {
    return where(i -> graph.matrix().get(i, i).signum() > 0);
  }

  public List<Branch> irreversible() {
    return graph.branches().stream().filter(Branch::isIrreversible).toList();
  }

  /** The branches of competition or mutualism. */
  public List<Branch> sameSigned() {
    return graph.branches().stream().filter(b -> !b.hasAllowedSigns()).toList();
  }

  /** Whether the graph is one path, on which each species eats the one before. */
  public boolean isFoodChain() {
    return graph.isForest()
        && parts() == 1
        && graph.size() > 1
        && where(i -> eats[i] > 1 || eatenBy[i] > 1 || eats[i] + eatenBy[i] < degree[i]).isEmpty();
  }

  /** Whether the graph is one loop and nothing else. */
  public boolean isOneLoop() {
    return parts() == 1 && where(i -> degree[i] != 2).isEmpty();
  }

  /**
   * Whether in each part all terminal knots but one limit themselves, as does each lone species.
   */
  public boolean hasLimitedEnds() {
    List<Integer> free = where(i -> degree[i] <= 1 && !graph.isSelfLimited(i));
    return free.stream().filter(i -> degree[i] == 1).map(forest::root).distinct().count()
        == free.size();
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, graph.size()).filter(test).boxed().toList();
  }
}
