package org.smallgain.report.plot;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.Method;
import org.smallgain.report.SweepReport;
import org.smallgain.report.plot.Svg.Anchor;
import org.smallgain.study.Sweep;
import org.smallgain.study.SweepAxis;

/** A sweep as lanes along one parameter, or as a map over two. */
public final class SweepPlot {
  private static final int LANE = 34;
  private static final int LABEL_ROWS = 3;

  private final Svg svg = new Svg();
  private final Sweep sweep;

  private SweepPlot(Sweep sweep) {
    this.sweep = sweep;
  }

  public static Figure of(SweepReport report) {
    SweepPlot plot = new SweepPlot(report.sweep());
    plot.svg.heading(report.title());
    Legend legend = report.sweep().axes().size() == 1 ? plot.lanes() : plot.map();
    plot.svg.text(
        24,
        legend.bottom() + 4,
        Anchor.START,
        "Verdicts hold at the tested values only.",
        "font-style=\"italic\"");
    return plot.svg.figure("sweep", report.title(), report.caveat(), legend.bottom() + 18);
  }

  private Axis axis(int k, double margin) {
    SweepAxis axis = sweep.axes().get(k);
    double room = margin * axis.to().subtract(axis.from()).doubleValue();
    return Axis.linear(
        axis.name(), axis.from().doubleValue() - room, axis.to().doubleValue() + room);
  }

  private Legend lanes() {
    List<Sweep.Outcome> lanes = sweep.outcomes();
    Chart chart =
        new Chart(svg, 170, 76, 560, LANE * lanes.size(), axis(0, 0.01), Axis.upTo("", 1));
    for (int k = 0; k < lanes.size(); k++) {
      double y = chart.top() + LANE * (k + 0.5);
      svg.line(chart.left(), y, chart.left() + chart.width(), y, Pen.of(Pen.PALE, 1));
      svg.text(chart.left() - 10, y + 4, Anchor.END, lanes.get(k).toString());
    }
    boundaries(chart);
    for (Sweep.Segment part : sweep.segments()) {
      double from = chart.x(part.from().doubleValue());
      double width = chart.x(part.to().doubleValue()) - from;
      double top = chart.top() + LANE * lanes.indexOf(part.outcome()) + 6;
      svg.fill(Svg.box(from - 1.5, top, width + 3, LANE - 12), colour(part.outcome()), 1);
    }
    Set<String> ticks = new LinkedHashSet<>();
    for (Sweep.Point point : sweep.points()) {
      double x = chart.x(point.values().get(0).doubleValue());
      ticks.add(
          Svg.box(x - 0.5, chart.top() + LANE * (lanes.indexOf(point.outcome()) + 1) - 6, 1, 5));
    }
    svg.fill(String.join("", ticks), Pen.INK, 1);
    svg.stroke(
        Svg.box(chart.left(), chart.top(), chart.width(), chart.height()), Pen.of(Pen.GREY, 1));
    chart.drawAcross();
    Legend legend = new Legend(svg, chart.below());
    legend.add("a tested value", (x, y) -> svg.fill(Svg.box(x, y - 3, 1, 6), Pen.INK, 1));
    legend.line("a change of verdict or of method", Pen.of(Pen.GREY, 1).dashed());
    return legend;
  }

  /** Each change is labelled with the shortest decimal between its two tested values. */
  private void boundaries(Chart chart) {
    List<Sweep.Segment> parts = sweep.segments();
    double[] taken = new double[LABEL_ROWS];
    List<BigDecimal> changes =
        IntStream.range(1, parts.size())
            .mapToObj(k -> SweepAxis.shortest(parts.get(k - 1).to(), parts.get(k).from()))
            .distinct()
            .toList();
    for (BigDecimal change : changes) {
      double x = chart.x(change.doubleValue());
      String label = SweepReport.number(change);
      double half = Svg.width(label) / 2 + 3;
      double centre = Math.min(x, Svg.WIDTH - half);
      svg.line(x, chart.top() - 5, x, chart.top() + chart.height(), Pen.of(Pen.GREY, 1).dashed());
      OptionalInt row =
          IntStream.range(0, LABEL_ROWS).filter(r -> taken[r] < centre - half).findFirst();
      if (row.isPresent()) {
        taken[row.getAsInt()] = centre + half;
        svg.text(
            centre,
            chart.top() - 9 - 14 * row.getAsInt(),
            Anchor.MIDDLE,
            label,
            "font-weight=\"bold\"");
      }
    }
  }

