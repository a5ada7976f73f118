package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.report.Words;
import org.smallgain.search.smallgain.Decomposition;
import org.smallgain.search.smallgain.PiecewiseLinear;
import org.smallgain.search.smallgain.ScalarMap;

/** The orbit of 0 under the small-gain map: as closing bounds, and as a cobweb. */
final class SmallGainPlots {
  private static final double LARGEST = 1e300;
  private static final int MOST_PANELS = 12;
  private static final int COLUMNS = 3;
  private static final int MOST_ROUNDS = 30;
  private static final int COBWEB_STEPS = 40;

  private SmallGainPlots() {}

  /** The pictures that the model has, less any whose axes a double cannot hold. */
  static List<Figure> of(Decomposition parts) {
    List<Figure> figures = new ArrayList<>();
    if (!parts.orbit().isEmpty()
        && Arrays.stream(parts.orbit().get(0).upper()).allMatch(x -> x < LARGEST)) {
      figures.add(bracket(parts));
    }
    parts
        .scalarMap()
        .filter(scalar -> scalar.map().at(Rational.ZERO).doubleValue() < LARGEST)
        .ifPresent(scalar -> figures.add(cobweb(scalar)));
    return figures;
  }

  private static Figure bracket(Decomposition parts) {
    List<Decomposition.Bounds> orbit = visible(parts.orbit());
    double[] last = orbit.get(orbit.size() - 1).upper();
    List<Integer> shown =
        IntStream.range(0, last.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -last[i]))
            .limit(MOST_PANELS)
            .sorted()
            .toList();
    Svg svg = new Svg();
    String title = "Small-gain bounds, round by round";
    svg.heading(title);
    int pitch = Svg.WIDTH / Math.min(COLUMNS, shown.size());
    int bottom = 0;
    for (int k = 0; k < shown.size(); k++) {
      int i = shown.get(k);
      double[] upper = orbit.stream().mapToDouble(bounds -> bounds.upper()[i]).toArray();
      double[] lower = orbit.stream().mapToDouble(bounds -> bounds.lower()[i]).toArray();
      Axis rounds = Axis.linear("round", 0, Math.max(4, orbit.size()));
      Chart chart =
          new Chart(
              svg,
              72 + k % COLUMNS * pitch,
              58 + k / COLUMNS * 180,
              pitch - 86,
              110,
              rounds,
              Axis.upTo("abundance", upper[0]));
      String name = Svg.fit(parts.model().species().get(i), pitch - 40);
      svg.text(
          chart.left() + chart.width() / 2.0 - 6,
          chart.top() - 7,
          Svg.Anchor.MIDDLE,
          name,
          "font-weight=\"bold\"");
      chart.draw(() -> bars(chart, lower, upper));
      bottom = chart.below();
    }
    Legend legend = new Legend(svg, bottom);
    legend.line("upper bound", Pen.of(Pen.RED, 2));
    legend.line("lower bound", Pen.of(Pen.BLUE, 2));
    legend.area("where every trajectory ends up", Pen.GREY, 0.3);
    String caption =
        "Each round of the small-gain map turns the last bounds into new ones. If they close on a"
            + " point, it attracts every start; if they stay apart, the test is inconclusive. They"
            + " are drawn in floating point; the proof states those that were checked."
            + (shown.size() < last.length
                ? " The " + shown.size() + " species with the highest bounds are shown."
                : "");
    return svg.figure("bracket", title, caption, legend.bottom());
  }

  /** The rounds up to the last one that makes a visible difference. */
  private static List<Decomposition.Bounds> visible(List<Decomposition.Bounds> orbit) {
    double[] scale = orbit.get(0).upper();
    double[] limit = orbit.get(orbit.size() - 1).upper();
    IntPredicate moving =
        k ->
            IntStream.range(0, scale.length)
                .anyMatch(i -> orbit.get(k).upper()[i] - limit[i] > 1e-3 * scale[i]);
    int rounds = 2 + (int) IntStream.range(0, orbit.size()).takeWhile(moving).count();
    return orbit.subList(0, Math.min(orbit.size(), Math.min(rounds, MOST_ROUNDS)));
  }

  private static void bars(Chart chart, double[] lower, double[] upper) {
    int rounds = Math.max(4, upper.length);
    for (int k = 0; k < rounds; k++) {
      double low = lower[Math.min(k, upper.length - 1)];
      double high = upper[Math.min(k, upper.length - 1)];
      double[] across = {k + 0.5, k + 1.5};
      chart.svg().fill(chart.box(across[0], low, across[1], high), Pen.GREY, 0.3);
      chart.curve(across, new double[] {high, high}, Pen.of(Pen.RED, 2));
      chart.curve(across, new double[] {low, low}, Pen.of(Pen.BLUE, 2));
    }
  }

  private static Figure cobweb(ScalarMap scalar) {
    PiecewiseLinear map = scalar.map();
    double highest = map.at(Rational.ZERO).doubleValue();
    Axis across = Axis.upTo("predation pressure u", 1.1 * highest);
    Svg svg = new Svg();
    String title = "Cobweb of the scalar small-gain map";
    svg.heading(title);
    Chart chart =
        new Chart(
            svg,
            200,
            38,
            400,
            330,
            across,
            Axis.linear("pressure in return, g(u)", 0, across.to()));
    DoubleUnaryOperator g = u -> map.at(Rational.near(u)).doubleValue();
    double[] corners =
        DoubleStream.concat(
                map.pieces().stream()
                    .mapToDouble(piece -> piece.from().doubleValue())
                    .filter(u -> u < across.to()),
                DoubleStream.of(across.to()))
            .toArray();
    double[] orbit = DoubleStream.iterate(0, g).limit(COBWEB_STEPS + 1).toArray();
    double[] xs = IntStream.range(0, 2 * COBWEB_STEPS).mapToDouble(k -> orbit[k / 2]).toArray();
    double[] ys =
        IntStream.range(0, 2 * COBWEB_STEPS).mapToDouble(k -> orbit[(k + 1) / 2]).toArray();
    double[] diagonal = {0, across.to()};
    double fixed = scalar.fixedPoint().doubleValue();
    chart.draw(
        () -> {
          chart.curve(diagonal, diagonal, Pen.of(Pen.GREY, 1.5).dashed());
          chart.curve(xs, ys, Pen.of(Pen.RED, 1.2));
          chart.curve(corners, Arrays.stream(corners).map(g).toArray(), Pen.of(Pen.BLUE, 2.5));
          svg.fill(Svg.disc(chart.x(fixed), chart.y(fixed), 5), Pen.INK, 1);
        });
    Legend legend = new Legend(svg, chart.below());
    legend.line("the map g", Pen.of(Pen.BLUE, 2.5));
    legend.line("the diagonal", Pen.of(Pen.GREY, 1.5).dashed());
    legend.line("the orbit of 0", Pen.of(Pen.RED, 1.2));
    legend.dot("the fixed point", Pen.INK);
    String caption =
        ("Under a constant predation pressure u the prey settle, and on them the predators settle and"
                + " exert the pressure g(u). The fixed point is %s, and one step multiplies the distance"
                + " from it by at most %s.")
            .formatted(Words.exact(scalar.fixedPoint()), Words.exact(scalar.contraction()));
    return svg.figure("cobweb", title, caption, legend.bottom());
  }
}
