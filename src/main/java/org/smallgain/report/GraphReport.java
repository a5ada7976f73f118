package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.Result;
import org.smallgain.Verdict;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph.Branch;
import org.smallgain.report.GraphCriteria.Criterion;
import org.smallgain.search.graph.GraphStructure;
import org.smallgain.search.graph.Loop;

/** What the {@code graph} command prints: the structure, the criteria, and the method's result. */
public final class GraphReport {
  private static final int MOST_LOOPS_TOLD = 10;

  private final LotkaVolterra model;
  private final Result result;
  private final GraphStructure structure;
  private final List<Loop> loops;
  private final List<Criterion> criteria;

  /** The result is that of the graph method on this model. */
  public GraphReport(LotkaVolterra model, Result result) {
    this.model = model;
    this.result = result;
    structure = new GraphStructure(model.interactions());
    loops = structure.loops();
    criteria = GraphCriteria.of(model, structure, loops);
  }

  public String text() {
    Page page = new Page();
    page.paragraph(
        "The graph is a %s, with %s and %s."
            .formatted(
                shape(),
                Words.count(model.size(), "knot (species)", "knots (species)"),
                Words.count(structure.graph().branches().size(), "branch", "branches")));
    page.section("Structure", features());
    List<String> told = loops.stream().limit(MOST_LOOPS_TOLD).map(this::describe).toList();
    page.section(
        told.size() < structure.loopCount()
            ? "Independent loops (%d of %d)".formatted(told.size(), structure.loopCount())
            : "Independent loops",
        told);
    page.table(
        "Solimano and Beretta's criteria, which presume a positive equilibrium",
        criteria.stream().map(c -> List.of(c.met() ? "met" : "not met", c.statement())).toList());
    return page
        + "\n"
        + ResultText.of(result)
        + (result.verdict() == Verdict.UNDECIDED
            ? "\nOnly the graph criteria were tried; 'smallgain verify' tries every method.\n"
            : "");
  }

  public String dot() {
    return GraphDot.of(model, structure.graph(), loops, result.proof().facts());
  }

  /** The fields of {@code verify --json}, and those described in {@code docs/graph.md}. */
  public Map<String, Object> json() {
    Map<String, Object> object = ResultJson.of(result);
    object.putAll(
        Json.object(
            "shape", shape(),
            "parts", structure.parts(),
            "branches", structure.graph().branches().stream().map(this::branchJson).toList(),
            "selfLimited", names(structure.selfLimited()),
            "terminalKnots", names(structure.terminalKnots()),
            "loopCount", structure.loopCount(),
            "loops", loops.stream().map(this::loopJson).toList(),
            "criteria",
                criteria.stream()
                    .map(c -> Json.object("name", c.name(), "met", c.met(), "says", c.statement()))
                    .toList()));
    return object;
  }

  private String shape() {
    if (!structure.graph().isForest()) {
      return structure.isOneLoop() ? "loop" : "web with loops";
    }
    return structure.isFoodChain() ? "food chain" : structure.parts() == 1 ? "tree" : "forest";
  }

  private List<String> features() {
    List<String> lines = new ArrayList<>();
    if (structure.parts() > 1) {
      lines.add(structure.parts() + " parts that do not interact.");
    }
    List<String> limited = names(structure.selfLimited());
    int count = limited.size();
    lines.add(
        "Self-limited: %s."
            .formatted(count == 0 ? "none" : count == model.size() ? "all" : Words.list(limited)));
    feature(lines, "Raising their own growth rate", names(structure.selfPromoting()));
    feature(lines, "Terminal knots", names(structure.terminalKnots()));
    feature(
        lines,
        "Irreversible branches",
        structure.irreversible().stream().map(b -> name(b.j()) + " on " + name(b.i())).toList());
    for (String kind : List.of("competition", "mutualism")) {
      feature(
          lines,
          "Pairs in " + kind,
          structure.sameSigned().stream()
              .filter(b -> kind(b).equals(kind))
              .map(b -> name(b.i()) + " with " + name(b.j()))
              .toList());
    }
    return lines;
  }

  private static void feature(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(title + ": " + Words.list(items) + ".");
    }
  }

  private String describe(Loop loop) {
    StringBuilder text = new StringBuilder(Words.set(names(loop.species())));
    if (!loop.predatorPrey()) {
      text.append(" has a branch that is not predation.");
    }
    loop.imbalance()
        .ifPresent(
            ratio ->
                text.append(loop.cyclic() ? " is cyclic and " : " is acyclic and ")
                    .append(
                        loop.balanced()
                            ? "balanced."
                            : "unbalanced, by a factor of " + Words.number(ratio.value()) + "."));
    if (!loop.balanced()) {
      loop.cut()
          .ifPresent(
              ratio ->
                  text.append(
                      " At its best cut, between %s, (5) %s: the right side is %s times the left."
                          .formatted(
                              Words.list(cut(loop)),
                              loop.cutHolds() ? "holds" : "fails",
                              Words.number(ratio.value()))));
    }
    loop.gainOverLoss()
        .ifPresent(
            ratio -> text.append(" Gains over losses, (7): " + Words.number(ratio.value()) + "."));
    return text.toString();
  }

  private List<String> cut(Loop loop) {
    return names(List.of(loop.species().get(0), loop.species().get(loop.species().size() - 1)));
  }

  private Map<String, Object> loopJson(Loop loop) {
    return Json.object(
        "species", names(loop.species()),
        "predatorPrey", loop.predatorPrey(),
        "cyclic", loop.cyclic(),
        "balanced", loop.balanced(),
        "imbalance", value(loop.imbalance()),
        "cut",
            loop.cut()
                .map(
                    ratio ->
                        Json.object(
                            "between", cut(loop),
                            "ratio", ratio.value().doubleValue(),
                            "holds", loop.cutHolds())),
        "gainOverLoss", value(loop.gainOverLoss()));
  }

  private static Optional<Double> value(Optional<Loop.Ratio> ratio) {
    return ratio.map(r -> r.value().doubleValue());
  }

  private Map<String, Object> branchJson(Branch b) {
    boolean reversed = b.isPredation() && b.ij().signum() < 0;
    return Json.object(
        "from",
        name(reversed ? b.i() : b.j()),
        "to",
        name(reversed ? b.j() : b.i()),
        "kind",
        kind(b));
  }

  private static String kind(Branch b) {
    if (b.hasAllowedSigns()) {
      return b.isPredation() ? "predation" : "irreversible";
    }
    return b.ij().signum() > 0 ? "mutualism" : "competition";
  }

  private List<String> names(List<Integer> positions) {
    return positions.stream().map(this::name).toList();
  }

  private String name(int i) {
    return model.species().get(i);
  }
}
