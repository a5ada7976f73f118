package org.smallgain.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Facts;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.InteractionGraph.Branch;
import org.smallgain.search.graph.Loop;

/**
 * The interaction graph for Graphviz, with predators above their prey and a key to what it uses.
 */
final class GraphDot {
  /** With more branches than this, numbers on them would hide the shape. */
  private static final int MOST_LABELLED = 20;

  // Okabe and Ito's colours, which readers with colour blindness can tell apart.
  private static final String BLUE = "color=\"#0072B2\"";
  private static final String VERMILION = "color=\"#D55E00\"";
  private static final String GREEN = "color=\"#009E73\"";

  private final StringBuilder body = new StringBuilder();
  private final Set<String> key = new LinkedHashSet<>();
  private final Set<List<Integer>> onLoops = new HashSet<>();
  private final Set<List<Integer>> cuts = new HashSet<>();

  private GraphDot(List<Loop> loops) {
    for (Loop loop : loops) {
      List<Integer> path = loop.species();
      for (int k = 0; k < path.size(); k++) {
        onLoops.add(pair(path.get(k), path.get((k + 1) % path.size())));
      }
      if (!loop.balanced() && loop.cut().isPresent()) {
        cuts.add(pair(path.get(0), path.get(path.size() - 1)));
      }
    }
  }

  static String of(LotkaVolterra model, InteractionGraph graph, List<Loop> loops, Facts facts) {
    // In a tangle nearly every branch is on a loop, and marking them says nothing.
    boolean labelled = graph.branches().size() <= MOST_LABELLED;
    GraphDot dot = new GraphDot(loops.size() <= MOST_LABELLED ? loops : List.of());
    for (int i = 0; i < model.size(); i++) {
      dot.knot(i, model.species().get(i), graph.isSelfLimited(i), facts.diesOut(i));
    }
    graph.branches().forEach(branch -> dot.branch(branch, labelled));
    StringBuilder caption = new StringBuilder("\\n" + escaped(model.name()) + "\\l");
    dot.key.forEach(line -> caption.append(line).append("\\l"));
    return "digraph interactions {\n"
        + "  graph [rankdir=BT, nodesep=0.5, fontname=Helvetica, fontsize=10, label=\""
        + caption
        + "\"];\n"
        + "  node [fontname=Helvetica, fillcolor=\"#DDDDDD\"];\n"
        + "  edge [fontname=Helvetica, fontsize=10];\n"
        + dot.body
        + "}\n";
  }

  private static List<Integer> pair(int i, int j) {
    return List.of(Math.min(i, j), Math.max(i, j));
  }

  private void knot(int i, String name, boolean selfLimited, boolean diesOut) {
    List<String> styles = new ArrayList<>();
    if (selfLimited) {
      mark(styles, "filled", "shaded: limits itself");
    }
    if (diesOut) {
      mark(styles, "dashed", "dashed outline: dies out");
    }
    String style = styles.isEmpty() ? "" : ", style=\"" + String.join(",", styles) + "\"";
    body.append("  n" + i + " [label=\"" + escaped(name) + "\"" + style + "];\n");
  }

  private void branch(Branch given, boolean labelled) {
    // The arrow runs from j to i.
    boolean reversed = given.isPredation() && given.ij().signum() < 0;
    Branch b = reversed ? new Branch(given.j(), given.i(), given.ji(), given.ij()) : given;
    boolean harms = b.ij().signum() < 0;
    List<String> looks = new ArrayList<>();
    if (b.isPredation()) {
      key.add("arrow: from prey to predator");
    } else if (b.isIrreversible() && harms) {
      mark(looks, "style=dashed, arrowhead=tee", "dashed with a bar: irreversible harm");
    } else if (b.isIrreversible()) {
      mark(looks, "style=dashed", "dashed arrow: irreversible benefit");
    } else if (harms) {
      mark(looks, VERMILION + ", dir=both, arrowhead=tee, arrowtail=tee", "two bars: competition");
    } else {
      mark(looks, GREEN + ", dir=both", "two arrows: mutualism");
    }
    if (onLoops.contains(pair(b.i(), b.j()))) {
      mark(looks, "penwidth=2", "thick: on a loop");
    }
    if (cuts.contains(pair(b.i(), b.j()))) {
      mark(looks, BLUE, "blue: best cut of an unbalanced loop");
    }
    if (labelled && b.hasAllowedSigns()) {
      String back = b.isIrreversible() ? "" : " / " + Words.number(b.ji());
      mark(
          looks,
          "label=\"  " + Words.number(b.ij()) + back + "  \"",
          "numbers: effect along the arrow / against it");
    }
    body.append("  n" + b.j() + " -> n" + b.i() + " [" + String.join(", ", looks) + "];\n");
  }

  private void mark(List<String> looks, String look, String meaning) {
    looks.add(look);
    key.add(meaning);
  }

  /** Graphviz reads backslash codes and HTML entities even in a plain label. */
  private static String escaped(String text) {
    return Words.printable(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;")
        .replace("\n", "\\n");
  }
}
