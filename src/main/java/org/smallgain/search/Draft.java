package org.smallgain.search;

import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.Step;

/** A proof in the making. One thread extends it; another may read it when time runs out. */
public final class Draft {
  private volatile Proof proof;
  private String lastRejection = "";

  public Draft(Model model) {
    proof = Proof.about(model);
  }

  public Proof proof() {
    return proof;
  }

  public Facts facts() {
    return proof.facts();
  }

  public Model model() {
    return facts().model();
  }

  public boolean decided() {
    return facts().conclusion() != Conclusion.UNDECIDED;
  }

  /** The species not yet excluded, if the model is Lotka-Volterra. There may be none. */
  public Optional<LotkaVolterra> remaining() {
    return model() instanceof LotkaVolterra whole
        ? Optional.of(whole.restrict(facts().remaining()))
        : Optional.empty();
  }

  /** The same as a family, if the model is one or is Lotka-Volterra. */
  public Optional<ModelFamily> remainingFamily() {
    return model() instanceof ModelFamily whole
        ? Optional.of(whole.restrict(facts().remaining()))
        : remaining().map(model -> new ModelFamily(model, Rational.ZERO));
  }

  /** Hands steps to the checker. All are kept if all pass, and none otherwise. */
  public boolean offer(Step... steps) {
    Cancellation.check();
    try {
      Proof longer = proof;
      for (Step step : steps) {
        longer = longer.then(step);
      }
      proof = longer;
      return true;
    } catch (Rejection rejection) {
      lastRejection = rejection.detail();
      return false;
    }
  }

  /** Why the checker last turned a step down. */
  public String lastRejection() {
    return lastRejection;
  }
}
