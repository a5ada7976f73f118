package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Integers;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Routh;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.BoundaryCycle;
import org.smallgain.proof.FailingGrowth;
import org.smallgain.proof.FailingMember;
import org.smallgain.proof.Location;
import org.smallgain.proof.Proof;
import org.smallgain.proof.RefutationStep;
import org.smallgain.proof.Step;
import org.smallgain.proof.UnstableEquilibrium;

/** Says what a checked {@link RefutationStep} means for the community. */
final class RefutationStory {
  private static final int LARGEST_ROUTH = 12;

  private RefutationStory() {}

  static Telling tell(RefutationStep step, Model about) {
    LotkaVolterra model = (LotkaVolterra) Models.centre(about);
    if (step instanceof FailingMember member) {
      return failing(member, model);
    }
    if (step instanceof AlternativeStates states) {
      return alternatives(states, model);
    }
    if (step instanceof UnstableEquilibrium unstable) {
      return unstable(unstable, model);
    }
    if (step instanceof BlowUp blowUp) {
      List<String> names = present(blowUp.direction().values(), model);
      return new Telling(
          "From some starts, these species grow without bound: " + Words.list(names) + ".",
          List.of(
              "At high densities in the proportions %s, they all gain, and faster than any other."
                  .formatted(state(blowUp.direction().saturated(BlowUp.atInfinity(model)), model))),
          Map.of("unbounded", names));
    }
    if (step instanceof AlwaysGrowing growing) {
      List<String> names = present(growing.p(), model);
      return new Telling(
          "Among these species, some grow without bound from every start: "
              + Words.list(names)
              + (othersMayExplode(growing, model) ? " (unless another blows up first)." : "."),
          List.of(
              "Their growth rates, weighted by p = %s, have a positive sum in every state."
                  .formatted(CommunityStory.vector(growing.p()))),
          Map.of("unbounded", names));
    }
    if (step instanceof BoundaryCycle cycle) {
      return cycle(cycle, model);
    }
    if (step instanceof FailingGrowth failing) {
      return failing(failing, model);
    }
    return Telling.of(
        "The community never settles: every equilibrium can be invaded by an absent species.");
  }

  /**
   * Only a positive effect can drive a species to infinity in finite time, and so stop the clock.
   */
  private static boolean othersMayExplode(AlwaysGrowing step, LotkaVolterra model) {
    return IntStream.range(0, model.size())
        .filter(i -> step.p().get(i).isZero())
        .mapToObj(model.interactions()::row)
        .anyMatch(row -> IntStream.range(0, row.count()).anyMatch(k -> row.value(k).signum() > 0));
  }

  private static Telling alternatives(AlternativeStates step, LotkaVolterra model) {
    List<Location> both = List.of(step.first(), step.second());
    List<Optional<Boolean>> stable = both.stream().map(state -> isStable(state, model)).toList();
    List<String> first = present(step.first().values(), model);
    List<String> second = present(step.second().values(), model);
    String sentence =
        first.equals(second)
            ? "There are two alternative states on a whole line of equilibria of %s, so the outcome"
                    .formatted(Words.set(first))
                + " depends on the start."
            : "There are two alternative %sstates: %s and %s, so the outcome depends on the start."
                .formatted(
                    stable.stream().allMatch(s -> s.orElse(false)) ? "stable " : "",
                    Words.set(first),
                    Words.set(second));
    List<String> details = new ArrayList<>();
    details.add("No absent species can invade either, so each attracts some start:");
    List<Map<String, Object>> states = new ArrayList<>();
    for (int k = 0; k < both.size(); k++) {
      List<Range> point = both.get(k).saturated(model);
      details.add(state(point, model) + (stable.get(k).orElse(false) ? " (stable)" : ""));
      states.add(EquationStory.json(model.species(), point));
    }
    return new Telling(sentence, details, Json.object("states", states, "linearlyStable", stable));
  }

  /** Routh's exact test, where it is cheap. */
  private static Optional<Boolean> isStable(Location state, LotkaVolterra model) {
    int[] support = state.support();
    if (!state.exact() || support.length > LARGEST_ROUTH) {
      return Optional.empty();
    }
    Rational[][] jacobian =
        model
            .interactions()
            .principal(support)
            .map((i, j, value) -> value.multiply(state.values().get(support[j])))
            .toArray();
    return Integers.work(jacobian) > Integers.MOST_WORK
        ? Optional.empty()
        : Optional.of(Routh.isHurwitz(jacobian));
  }

  private static Telling unstable(UnstableEquilibrium step, LotkaVolterra model) {
    Location at = step.equilibrium();
    List<Range> point = at.saturated(model);
    return new Telling(
        "The equilibrium is unstable: only %s could attract every start, and some small disturbances of it grow."
            .formatted(Words.set(present(at.values(), model))),
        List.of(
            "At %s, some disturbance grows at a rate of at least %s (%s)."
                .formatted(
                    state(point, model),
                    step.rate(),
                    step.inertia().isPresent() ? "inertia witness" : "Routh-Hurwitz")),
        Map.of("states", List.of(EquationStory.json(model.species(), point))));
  }

  private static Telling cycle(BoundaryCycle step, LotkaVolterra model) {
    List<String> names = present(step.p(), model);
    return new Telling(
        "From some starts the community never settles: it is drawn toward losing one or another of %s, but what is left can always be invaded."
            .formatted(Words.list(names)),
        List.of(
            "The product of the abundances to the powers p = %s tends to zero near the boundary,"
                    .formatted(CommunityStory.vector(step.p()))
                + " where every equilibrium can be invaded: a heteroclinic cycle, or the like."),
        Map.of("cycle", names));
  }

  private static Telling failing(FailingGrowth step, LotkaVolterra model) {
    Telling inner =
        step.refutation() instanceof RefutationStep refutation
            ? tell(refutation, model.withGrowth(step.growth()))
            : Telling.of("Rule " + step.refutation().rule() + " refutes them.");
    List<String> details = new ArrayList<>(List.of(inner.sentence()));
    details.addAll(inner.details());
    Map<String, Object> data =
        Json.object(
            "growth", Json.bySpecies(model.species(), i -> step.growth().get(i).doubleValue()));
    data.putAll(inner.data());
    return new Telling(
        "It fails for some growth rates, such as r = " + CommunityStory.vector(step.growth()) + ".",
        details,
        data);
  }

  private static Telling failing(FailingMember step, LotkaVolterra centre) {
    Proof proof = Proof.about(step.member(centre));
    for (Step inner : step.steps()) {
      proof = proof.then(inner);
    }
    Story story = Story.of(proof);
    List<String> details = new ArrayList<>();
    step.shifts()
        .ifPresent(shifts -> details.add("The certificate gives the shift of each coefficient."));
    story.tellings().forEach(telling -> details.addAll(telling.details()));
    return new Telling(
        (step.shifts().isEmpty()
                ? "The model as given fails already. "
                : "One model in that range fails. ")
            + story.reason(),
        details,
        Map.of("asGiven", step.shifts().isEmpty()));
  }

  private static List<String> present(List<Rational> values, Model model) {
    return IntStream.range(0, values.size())
        .filter(i -> !values.get(i).isZero())
        .mapToObj(model.species()::get)
        .toList();
  }

  /** The checker's enclosure is shown, since it does not vouch for a location's own values. */
  private static String state(List<Range> point, Model model) {
    return Words.set(
        IntStream.range(0, point.size())
            .filter(i -> point.get(i).lower().signum() > 0)
            .mapToObj(i -> model.species().get(i) + " = " + Words.enclosed(point.get(i)))
            .toList());
  }
}
