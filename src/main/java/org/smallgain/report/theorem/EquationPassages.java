package org.smallgain.report.theorem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.FormulaWriter;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Model;
import org.smallgain.model.VectorField;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.BoundaryExit;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Dulac;
import org.smallgain.proof.EquationStep;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Gause;
import org.smallgain.proof.GauseCycle;
import org.smallgain.proof.GausePermanence;
import org.smallgain.proof.HsuLyapunov;
import org.smallgain.proof.LocalGraph;
import org.smallgain.proof.PhaseLine;
import org.smallgain.proof.PredatorFree;
import org.smallgain.proof.QuadraticRegion;
import org.smallgain.proof.RepellingPolygon;
import org.smallgain.proof.RivalSteadyStates;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.UnstableSteadyState;
import org.smallgain.proof.VolterraGlobal;
import org.smallgain.proof.VolterraRegion;

/** The numbers and functions of the steps about general equations. */
final class EquationPassages {
  private EquationPassages() {}

  static Passage fill(Passage passage, EquationStep step, Facts after) {
    Model model = after.model();
    Tabulation table = Tabulation.ofAll(model);
    if (step instanceof HsuLyapunov hsu) {
      return passage.insert("gause", gause(model, hsu.hypotheses(), Optional.of(hsu.threshold())));
    }
    if (step instanceof Dulac dulac) {
      return passage
          .with("beta", Tex.number(dulac.beta()))
          .insert("gause", gause(model, dulac.hypotheses(), Optional.of(dulac.threshold())));
    }
    if (step instanceof GauseCycle cycle) {
      return passage.insert(
          "gause", gause(model, cycle.hypotheses(), Optional.of(cycle.threshold())));
    }
    if (step instanceof GausePermanence both) {
      return passage.insert(
          "gause", gause(model, both.hypotheses(), Optional.of(both.threshold())));
    }
    if (step instanceof PredatorFree free) {
      return passage.insert("gause", gause(model, free.hypotheses(), Optional.empty()));
    }
    if (step instanceof PhaseLine line) {
      return passage.with("equilibrium", Tex.number(line.equilibrium()));
    }
    if (step instanceof VolterraGlobal global) {
      return passage
          .when("neutral", after.conclusion() == Conclusion.NEUTRAL)
          .table(table.ranges("x^*_i", global.equilibrium()).numbers("c_i", global.weights()));
    }
    if (step instanceof AttractionRegion region) {
      return region(passage, region, table);
    }
    return steadyStates(passage, step, model, table);
  }

  private static Passage steadyStates(
      Passage passage, EquationStep step, Model model, Tabulation table) {
    if (step instanceof StableSteadyState stable) {
      return passage.table(
          table.ranges("e_i", stable.equilibrium()).matrix("P", entries(stable.matrix())));
    }
    if (step instanceof LocalGraph local) {
      return passage.table(
          table.ranges("e_i", local.equilibrium()).numbers("c_i", local.weights()));
    }
    if (step instanceof UnstableSteadyState unstable) {
      table.ranges("e_i", unstable.equilibrium()).numbers("v_i", unstable.direction());
      return passage
          .with("shift", Tex.number(unstable.shift()))
          .table(table.matrix("P", entries(unstable.matrix())));
    }
    if (step instanceof RivalSteadyStates rivals) {
      return passage.table(table.ranges("e_i", rivals.first()).ranges("e'_i", rivals.second()));
    }
    if (step instanceof RepellingPolygon polygon) {
      return passage
          .with("corners", polygon.corners().size())
          .table(table.ranges("e_i", polygon.equilibrium()));
    }
    BoundaryExit exit = (BoundaryExit) step;
    table.numbers("z_i", exit.point());
    exit.survival().ifPresent(state -> table.ranges("e_i", state));
    return passage
        .with("i", model.species().indexOf(exit.species()) + 1)
        .with("order", Tex.number(exit.order()))
        .when("survival", exit.survival().isPresent())
        .table(table);
  }

  private static Passage region(Passage passage, AttractionRegion region, Tabulation table) {
    table.ranges("x^*_i", region.equilibrium());
    if (region instanceof VolterraRegion volterra) {
      table.numbers("c_i", volterra.weights());
    } else {
      table.matrix("P", entries(((QuadraticRegion) region).matrix()));
    }
    table
        .column("\\text{box from}", i -> Tex.number(region.box().get(i).lower()))
        .column("\\text{box to}", i -> Tex.number(region.box().get(i).upper()));
    return passage
        .table(table)
        .insert("region", new Passage("region").with("level", Tex.number(region.level())).blocks());
  }

  private static Matrix.Entries entries(List<List<Rational>> matrix) {
    return (i, j) -> matrix.get(i).get(j);
  }

  private static List<Block> gause(Model model, Gause hypotheses, Optional<Range> threshold) {
    GauseForm form =
        GauseForm.of(VectorField.of(model), model.species().indexOf(hypotheses.prey()))
            .orElseThrow();
    Function<Formula, String> tex =
        formula ->
            Tex.expression(
                FormulaWriter.write(formula, model.species()),
                name -> name.equals(hypotheses.prey()) ? "x" : "y");
    return new Passage("gause")
        .with("prey", form.prey() + 1)
        .with("predator", form.predator() + 1)
        .with("growth", tex.apply(form.growth()))
        .with("response", tex.apply(form.response()))
        .with("predatorGrowth", tex.apply(form.predatorGrowth()))
        .with("capacity", Tex.number(hypotheses.capacity()))
        .with("rare", Tex.number(hypotheses.rare()))
        .with("attack", Tex.number(hypotheses.attack()))
        .with("refuge", Tex.number(hypotheses.refuge()))
        .with("death", Tex.number(hypotheses.death()))
        .when("interior", threshold.isPresent())
        .with("threshold", threshold.map(Tex::number).orElse(""))
        .blocks();
  }
}
