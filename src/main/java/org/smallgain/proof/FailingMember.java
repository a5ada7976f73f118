package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/**
 * Some member of a family is not globally stable. See {@code proofs/uncertainty.md}.
 *
 * @param shifts the share of its size by which each coefficient is raised: the growth rates, if
 *     there are any, then the non-zero interactions row by row. Without them, the centre is meant.
 * @param steps the proof about that member
 */
@Rule("failing-member")
public record FailingMember(Optional<List<Rational>> shifts, List<Step> steps)
    implements RefutationStep {
  public FailingMember {
    shifts = shifts.map(List::copyOf);
    steps = List.copyOf(steps);
  }

  /** How many shifts a member of this model's family has. */
  public static int coefficients(LotkaVolterra centre) {
    return Math.toIntExact(
        centre.interactions().count() + centre.growth().map(List::size).orElse(0));
  }

  /** The member that so many shifts describe. */
  public LotkaVolterra member(LotkaVolterra centre) {
    if (shifts.isEmpty()) {
      return centre;
    }
    Iterator<Rational> next = shifts.get().iterator();
    return new LotkaVolterra(
        centre.name(),
        centre.species(),
        centre.growth().map(r -> r.stream().map(v -> ModelFamily.moved(v, next.next())).toList()),
        centre.interactions().map((i, j, value) -> ModelFamily.moved(value, next.next())));
  }

  @Override
  public Facts check(Facts known) {
    if (!(known.model() instanceof ModelFamily family)) {
      throw new Rejection("model", "the rule is for models with an uncertainty");
    }
    if (shifts.isPresent()) {
      Obligations.requireLength(shifts.get(), coefficients(family.centre()), "shifts");
      require(
          shifts.get().stream().allMatch(shift -> shift.abs().compareTo(family.share()) <= 0),
          "member",
          "a shift is larger than the uncertainty");
    }
    Proof inner = Proof.about(member(family.centre()));
    for (Step step : steps) {
      inner = inner.then(step);
    }
    Conclusion reached = inner.facts().conclusion();
    require(
        reached == Conclusion.REFUTED || reached == Conclusion.NEUTRAL,
        "refutes",
        "the inner steps refute nothing");
    return known.refuted();
  }
}
