package org.smallgain.report.plot;

import java.util.Arrays;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.Facts;
import org.smallgain.search.graph.GraphStructure;
import org.smallgain.search.smallgain.MetzlerSplit;
import org.smallgain.simulation.LogField;
import org.smallgain.simulation.Scenario;

/**
 * Who affects whom, and what is proved about each species.
 *
 * @param effects the interaction matrix or, for equations, the effects per head at one state
 * @param source a sentence on where the effects come from, if they are not the model's own
 */
record Web(
    Facts facts, Matrix effects, MetzlerSplit split, GraphStructure structure, String source) {
  /** What the checker has accepted about a species. */
  enum Fate {
    PERSISTS("proved to persist", Pen.INK),
    DIES_OUT("proved to die out", Pen.WHITE),
    OPEN("fate not proved", "#c4c4c4");

    final String words;
    final String fill;

    Fate(String words, String fill) {
      this.words = words;
      this.fill = fill;
    }
  }

  static Web of(Model model, Facts facts) {
    if (model instanceof LotkaVolterra community) {
      return of(facts, community.interactions(), "");
    }
    Optional<double[]> interior =
        facts
            .equilibrium()
            .map(Landmarks::middle)
            .filter(x -> Arrays.stream(x).allMatch(v -> v > 0));
    double[] at = interior.orElseGet(() -> Scenario.start(model));
    double[][] slopes = new LogField(model).jacobian(Arrays.stream(at).map(Math::log).toArray());
    Matrix effects = Matrix.of(at.length, (i, j) -> cleaned(slopes[i], j));
    return of(
        facts,
        effects,
        " In this model the effects depend on the state; these are the ones at "
            + (interior.isPresent() ? "the equilibrium." : "the simulator's default start."));
  }

  private static Web of(Facts facts, Matrix effects, String source) {
    return new Web(facts, effects, MetzlerSplit.find(effects), new GraphStructure(effects), source);
  }

  /** A difference quotient, or zero if it is only rounding. */
  private static Rational cleaned(double[] row, int j) {
    double largest = Arrays.stream(row).map(Math::abs).max().orElseThrow();
    return Math.abs(row[j]) > 1e-8 * largest ? Rational.near(row[j]) : Rational.ZERO;
  }

  int size() {
    return effects.size();
  }

  String name(int i) {
    return facts.model().species().get(i);
  }

  Fate fate(int i) {
    return facts.persists(i) ? Fate.PERSISTS : facts.diesOut(i) ? Fate.DIES_OUT : Fate.OPEN;
  }

  /** Whether the species fall into predators and prey, with some of each. */
  boolean isSplit() {
    return split.fits() && split.predators().length > 0 && split.prey().length > 0;
  }

  boolean isPredator(int i) {
    return isSplit() && Arrays.stream(split.predators()).anyMatch(predator -> predator == i);
  }

  boolean isDense() {
    return structure.graph().branches().size() > 2 * size();
  }
}
