package org.smallgain.report.plot;

import java.util.Arrays;
import java.util.Map;
import org.smallgain.report.plot.Svg.Anchor;

/** A rectangle of a drawing, with two axes. Its methods take values, not pixels. */
record Chart(Svg svg, int left, int top, int width, int height, Axis across, Axis up) {
  private static final Pen GRID = Pen.of(Pen.PALE, 1);

  /** A chart as wide as the drawing, under its heading. */
  static Chart wide(Svg svg, int height, Axis across, Axis up) {
    return new Chart(svg, 84, 38, Svg.WIDTH - 114, height, across, up);
  }

  double x(double value) {
    return left + width * across.share(value);
  }

  double y(double value) {
    return top + height * (1 - up.share(value));
  }

  /** The first free line of pixels under the labels. */
  int below() {
    return top + height + 48;
  }

  /** Draws the axes, and within them the content. */
  void draw(Runnable content) {
    double widest = 0;
    for (Map.Entry<Double, String> tick : up.ticks(Math.max(4, height / 45)).entrySet()) {
      double y = y(tick.getKey());
      svg.line(left - 4, y, left + width, y, GRID);
      svg.text(left - 7, y + 4, Anchor.END, tick.getValue());
      widest = Math.max(widest, Svg.width(tick.getValue()));
    }
    svg.upright(
        Math.max(14, left - widest - 16),
        top + height / 2.0,
        Anchor.MIDDLE,
        Svg.fit(up.label(), height + 30));
    drawAcross();
    svg.clipped(left - 1, top - 1, width + 2, height + 2, content);
    svg.stroke(Svg.box(left, top, width, height), Pen.of(Pen.GREY, 1));
  }

  /** Draws the horizontal axis alone. */
  void drawAcross() {
    int bottom = top + height;
    across
        .ticks(Math.max(4, width / 75))
        .forEach(
            (value, text) -> {
              svg.line(x(value), bottom, x(value), bottom + 5, Pen.of(Pen.GREY, 1));
              svg.text(x(value), bottom + 19, Anchor.MIDDLE, text);
            });
    svg.text(left + width / 2.0, bottom + 38, Anchor.MIDDLE, Svg.fit(across.label(), width));
  }

  /** Path data through these values. */
  String path(double[] xs, double[] ys) {
    return Svg.through(
        Arrays.stream(xs).map(this::x).toArray(), Arrays.stream(ys).map(this::y).toArray());
  }

  /** Path data for the rectangle between two corners. */
  String box(double x1, double y1, double x2, double y2) {
    return path(new double[] {x1, x2, x2, x1}, new double[] {y1, y1, y2, y2}) + "z";
  }

  void curve(double[] xs, double[] ys, Pen pen) {
    svg.stroke(path(xs, ys), pen);
  }
}
