package org.smallgain.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;

/** The right-hand sides of a model of either kind as formulas, with their exact derivatives. */
public final class VectorField {
  /** The most species that {@link #of} takes. */
  public static final int MOST_SPECIES = 24;

  private final List<String> species;
  private final Expansion expansion;
  private final List<Formula> rates;
  private final List<List<Formula>> jacobian;

  private VectorField(Model model) {
    species = model.species();
    expansion = new Expansion(species);
    rates =
        model instanceof EquationModel typed
            ? typed.equations().stream().map(expansion::of).toList()
            : IntStream.range(0, size()).mapToObj(i -> rate((LotkaVolterra) model, i)).toList();
    jacobian =
        rates.stream()
            .map(rate -> IntStream.range(0, size()).mapToObj(rate::derivative).toList())
            .toList();
  }

  /**
   * The field of a model.
   *
   * @throws ExpressionException if it is too large, divides by zero, or has no growth rates
   */
  public static VectorField of(Model model) {
    if (model.species().size() > MOST_SPECIES) {
      throw new ExpressionException("the model has more than " + MOST_SPECIES + " species");
    }
    if (model instanceof ModelFamily) {
      throw new ExpressionException("the model's coefficients are uncertain");
    }
    if (model instanceof LotkaVolterra linear && linear.growth().isEmpty()) {
      throw new ExpressionException("the model has no growth rates");
    }
    return new VectorField(model);
  }

  private static Formula rate(LotkaVolterra model, int i) {
    Formula growth = Formula.of(model.rates().get(i));
    Matrix.Row row = model.interactions().row(i);
    for (int k = 0; k < row.count(); k++) {
      growth = growth.add(Formula.species(row.column(k)).multiply(row.value(k)));
    }
    return growth.multiply(Formula.species(i));
  }

  public List<String> species() {
    return species;
  }

  public int size() {
    return species.size();
  }

  /** The right-hand side of one species' equation. */
  public Formula rate(int i) {
    return rates.get(i);
  }

  /** The same for each individual. */
  public Formula perCapita(int i) {
    return rate(i).divide(Formula.species(i));
  }

  /** The derivative of rate i with respect to species j. */
  public Formula jacobian(int i, int j) {
    return jacobian.get(i).get(j);
  }

  /**
   * A divisor, or an argument of a logarithm or root, that may be out of bounds somewhere in the
   * open orthant. If there is none, the field is real-analytic there.
   */
  public Optional<Expression> doubtfulPart() {
    return expansion.doubtfulPart();
  }

  /** True only if the field is continuous around the box, within the closed orthant. */
  public boolean isContinuousNear(Interval[] box) {
    return expansion.isDefinedNear(box) && rates.stream().allMatch(f -> f.isContinuousNear(box));
  }

  /** True only if its first derivatives are continuous there too. */
  public boolean isSmoothNear(Interval[] box) {
    return isContinuousNear(box)
        && jacobian.stream().flatMap(List::stream).allMatch(f -> f.isContinuousNear(box));
  }
}
