package org.smallgain.report.theorem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.BoundaryCycle;
import org.smallgain.proof.Facts;
import org.smallgain.proof.FailingGrowth;
import org.smallgain.proof.FailingMember;
import org.smallgain.proof.Location;
import org.smallgain.proof.Proof;
import org.smallgain.proof.RefutationStep;
import org.smallgain.proof.Step;
import org.smallgain.proof.UnstableEquilibrium;

/** The numbers of the steps that refute a Lotka-Volterra model. */
final class RefutationPassages {
  private RefutationPassages() {}

  static Passage fill(Passage passage, RefutationStep step, Facts before) {
    LotkaVolterra model = (LotkaVolterra) Models.centre(before.model());
    Tabulation table = Tabulation.ofAll(model);
    if (step instanceof AlternativeStates states) {
      return passage.table(
          state(state(table, model, "e", states.first()), model, "e'", states.second()));
    }
    if (step instanceof UnstableEquilibrium unstable) {
      return passage
          .with("rate", Tex.number(unstable.rate()))
          .when("inertia", unstable.inertia().isPresent())
          .insert(
              "witness",
              unstable
                  .inertia()
                  .map(witness -> inertia(model, unstable.equilibrium(), witness))
                  .orElse(List.of()))
          .table(state(table, model, "e", unstable.equilibrium()));
    }
    if (step instanceof BlowUp blowUp) {
      List<Rational> v = blowUp.direction().values();
      return passage.table(
          table.location(
              "v_i",
              blowUp.direction(),
              BlowUp.atInfinity(model),
              i -> model.interactions().row(i).affine(Rational.ZERO, v),
              "(Av)_i"));
    }
    if (step instanceof AlwaysGrowing growing) {
      Matrix columns = model.interactions().transpose();
      return passage
          .with("gain", Tex.derived(Sums.dot(growing.p(), model.rates())))
          .table(
              table
                  .numbers("p_i", growing.p())
                  .derived(
                      "(p^{\\top} A)_i", j -> columns.row(j).affine(Rational.ZERO, growing.p())));
    }
    if (step instanceof BoundaryCycle cycle) {
      return passage
          .with(
              "set",
              Tex.set(
                  IntStream.range(0, model.size())
                      .filter(i -> !cycle.p().get(i).isZero())
                      .toArray()))
          .table(table.numbers("p_i", cycle.p()));
    }
    if (step instanceof FailingGrowth failing) {
      return passage.table(table.numbers("r_i", failing.growth()));
    }
    if (step instanceof FailingMember member) {
      return passage
          .when("centre", member.shifts().isEmpty())
          .insert(
              "equations",
              member.shifts().isEmpty()
                  ? List.of()
                  : ModelStatement.equations(member.member(model)));
    }
    return passage;
  }

  /** The proof that a step holds within it, about one particular model. */
  static Optional<Proof> inner(Proof.Link link) {
    Model centre = Models.centre(link.before().model());
    if (link.step() instanceof FailingGrowth failing) {
      return Optional.of(
          Proof.about(((LotkaVolterra) centre).withGrowth(failing.growth()))
              .then(failing.refutation()));
    }
    if (link.step() instanceof FailingMember member) {
      Proof proof = Proof.about(member.member((LotkaVolterra) centre));
      for (Step step : member.steps()) {
        proof = proof.then(step);
      }
      return Optional.of(proof);
    }
    return Optional.empty();
  }

  private static Tabulation state(
      Tabulation table, LotkaVolterra model, String symbol, Location at) {
    return table.location(
        symbol + "_i", at, model, i -> model.growthAt(i, at.values()), "g_i(" + symbol + ")");
  }

  private static List<Block> inertia(
      Model model, Location at, UnstableEquilibrium.Inertia witness) {
    return new Tabulation(model, at.support())
        .numbers("v_i", witness.v())
        .matrix("P", (i, j) -> witness.p().get(Math.max(i, j)).get(Math.min(i, j)))
        .blocks();
  }
}
