package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.BitSet;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * The equilibrium is stable, and Volterra's function of some of the species is conserved once those
 * that decline there are gone. So it does not attract.
 *
 * @param weights one for each species in the core; none for a forest
 * @param conserved the weights of the conserved function; zero for the species that it leaves out
 */
@Rule("graph-neutral")
public record GraphNeutral(
    List<Rational> weights, List<Rational> equilibrium, List<Rational> conserved)
    implements GraphStep {
  public GraphNeutral {
    weights = List.copyOf(weights);
    equilibrium = List.copyOf(equilibrium);
    conserved = List.copyOf(conserved);
  }

  @Override
  public Facts check(Facts known) {
    Facts stable = GraphObligations.stableAt(known, weights, equilibrium);
    LotkaVolterra model = Obligations.remainingWithGrowth(known);
    List<String> names = model.species();
    Obligations.requireNonNegative(conserved, names, "conserved");
    require(conserved.stream().anyMatch(k -> !k.isZero()), "non-zero", "conserved is all zeros");
    BitSet declining = new BitSet();
    for (int i = 0; i < model.size(); i++) {
      Cancellation.check();
      declining.set(i, model.growthAt(i, equilibrium).signum() < 0);
      require(
          !declining.get(i) || conserved.get(i).isZero(),
          "level",
          "%s declines at the equilibrium",
          names.get(i));
    }
    Matrix a = model.interactions();
    for (int i = 0; i < model.size(); i++) {
      Cancellation.check();
      for (int k = 0; k < a.row(i).count(); k++) {
        int j = a.row(i).column(k);
        Rational term =
            conserved.get(i).multiply(a.get(i, j)).add(conserved.get(j).multiply(a.get(j, i)));
        require(
            term.isZero() || declining.get(i) || declining.get(j),
            "conserved",
            "the effect of %s on %s does not cancel",
            names.get(j),
            names.get(i));
      }
    }
    return stable.neutral(equilibrium.stream().map(Range::of).toList());
  }
}
