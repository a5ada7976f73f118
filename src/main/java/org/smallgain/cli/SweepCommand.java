package org.smallgain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelTemplate;
import org.smallgain.io.OutputFiles;
import org.smallgain.report.SweepReport;
import org.smallgain.report.Words;
import org.smallgain.report.html.SweepPage;
import org.smallgain.report.plot.SweepPlot;
import org.smallgain.study.Sweep;
import org.smallgain.study.SweepAxis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Find the verdicts along one parameter, or map them over two.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain sweep model.yaml --vary k=1:60 --plot sweep.svg",
      "  smallgain sweep model.yaml --vary K=0.5:5 --vary d=0.1:0.9 --report map.html",
      "  smallgain sweep model.yaml --vary k=1:60 --lines --certificates proofs"
    })
final class SweepCommand extends Subcommand {
  private static final int LINE_STEPS = 50;
  private static final int MAP_STEPS = 16;
  private static final int MOST_LINE_STEPS = 10_000;
  private static final int MOST_MAP_STEPS = 200;

  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=FROM:TO",
      description = "A parameter and its range. Give it twice for a map.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Start from at least N steps along each range (default: 50; for a map, 16).")
  private @Nullable Integer steps;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the verdicts here.")
  private @Nullable Path plot;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with the picture.")
  private @Nullable Path page;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write the proof for each tested value into this folder.")
  private @Nullable Path certificates;

  @Option(
      names = "--lines",
      description = "Print a JSON line for each value as it is decided, in place of the summary.")
  private boolean lines;

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    if (lines && json()) {
      throw new InputException("--lines and --json both claim stdout; choose one");
    }
    List<Path> inputs = model.inputs(file);
    Outputs outputs = new Outputs(inputs);
    outputs.reserve(plot, "svg");
    outputs.reserve(page, "html");
    ModelTemplate template = model.template(file);
    List<SweepAxis> axes = axes(template.parameters());
    int count = steps(axes.size());
    Optional<CertificateFolder> folder =
        certificates == null
            ? Optional.empty()
            : Optional.of(CertificateFolder.create(certificates, outputs.all()));
    Sweep sweep;
    SweepTester tester;
    try (StudyOutput output =
        new StudyOutput(
            out(),
            err(),
            StudyOutput.stderrIsTerminal(),
            () ->
                axes.size() == 1
                    ? OptionalLong.empty()
                    : OptionalLong.of(Sweep.grid(axes, count).size()))) {
      tester = new SweepTester(template, axes, search.options(), folder, output, lines);
      sweep = Sweep.run(axes, count, tester);
    }
    show(new SweepReport(tester.name().orElse(file.toString()), sweep));
    return tester.exit();
  }

  private void show(SweepReport report) throws InputException {
    if (json()) {
      printJson(report.json());
    } else if (!lines) {
      out().print(report.text());
    }
    if (plot != null) {
      OutputFiles.write(plot, SweepPlot.of(report).svg());
    }
    if (page != null) {
      OutputFiles.write(page, SweepPage.of(report));
    }
  }

  private List<SweepAxis> axes(List<String> parameters) throws InputException {
    if (ranges.size() > 2) {
      throw new InputException("--vary may be given once or twice");
    }
    List<SweepAxis> axes = new ArrayList<>();
    for (String range : ranges) {
      SweepAxis axis;
      try {
        axis = SweepAxis.parse(range);
      } catch (IllegalArgumentException e) {
        throw new InputException("--vary " + range + ": " + e.getMessage());
      }
      if (!parameters.contains(axis.name())) {
        throw new InputException(
            "%s: --vary: no parameter is named '%s'; the model has %s"
                .formatted(
                    file, axis.name(), parameters.isEmpty() ? "none" : Words.list(parameters)));
      }
      if (axes.stream().anyMatch(other -> other.name().equals(axis.name()))) {
        throw new InputException("--vary names " + axis.name() + " twice");
      }
      axes.add(axis);
    }
    return axes;
  }

  private int steps(int dimensions) throws InputException {
    int most = dimensions == 1 ? MOST_LINE_STEPS : MOST_MAP_STEPS;
    if (steps != null && (steps < 1 || steps > most)) {
      throw new InputException("--steps must be from 1 to " + most);
    }
    return steps != null ? steps : dimensions == 1 ? LINE_STEPS : MAP_STEPS;
  }
}
