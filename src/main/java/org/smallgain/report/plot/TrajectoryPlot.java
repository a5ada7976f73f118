package org.smallgain.report.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.model.Model;
import org.smallgain.report.TrajectoryReport;
import org.smallgain.simulation.Trajectory;

/** Abundances against time. Of many species, the most abundant are named and the rest are grey. */
public final class TrajectoryPlot {
  private static final int NAMED_OF_MANY = 7;
  private static final int MOST_DRAWN = 100;
  private static final int MOST_POINTS = 12_000;
  private static final Pen UNNAMED = Pen.of("#bbbbbb", 0.8);

  private TrajectoryPlot() {}

  /** Takes the stem of the file name, and words for the start, such as "from one start". */
  public static Figure of(Model model, Trajectory path, String name, String start) {
    int n = model.species().size();
    List<Integer> drawn = IntStream.range(0, n).boxed().toList();
    if (n > Pen.DISTINCT) {
      Comparator<Integer> byAbundance = Comparator.comparingDouble(i -> -path.last()[i]);
      drawn = drawn.stream().sorted(byAbundance).limit(MOST_DRAWN).toList();
    }
    int named = n > Pen.DISTINCT ? NAMED_OF_MANY : n;
    int points = Math.min(2_000, MOST_POINTS / drawn.size());
    List<double[]> curves = drawn.stream().map(i -> thinned(path.of(i), points)).toList();
    double[] times = thinned(path.times(), points);

    Svg svg = new Svg();
    String title = "Trajectories " + start;
    svg.heading(title + " (illustration, not proof)");
    Chart chart = Chart.wide(svg, 270, Axis.linear("time", 0, path.end()), abundance(curves));
    chart.draw(
        () -> {
          for (int k = curves.size() - 1; k >= 0; k--) {
            chart.curve(times, curves.get(k), k < named ? Pen.series(k) : UNNAMED);
          }
        });
    Legend legend = new Legend(svg, chart.below());
    for (int k = 0; k < named; k++) {
      legend.line(model.species().get(drawn.get(k)), Pen.series(k));
    }
    if (named < n) {
      String part = drawn.size() < n ? " of the " + (n - named) : "";
      legend.line((drawn.size() - named) + part + " less abundant species", UNNAMED);
    }
    String caption =
        "A simulation in floating point, as an illustration. No verdict rests on it."
            + TrajectoryReport.warning(model, path).map(text -> " " + text).orElse("");
    return svg.figure(name, title, caption, legend.bottom());
  }

  /** Logarithmic if a linear scale would flatten the typical curve. */
  private static Axis abundance(List<double[]> curves) {
    double[] peaks =
        curves.stream().mapToDouble(c -> Arrays.stream(c).max().orElseThrow()).sorted().toArray();
    double top = peaks[peaks.length - 1];
    double[] starts = curves.stream().mapToDouble(c -> c[0]).filter(x -> x > 0).toArray();
    double highest = Arrays.stream(starts).max().orElse(top);
    double typical = peaks[(peaks.length - 1) / 2];
    if (top <= 1e4 * highest && (top <= 50 * typical || typical == 0)) {
      return Axis.upTo("abundance", top);
    }
    double lowest = Arrays.stream(starts).min().orElseThrow();
    return new Axis("abundance (log scale)", lowest / 100, Math.min(2 * top, 1e12 * highest), true);
  }

  private static double[] thinned(double[] values, int most) {
    return values.length <= most
        ? values
        : IntStream.range(0, most)
            .mapToDouble(k -> values[(int) ((long) k * (values.length - 1) / (most - 1))])
            .toArray();
  }
}
