package org.smallgain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.report.TrajectoryReport;
import org.smallgain.report.Words;
import org.smallgain.report.plot.TrajectoryPlot;
import org.smallgain.simulation.Integration;
import org.smallgain.simulation.LogField;
import org.smallgain.simulation.Scenario;
import org.smallgain.simulation.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Compute a trajectory, as CSV or a plot. It illustrates, and proves nothing.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain simulate model.yaml > trajectory.csv",
      "  smallgain simulate model.yaml --from 1,2,3 --until 50 --plot trajectory.svg"
    })
final class SimulateCommand extends Subcommand {
  private static final long WORK = 5_000_000_000L;
  private static final int USUAL_POINTS = 501;
  private static final int MOST_VALUES = 20_000_000;
  private static final int MOST_POINTS = 1_000_001;

  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(
      names = "--from",
      split = ",",
      paramLabel = "X",
      description =
          "The abundances at time 0, in the model's order, or one for all. By default, a start on"
              + " the model's own scale.")
  private List<Double> from = new ArrayList<>();

  @Option(
      names = "--until",
      paramLabel = "T",
      description = "The last time. By default, long enough to settle or to oscillate.")
  private @Nullable Double until;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many equally spaced times to give (default: 501).")
  private @Nullable Integer points;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Draw the trajectory here, in place of printing CSV.")
  private @Nullable Path plot;

  @Mixin private final ModelOptions options = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    new Outputs(options.inputs(file)).reserve(plot, "svg");
    if (until != null && !(until >= 1e-100 && until <= 1e100)) {
      throw new InputException("--until must be a positive time, from 1e-100 to 1e100");
    }
    Model model = options.read(file);
    if (model instanceof LotkaVolterra community && community.growth().isEmpty()) {
      throw new InputException(file + ": a simulation needs growth rates; give them with --growth");
    }
    Trajectory path = simulate(model, start(model));
    if (plot != null) {
      OutputFiles.write(
          plot, TrajectoryPlot.of(model, path, "trajectory", "of " + model.name()).svg());
    }
    if (json()) {
      printJson(TrajectoryReport.json(model, path));
    } else if (plot == null) {
      TrajectoryReport.csv(model, path, line -> out().print(line + "\n"));
    }
    TrajectoryReport.warning(model, path).map(Words::printable).ifPresent(err()::println);
    return switch (path.ending()) {
      case COMPLETE -> Exit.YES;
      case BLOW_UP, REACHED_ZERO, UNDEFINED -> Exit.NO;
      case GAVE_UP -> Exit.UNDECIDED;
    };
  }

  /** Species that start at zero stay there, so they are left out and then put back. */
  private Trajectory simulate(Model model, double[] start) throws InputException {
    int[] present = IntStream.range(0, start.length).filter(i -> start[i] > 0).toArray();
    LogField field =
        new LogField(
            model instanceof LotkaVolterra community ? community.restrict(present) : model);
    double[] positive = Arrays.stream(start).filter(x -> x > 0).toArray();
    int intervals = points(start.length) - 1;
    double time = until != null ? until : Scenario.duration(field, positive, WORK);
    return Integration.of(field, positive, time, intervals, WORK).among(present, start.length);
  }

  private int points(int species) throws InputException {
    int most = Math.min(MOST_POINTS, MOST_VALUES / species);
    if (points != null && (points < 2 || points > most)) {
      throw new InputException("--points must be from 2 to " + most + " for this model");
    }
    return points != null ? points : Math.min(USUAL_POINTS, most / 4 + 1);
  }

  private double[] start(Model model) throws InputException {
    List<String> species = model.species();
    if (from.isEmpty()) {
      return Scenario.start(model);
    }
    if (from.size() != 1 && from.size() != species.size()) {
      throw new InputException(
          "--from has %s values, but %s has %s species: %s"
              .formatted(from.size(), file, species.size(), Words.list(species)));
    }
    double[] start = new double[species.size()];
    for (int i = 0; i < start.length; i++) {
      start[i] = from.get(i % from.size());
      if (start[i] == 0 && !(model instanceof LotkaVolterra)) {
        throw new InputException(
            "--from: in a model of equations, %s cannot start at 0; give it a small value, or use --without"
                .formatted(species.get(i)));
      }
      if (start[i] != 0 && !(start[i] >= 1e-90 && start[i] <= 1e90)) {
        throw new InputException(
            "--from: the abundance of %s must be 0, or from 1e-90 to 1e90"
                .formatted(species.get(i)));
      }
    }
    if (Arrays.stream(start).allMatch(x -> x == 0)) {
      throw new InputException("--from: some species must be present");
    }
    return start;
  }
}
