package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.smallgain.Result;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.proof.Facts;
import org.smallgain.search.smallgain.Decomposition;
import org.smallgain.simulation.Integration;
import org.smallgain.simulation.LogField;
import org.smallgain.simulation.Scenario;
import org.smallgain.simulation.Trajectory;

/** Chooses the pictures for a result. For a family of models, they show its centre. */
public final class Figures {
  /** Past this many species, a picture would cost more than the proof. */
  public static final int MOST_SPECIES = 500;

  private static final long WORK = 200_000_000;
  private static final int INTERVALS = 400;

  private Figures() {}

  public static List<Figure> of(Result result) {
    Model model = Models.centre(result.model());
    Facts facts = result.proof().facts();
    List<Figure> figures = new ArrayList<>();
    int n = model.species().size();
    if (n > MOST_SPECIES) {
      return model instanceof LotkaVolterra community
          ? List.of(MatrixPlot.ofFirst(community))
          : List.of();
    }
    Web web = Web.of(model, facts);
    if (WebPlot.isLegible(web)) {
      figures.add(WebPlot.of(web));
    }
    if (web.isDense() || !WebPlot.isLegible(web)) {
      figures.add(MatrixPlot.of(web));
    }
    if (model instanceof LotkaVolterra community) {
      if (community.growth().isEmpty()) {
        return figures;
      }
      figures.addAll(SmallGainPlots.of(Decomposition.of(community, web.split())));
    }
    Landmarks landmarks = Landmarks.of(result.proof());
    LogField field = new LogField(model);
    List<Trajectory> paths = new ArrayList<>();
    for (Landmarks.Start start : landmarks.starts()) {
      double until = Scenario.duration(field, start.abundances(), WORK);
      paths.add(Integration.of(field, start.abundances(), until, INTERVALS, WORK));
      String name = "trajectories" + (paths.size() == 1 ? "" : "-" + paths.size());
      figures.add(TrajectoryPlot.of(model, paths.get(paths.size() - 1), name, start.words()));
    }
    if (n == 2) {
      figures.add(new PhasePortrait(facts, landmarks, paths).figure());
    }
    return figures;
  }
}
