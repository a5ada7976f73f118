package org.smallgain.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallgain.Result;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;
import org.smallgain.report.html.ResultPage;
import org.smallgain.report.latex.LatexDocument;
import org.smallgain.report.plot.Figure;
import org.smallgain.report.plot.Figures;
import picocli.CommandLine.Option;

/** The files that {@code verify} can write for people to read. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one page with the verdict, the proof, pictures and the certificate.")
  private @Nullable Path page;

  @Option(
      names = "--latex",
      paramLabel = "FILE.tex",
      description = "Write the theorem and its proof.")
  private @Nullable Path latex;

  @Option(
      names = "--plots",
      paramLabel = "DIR",
      description = "Write each picture into this folder, as SVG.")
  private @Nullable Path plots;

  void reserve(Outputs outputs) throws InputException {
    if (plots != null) {
      OutputFiles.requireFolder(plots);
    }
    outputs.reserve(page, "html");
    outputs.reserve(latex, "tex");
  }

  /** Takes sentences to add to the verdict. */
  void write(Result result, List<String> remarks, Outputs outputs) throws InputException {
    if (latex != null) {
      OutputFiles.write(latex, LatexDocument.of(result));
    }
    List<Figure> figures = page == null && plots == null ? List.of() : Figures.of(result);
    if (page != null) {
      OutputFiles.write(page, ResultPage.of(result, remarks, figures));
    }
    if (plots != null) {
      for (Figure figure : figures) {
        Path target = plots.resolve(figure.name() + ".svg");
        outputs.reserve(target);
        OutputFiles.write(target, figure.svg());
      }
    }
  }
}
