package org.smallgain.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.proof.InteractionGraph.Branch;
import org.smallgain.report.Words;
import org.smallgain.report.plot.Svg.Anchor;

/** The interaction graph, with the predator-prey split, the survivors and the loops marked. */
final class WebPlot {
  private static final int LARGEST_RING = 20;
  private static final int LARGEST = 150;
  private static final int MOST_MARKED_LOOPS = 12;
  private static final double RADIUS = 11;
  private static final Pen LOOP = Pen.of("#f8f1a0", 12);

  private final Web web;
  private final Svg svg = new Svg();
  private final boolean ring;
  private final double[] x;
  private final double[] y;
  private final double bottom;

  /**
   * What two species do to each other. An arrow points at the species that gains or is affected.
   */
  private enum Kind {
    PREDATION("is eaten or exploited by", Pen.GREEN, ""),
    COMPETITION("competition", Pen.RED, "6 4"),
    MUTUALISM("mutualism", Pen.BLUE, ""),
    HELP("helps, one way", Pen.SKY, "10 3 2 3"),
    HARM("harms, one way", Pen.PURPLE, "2 3");

    final String words;
    final String colour;
    final String dashes;

    Kind(String words, String colour, String dashes) {
      this.words = words;
      this.colour = colour;
      this.dashes = dashes;
    }

    static Kind of(Branch branch) {
      boolean gains = branch.ij().signum() > 0;
      if (branch.isIrreversible()) {
        return gains ? HELP : HARM;
      }
      return branch.isPredation() ? PREDATION : gains ? MUTUALISM : COMPETITION;
    }
  }

  private WebPlot(Web web) {
    this.web = web;
    int n = web.size();
    ring = n <= LARGEST_RING;
    WebLayout layout = ring ? WebLayout.ring(web) : WebLayout.springs(web);
    double high = ring ? Math.min(200, 50 + 12.0 * n) : n <= 50 ? 230 : 330;
    double wide = ring ? Math.max(100, high) : 350;
    x = Arrays.stream(layout.x()).map(u -> Svg.WIDTH / 2.0 + wide * u).toArray();
    double first = Arrays.stream(layout.y()).min().orElseThrow();
    y = Arrays.stream(layout.y()).map(v -> 72 + high * (v - first)).toArray();
    bottom = Arrays.stream(y).max().orElseThrow() + 42;
  }

  static boolean isLegible(Web web) {
    return web.size() <= LARGEST_RING || (web.size() <= LARGEST && !web.isDense());
  }

  static Figure of(Web web) {
    return new WebPlot(web).draw();
  }

  private Figure draw() {
    svg.heading("Interaction graph");
    int loops = web.structure().loopCount();
    boolean marked = loops > 0 && loops <= MOST_MARKED_LOOPS;
    if (marked) {
      web.structure().loops().forEach(loop -> markLoop(loop.species()));
    }
    List<Branch> branches = web.structure().graph().branches();
    for (Branch branch : branches) {
      int to =
          Kind.of(branch) == Kind.PREDATION && branch.ij().signum() < 0 ? branch.j() : branch.i();
      int from = branch.i() + branch.j() - to;
      link(Kind.of(branch), x[from], y[from], x[to], y[to], RADIUS + 3);
    }
    IntStream.range(0, web.size()).forEach(this::species);

    Legend legend = new Legend(svg, bottom);
    branches.stream()
        .map(Kind::of)
        .distinct()
        .sorted()
        .forEach(kind -> legend.add(kind.words, (a, b) -> link(kind, a - 13, b, a + 13, b, 0)));
    if (marked) {
      legend.line("on a loop", LOOP);
    }
    if (web.isSplit()) {
      legend.add("predator side of the split", (a, b) -> mark(a, b, 6, true, Pen.PALE));
      legend.add("prey side", (a, b) -> mark(a, b, 6, false, Pen.PALE));
    }
    IntStream.range(0, web.size())
        .mapToObj(web::fate)
        .distinct()
        .sorted()
        .forEach(fate -> legend.dot(fate.words, fate.fill));
    String caption =
        "Species are numbered as in the model. The graph has "
            + (loops == 0 ? "no loop" : Words.count(loops, "independent loop", "independent loops"))
            + (loops > MOST_MARKED_LOOPS ? ", too many to mark." : ".")
            + (web.split().fits() ? "" : " No split into predators and prey fits its signs.")
            + web.source();
    return svg.figure("graph", "Interaction graph", caption, legend.bottom());
  }

  private void markLoop(List<Integer> members) {
    double[] xs = members.stream().mapToDouble(i -> x[i]).toArray();
    svg.stroke(Svg.through(xs, members.stream().mapToDouble(i -> y[i]).toArray()) + "z", LOOP);
  }

  private void link(Kind kind, double x1, double y1, double x2, double y2, double gap) {
    double angle = Math.atan2(y2 - y1, x2 - x1);
    svg.line(
        x1,
        y1,
        x2 - 3 * Math.cos(angle),
        y2 - 3 * Math.sin(angle),
        new Pen(kind.colour, web.isDense() ? 1.1 : 1.8, kind.dashes));
    if (kind != Kind.COMPETITION && kind != Kind.MUTUALISM) {
      // Where many links meet, heads at their ends would pile up.
      double back = gap > 0 && web.isDense() ? 0.3 * Math.hypot(x2 - x1, y2 - y1) : gap;
      svg.arrowhead(
          x2 - back * Math.cos(angle), y2 - back * Math.sin(angle), angle, 10, kind.colour);
    }
  }

  private void species(int i) {
    Web.Fate fate = web.fate(i);
    mark(x[i], y[i], RADIUS, web.isPredator(i), fate.fill);
    String ink = fate == Web.Fate.PERSISTS ? Pen.WHITE : Pen.INK;
    svg.text(
        x[i],
        y[i] + 4,
        Anchor.MIDDLE,
        Integer.toString(i + 1),
        "font-size=\"11\" fill=\"" + ink + "\"");
    if (!ring) {
      return;
    }
    double side = x[i] - Svg.WIDTH / 2.0;
    if (Math.abs(side) < 1) {
      boolean top = y[i] < 90;
      svg.text(x[i], y[i] + (top ? -20 : 30), Anchor.MIDDLE, Svg.fit(web.name(i), 300));
    } else {
      String name = Svg.fit(web.name(i), Svg.WIDTH / 2.0 - Math.abs(side) - 22);
      double lift = web.size() > 8 ? (y[i] - (bottom + 30) / 2) / 18 : 0;
      svg.text(
          x[i] + Math.copySign(17, side),
          y[i] + 4 + lift,
          side > 0 ? Anchor.START : Anchor.END,
          name);
    }
  }

  private void mark(double a, double b, double radius, boolean square, String fill) {
    String outline =
        square ? Svg.box(a - radius, b - radius, 2 * radius, 2 * radius) : Svg.disc(a, b, radius);
    svg.shape(outline, fill, Pen.of(Pen.INK, 1.3));
  }
}
