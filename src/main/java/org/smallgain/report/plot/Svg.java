package org.smallgain.report.plot;

import java.util.Locale;
import org.smallgain.report.Markup;

/**
 * A drawing in pixels, with y downward. It has no ids, styles or scripts, so many can share a page.
 *
 * <p>No plotting library serves here. Those for Java draw through AWT, which measures text with the
 * system's fonts: JFreeChart fails on a machine that has none, as cluster nodes often do, and a
 * picture's bytes would depend on the fonts installed.
 */
final class Svg {
  static final int WIDTH = 760;
  static final int TEXT = 13;

  private final StringBuilder body = new StringBuilder();

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  static String number(double value) {
    long tenths = Math.round(10 * Math.max(-1e5, Math.min(1e5, value)));
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** A generous estimate of a text's width at the usual size. */
  static double width(String text) {
    return TEXT
        * text.codePoints()
            .mapToDouble(c -> c >= 0x2E80 ? 1.05 : Character.isUpperCase(c) ? 0.74 : 0.58)
            .sum();
  }

  /** The text, with its middle left out if it is wider than this. */
  static String fit(String text, double room) {
    int[] points = text.codePoints().toArray();
    String shown = text;
    for (int kept = Math.min(points.length - 1, 120); width(shown) > room && kept > 2; kept--) {
      int tail = kept / 3;
      shown =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
    }
    return shown;
  }

  /** Path data through the points, broken wherever one is not a number. */
  static String through(double[] x, double[] y) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (int k = 0; k < x.length; k++) {
      String point = Double.isNaN(x[k] + y[k]) ? "" : number(x[k]) + " " + number(y[k]);
      if (!point.isEmpty() && !point.equals(last)) {
        path.append(last.isEmpty() ? 'M' : 'L').append(point);
      }
      last = point;
    }
    return path.toString();
  }

  /** Path data for a rectangle. */
  static String box(double x, double y, double width, double height) {
    return "M%s %sh%sv%sh%sz"
        .formatted(number(x), number(y), number(width), number(height), number(-width));
  }

  /** Path data for a circle. */
  static String disc(double x, double y, double radius) {
    return "M%s %sa%3$s %3$s 0 1 0 %4$s 0a%3$s %3$s 0 1 0 -%4$s 0z"
        .formatted(number(x - radius), number(y), number(radius), number(2 * radius));
  }

  void stroke(String path, Pen pen) {
    shape(path, "none", pen);
  }

  void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(through(new double[] {x1, x2}, new double[] {y1, y2}), pen);
  }

  void shape(String path, String fill, Pen outline) {
    body.append("<path d=\"%s\" fill=\"%s\" %s/>\n".formatted(path, fill, outline.attributes()));
  }

  void fill(String path, String colour, double opacity) {
    body.append("<path d=\"%s\" fill=\"%s\" opacity=\"%s\"/>\n".formatted(path, colour, opacity));
  }

  /** An arrowhead with its tip here. */
  void arrowhead(double x, double y, double angle, double length, String colour) {
    double[] xs = {x, x - length * Math.cos(angle - 0.4), x - length * Math.cos(angle + 0.4)};
    double[] ys = {y, y - length * Math.sin(angle - 0.4), y - length * Math.sin(angle + 0.4)};
    fill(through(xs, ys) + "z", colour, 1);
  }

  void text(double x, double y, Anchor anchor, String text) {
    text(x, y, anchor, text, "");
  }

  /** Text with further attributes. */
  void text(double x, double y, Anchor anchor, String text, String attributes) {
    body.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" %s>%s</text>\n"
            .formatted(
                number(x),
                number(y),
                anchor.name().toLowerCase(Locale.ROOT),
                attributes,
                Markup.escape(text)));
  }

  /** Text that reads upward. */
  void upright(double x, double y, Anchor anchor, String text) {
    text(x, y, anchor, text, "transform=\"rotate(-90 %s %s)\"".formatted(number(x), number(y)));
  }

  /** A bold line at the top left. */
  void heading(String text) {
    text(14, 22, Anchor.START, fit(text, 0.88 * WIDTH), "font-weight=\"bold\"");
  }

  /** Shows only that part of a drawing which lies in a rectangle. */
  void clipped(int x, int y, int width, int height, Runnable drawing) {
    body.append(
        "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" viewBox=\"%1$s %2$s %3$s %4$s\">\n"
            .formatted(x, y, width, height));
    drawing.run();
    body.append("</svg>\n");
  }

  Figure figure(String name, String title, String caption, double height) {
    String document =
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %1$s %2$s" \
        role="img" font-family="Helvetica, Arial, sans-serif" font-size="%s" fill="%s" \
        stroke-linejoin="round">
        <title>%s</title>
        <desc>%s</desc>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        %s</svg>
        """
            .formatted(
                WIDTH,
                number(height),
                TEXT,
                Pen.INK,
                Markup.escape(title),
                Markup.escape(caption),
                body);
    return new Figure(name, title, caption, document);
  }
}