  private Legend map() {
    double[] xs = edges(sweep.values(0));
    double[] ys = edges(sweep.values(1));
    Chart chart =
        Chart.wide(
            svg,
            480,
            Axis.linear(sweep.axes().get(0).name(), xs[0], xs[xs.length - 1]),
            Axis.linear(sweep.axes().get(1).name(), ys[0], ys[ys.length - 1]));
    chart.draw(() -> sweep.outcomes().forEach(outcome -> cells(chart, xs, ys, outcome)));
    Legend legend = new Legend(svg, chart.below());
    for (Sweep.Outcome outcome : sweep.outcomes()) {
      legend.add(
          outcome.toString(),
          (x, y) -> {
            svg.fill(Svg.box(x - 11, y - 8, 22, 16), colour(outcome), 0.65);
            svg.text(x, y + 4, Anchor.MIDDLE, SweepReport.letter(outcome), "font-size=\"10\"");
          });
    }
    return legend;
  }

  private void cells(Chart chart, double[] xs, double[] ys, Sweep.Outcome outcome) {
    int rows = ys.length - 1;
    int[] own =
        IntStream.range(0, sweep.points().size())
            .filter(k -> sweep.points().get(k).outcome().equals(outcome))
            .toArray();
    StringBuilder path = new StringBuilder();
    for (int k : own) {
      path.append(chart.box(xs[k / rows], ys[k % rows], xs[k / rows + 1], ys[k % rows + 1]));
    }
    svg.fill(path.toString(), colour(outcome), 0.65);
    if (chart.height() / rows >= 9 && chart.width() / xs.length >= 9) {
      for (int k : own) {
        List<BigDecimal> at = sweep.points().get(k).values();
        svg.text(
            chart.x(at.get(0).doubleValue()),
            chart.y(at.get(1).doubleValue()) + 3,
            Anchor.MIDDLE,
            SweepReport.letter(outcome),
            "font-size=\"9\"");
      }
    }
  }

  /** The borders of the cells around these values. */
  private static double[] edges(List<BigDecimal> values) {
    double[] at = values.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    double half = (at[at.length - 1] - at[0]) / (at.length - 1) / 2;
    return IntStream.rangeClosed(0, at.length)
        .mapToDouble(
            k ->
                k == 0 ? at[0] - half : k == at.length ? at[k - 1] + half : (at[k - 1] + at[k]) / 2)
        .toArray();
  }

  /** Cool colours are proofs, and warm ones are not. */
  private static String colour(Sweep.Outcome outcome) {
    if (outcome.verdict().isEmpty()) {
      return Pen.PALE;
    }
    Method method = outcome.method().orElse(Method.REFUTATION);
    return switch (outcome.verdict().get()) {
      case REFUTED -> method == Method.REFUTATION ? Pen.RED : Pen.ORANGE;
      case NEUTRAL -> Pen.YELLOW;
      case UNDECIDED -> Pen.GREY;
      case PROVED ->
          switch (method) {
            case SMALL_GAIN, HSU_LYAPUNOV -> Pen.BLUE;
            case GOH, DULAC -> Pen.SKY;
            case POLYNOMIAL, VOLTERRA -> Pen.GREEN;
            case GRAPH -> "#99ddcc";
            case ELIMINATION, REFUTATION -> Pen.PURPLE;
          };
    };
  }
}
