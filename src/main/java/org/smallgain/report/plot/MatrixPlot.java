package org.smallgain.report.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.report.plot.Svg.Anchor;

/** The interactions as a grid of signs and sizes, for graphs too dense or too large to draw. */
final class MatrixPlot {
  private static final int LARGEST = 120;
  private static final int LARGEST_NAMED = 36;
  private static final double[] SHADES = {0.2, 0.55, 1};

  private final Svg svg = new Svg();
  private final List<String> species;
  private final int shown;
  private final double cell;
  private final double left;
  private final double top = 62;

  private MatrixPlot(List<String> species) {
    this.species = species;
    shown = Math.min(species.size(), LARGEST);
    cell = Math.min(28, 600 / shown - (shown <= LARGEST_NAMED ? 2 : 0));
    left = Math.max(shown <= LARGEST_NAMED ? 220 : 0, (Svg.WIDTH - cell * shown) / 2);
  }

  /** The top left corner of a model that is too large for any other picture. */
  static Figure ofFirst(LotkaVolterra model) {
    MatrixPlot plot = new MatrixPlot(model.species());
    return plot.figure(plot.grid(model.interactions()), "");
  }

  static Figure of(Web web) {
    MatrixPlot plot = new MatrixPlot(web.facts().model().species());
    Legend legend = plot.grid(web.effects());
    double side = plot.left + plot.cell * plot.shown;
    for (int i = 0; i < plot.shown; i++) {
      String dot =
          Svg.disc(side + 10, plot.top + plot.cell * (i + 0.5), Math.min(5, plot.cell / 2 - 0.3));
      plot.svg.shape(dot, web.fate(i).fill, Pen.of(Pen.INK, 0.6));
    }
    IntStream.range(0, plot.shown)
        .mapToObj(web::fate)
        .distinct()
        .sorted()
        .forEach(fate -> legend.dot(fate.words, fate.fill));
    return plot.figure(legend, web.source());
  }

  private Legend grid(Matrix effects) {
    svg.heading("Interaction matrix");
    Matrix corner = effects.principal(IntStream.range(0, shown).toArray());
    List<Rational> sizes =
        IntStream.range(0, shown)
            .mapToObj(corner::row)
            .flatMap(row -> IntStream.range(0, row.count()).mapToObj(k -> row.value(k).abs()))
            .sorted()
            .toList();
    StringBuilder[] paths =
        Stream.generate(StringBuilder::new).limit(6).toArray(StringBuilder[]::new);
    for (int i = 0; i < shown; i++) {
      Matrix.Row row = corner.row(i);
      for (int k = 0; k < row.count(); k++) {
        Rational size = row.value(k).abs();
        long third =
            IntStream.of(1, 2)
                .filter(t -> size.compareTo(sizes.get(t * sizes.size() / 3)) >= 0)
                .count();
        paths[(int) third + (row.value(k).signum() > 0 ? 3 : 0)].append(
            Svg.box(left + cell * row.column(k), top + cell * i, cell, cell));
      }
    }
    for (int k = 0; k < paths.length; k++) {
      svg.fill(paths[k].toString(), k < 3 ? Pen.RED : Pen.BLUE, SHADES[k % 3]);
    }
    svg.stroke(Svg.box(left, top, cell * shown, cell * shown), Pen.of(Pen.GREY, 1));
    labels();
    Legend legend = new Legend(svg, top + cell * shown + 12);
    legend.area("raises the growth rate", Pen.BLUE, 1);
    legend.area("lowers it", Pen.RED, 1);
    return legend;
  }

  private void labels() {
    boolean named = shown <= LARGEST_NAMED;
    double widest =
        species.stream()
            .limit(shown)
            .mapToDouble(name -> Svg.width(Svg.fit(name, left - 62) + " 00"))
            .max()
            .orElseThrow();
    svg.text(left + cell * shown / 2, top - 24, Anchor.MIDDLE, "effect of species");
    svg.upright(
        named ? left - 18 - widest : left - 40,
        top + cell * shown / 2,
        Anchor.MIDDLE,
        "on species");
    for (int i = 0; i < shown; i++) {
      String number = Integer.toString(i + 1);
      if (named || i == 0 || (i + 1) % 10 == 0) {
        svg.text(left + cell * (i + 0.5), top - 6, Anchor.MIDDLE, number, "font-size=\"11\"");
        String label = named ? Svg.fit(species.get(i), left - 62) + " " + number : number;
        svg.text(left - 6, top + cell * (i + 0.5) + 4, Anchor.END, label);
      }
    }
  }

  private Figure figure(Legend legend, String source) {
    String caption =
        "Row i holds the effects on species i. The three shades are the weakest, middle and"
            + " strongest third of the entries; white is no effect."
            + (shown < species.size() ? " Only the first " + shown + " species are shown." : "")
            + source;
    return svg.figure("matrix", "Interaction matrix", caption, legend.bottom());
  }
}
