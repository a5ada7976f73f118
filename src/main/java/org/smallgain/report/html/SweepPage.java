package org.smallgain.report.html;

import java.nio.charset.StandardCharsets;
import org.smallgain.report.Json;
import org.smallgain.report.Markup;
import org.smallgain.report.SweepReport;
import org.smallgain.report.plot.SweepPlot;

/** The page that {@code sweep --report} writes. */
public final class SweepPage {
  private SweepPage() {}

  public static String of(SweepReport report) {
    Html page = new Html(report.title());
    page.figure(SweepPlot.of(report));
    page.section(
        "values",
        "The tested values",
        () -> {
          page.table(report.table(), Markup::escape);
          page.element(
              "p",
              "Proved means that one stable equilibrium attracts every start with all species present,"
                  + " and refuted that none does. Each such verdict was accepted by the checker. The"
                  + " method is the first that reached it.");
          page.raw(
              Html.download(
                  "sweep.json",
                  "application/json",
                  Json.line(report.json()).getBytes(StandardCharsets.UTF_8)));
        });
    return page.toString();
  }
}
