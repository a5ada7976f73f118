package org.smallgain.report.plot;

import java.util.List;

/**
 * A style of line. The colours are Okabe and Ito's, which colour-blind readers can tell apart.
 *
 * @param dashes an SVG dash array, or empty for a solid line
 */
record Pen(String colour, double width, String dashes) {
  static final String BLUE = "#0072b2";
  static final String RED = "#d55e00";
  static final String GREEN = "#009e73";
  static final String ORANGE = "#e69f00";
  static final String PURPLE = "#cc79a7";
  static final String SKY = "#56b4e9";
  static final String YELLOW = "#f0e442";
  static final String INK = "#222222";
  static final String GREY = "#999999";
  static final String PALE = "#e6e6e6";
  static final String WHITE = "#ffffff";

  private static final List<String> SERIES = List.of(BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK);

  /** How many pens {@link #series} has. */
  static final int DISTINCT = 2 * SERIES.size();

  static Pen of(String colour, double width) {
    return new Pen(colour, width, "");
  }

  static Pen series(int k) {
    Pen pen = of(SERIES.get(k % SERIES.size()), 2);
    return k < SERIES.size() ? pen : pen.dashed();
  }

  Pen dashed() {
    return new Pen(colour, width, "7 4");
  }

  String attributes() {
    return "stroke=\"%s\" stroke-width=\"%s\"".formatted(colour, Svg.number(width))
        + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
  }
}
