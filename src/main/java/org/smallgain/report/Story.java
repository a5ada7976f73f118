package org.smallgain.report;

import java.util.List;
import org.smallgain.proof.CommunityStep;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.EquationStep;
import org.smallgain.proof.GraphStep;
import org.smallgain.proof.PolynomialStep;
import org.smallgain.proof.Proof;

/** A proof in words: one telling for each step, and the sentence that sums them up. */
record Story(List<Telling> tellings, String reason) {
  static Story of(Proof proof) {
    List<Telling> tellings = proof.links().stream().map(Story::tell).toList();
    for (int k = 0; k < tellings.size(); k++) {
      if (proof.links().get(k).after().conclusion() != Conclusion.UNDECIDED) {
        return new Story(tellings, tellings.get(k).sentence());
      }
    }
    return new Story(tellings, "Global stability was neither proved nor refuted.");
  }

  static Telling tell(Proof.Link link) {
    if (link.step() instanceof CommunityStep step) {
      return CommunityStory.tell(step, link.before(), link.after());
    }
    if (link.step() instanceof GraphStep step) {
      return GraphStory.tell(step, link.before(), link.after());
    }
    if (link.step() instanceof PolynomialStep step) {
      return PolynomialStory.tell(step, link.before(), link.after());
    }
    return EquationStory.tell((EquationStep) link.step(), link.before(), link.after());
  }
}
