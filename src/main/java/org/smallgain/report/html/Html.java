package org.smallgain.report.html;

import static org.smallgain.report.Markup.escape;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.smallgain.report.Markup;
import org.smallgain.report.plot.Figure;

/** A page under construction. Methods that take text escape it; only {@link #raw} does not. */
final class Html {
  /** Nothing is loaded and nothing runs, whatever a page might come to hold. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

  private final String title;
  private final StringBuilder body = new StringBuilder();

  Html(String title) {
    this.title = title;
    element("h1", title);
  }

  void raw(String html) {
    body.append(html).append('\n');
  }

  void element(String tag, String text) {
    raw("<" + tag + ">" + escape(text) + "</" + tag + ">");
  }

  void paragraph(String style, String text) {
    raw("<p class=\"" + style + "\">" + escape(text) + "</p>");
  }

  void section(String id, String heading, Runnable content) {
    raw("<section id=\"" + id + "\">");
    element("h2", heading);
    content.run();
    raw("</section>");
  }

  void box(String style, Runnable content) {
    raw("<div class=\"" + style + "\">");
    content.run();
    raw("</div>");
  }

  /** A table whose first row is its head. The function gives the HTML of a cell. */
  <T> void table(List<List<T>> rows, Function<T, String> cell) {
    raw("<div class=\"scroll\"><table><thead>");
    for (int k = 0; k < rows.size(); k++) {
      String tag = k == 0 ? "th" : "td";
      raw(
          rows.get(k).stream()
              .map(cell)
              .map(html -> "<" + tag + ">" + html + "</" + tag + ">")
              .collect(Collectors.joining("", "<tr>", "</tr>")));
      body.append(k == 0 ? "</thead><tbody>" : "");
    }
    raw("</tbody></table></div>");
  }

  void figure(Figure figure) {
    raw("<figure id=\"" + figure.name() + "\">" + figure.svg());
    raw("<figcaption>" + escape(figure.caption()));
    raw(
        download(
            figure.name() + ".svg",
            "image/svg+xml",
            figure.svg().getBytes(StandardCharsets.UTF_8)));
    raw("</figcaption></figure>");
  }

  /** A link that saves these bytes under a name of our choosing. */
  static String download(String name, String type, byte[] content) {
    return "<a class=\"save\" download=\"%s\" href=\"data:%s;base64,%s\">Save %1$s</a>"
        .formatted(name, type, Base64.getEncoder().encodeToString(content));
  }

  @Override
  public String toString() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="%s">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(POLICY, escape(title), Markup.resource(Html.class, "report.css"), body);
  }
}
