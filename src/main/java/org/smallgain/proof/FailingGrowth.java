package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** A model with no growth rates is not globally stable for every r: this r is refuted. */
@Rule("failing-growth")
public record FailingGrowth(List<Rational> growth, Step refutation) implements RefutationStep {
  public FailingGrowth {
    growth = List.copyOf(growth);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.lotkaVolterra(known);
    require(model.growth().isEmpty(), "model", "the model has growth rates of its own");
    Obligations.requireLength(growth, model.size(), "growth");
    Facts inner = refutation.check(new Facts(model.withGrowth(growth)));
    require(inner.conclusion() == Conclusion.REFUTED, "refutes", "the inner step refutes nothing");
    return known.refuted();
  }
}
