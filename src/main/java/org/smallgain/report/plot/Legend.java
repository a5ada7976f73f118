package org.smallgain.report.plot;

import java.util.HashSet;
import java.util.Set;

/** A key under a picture, filled row by row. */
final class Legend {
  private static final int MARGIN = 24;
  private static final int ROW = 20;
  private static final int SAMPLE = 26;

  private final Svg svg;
  private final Set<String> labels = new HashSet<>();
  private double x = MARGIN;
  private double y;

  /** Draws a sample around a centre. */
  interface Sample {
    void draw(double x, double y);
  }

  Legend(Svg svg, double top) {
    this.svg = svg;
    this.y = top + ROW / 2.0;
  }

  /** Adds an entry, unless there is one with this label. */
  void add(String label, Sample sample) {
    if (!labels.add(label)) {
      return;
    }
    String shown = Svg.fit(label, 360);
    double width = SAMPLE + 6 + Svg.width(shown);
    if (x + width > Svg.WIDTH - 8) {
      x = MARGIN;
      y += ROW;
    }
    sample.draw(x + SAMPLE / 2.0, y);
    svg.text(x + SAMPLE + 6, y + 4, Svg.Anchor.START, shown);
    x += width + 14;
  }

  void line(String label, Pen pen) {
    add(label, (a, b) -> svg.line(a - SAMPLE / 2.0, b, a + SAMPLE / 2.0, b, pen));
  }

  void area(String label, String colour, double opacity) {
    add(label, (a, b) -> svg.fill(Svg.box(a - 11, b - 7, 22, 14), colour, opacity));
  }

  void dot(String label, String fill) {
    add(label, (a, b) -> svg.shape(Svg.disc(a, b, 5), fill, Pen.of(Pen.INK, 1.5)));
  }

  double bottom() {
    return y + ROW;
  }
}
