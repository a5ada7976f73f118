package org.smallgain.proof;

import java.util.ArrayList;
import java.util.List;
import org.smallgain.model.Model;

/** The checker. An instance is a sequence of steps that have all passed; there is no other kind. */
public final class Proof {
  /** The most steps in a proof. Each keeps its facts, so memory needs a limit. */
  static final int MOST_STEPS = 1_000;

  private final Facts facts;
  private final List<Link> links;

  /** A step that passed, with the facts on either side of it. */
  public record Link(Step step, Facts before, Facts after) {}

  private Proof(Facts facts, List<Link> links) {
    this.facts = facts;
    this.links = List.copyOf(links);
  }

  /** The proof of nothing yet. */
  public static Proof about(Model model) {
    if (model.species().isEmpty()) {
      throw new IllegalArgumentException("the model has no species");
    }
    return new Proof(new Facts(model), List.of());
  }

  /**
   * Checks every step of a certificate, and then its claim.
   *
   * @throws Rejection naming the step and the obligation that fail
   */
  public static Proof check(Certificate certificate) {
    Proof proof = about(certificate.model());
    for (Step step : certificate.steps()) {
      proof = proof.then(step);
    }
    try {
      certificate.claim().check(proof.facts);
    } catch (Rejection rejection) {
      throw rejection.within("the claim");
    }
    return proof;
  }

  /**
   * This proof and one more step.
   *
   * @throws Rejection naming the step and the obligation that fail
   */
  public Proof then(Step step) {
    try {
      Obligations.require(links.size() < MOST_STEPS, "size", "the proof has too many steps");
      Facts after = step.check(facts);
      List<Link> longer = new ArrayList<>(links);
      longer.add(new Link(step, facts, after));
      return new Proof(after, longer);
    } catch (Rejection rejection) {
      throw rejection.within("step " + (links.size() + 1) + " (" + step.rule() + ")");
    }
  }

  /** This proof without the steps that returned their facts as they found them. */
  public Proof trimmed() {
    return new Proof(
        facts, links.stream().filter(link -> !link.after.equals(link.before)).toList());
  }

  public Facts facts() {
    return facts;
  }

  public List<Link> links() {
    return links;
  }

  /** The certificate that claims all of this proof's facts. */
  public Certificate certificate() {
    return new Certificate(facts.model(), Claim.of(facts), links.stream().map(Link::step).toList());
  }
}
