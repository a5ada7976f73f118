package org.smallgain.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/** The obligations that many rules share. Each throws a {@link Rejection}. */
final class Obligations {
  private Obligations() {}

  /** Rejects unless the condition holds. The detail is a format for the arguments. */
  static void require(boolean holds, String obligation, String detail, Object... arguments) {
    if (!holds) {
      throw new Rejection(obligation, detail.formatted(arguments));
    }
  }

  /** The whole model, which must be Lotka-Volterra, with or without growth rates. */
  static LotkaVolterra lotkaVolterra(Facts facts) {
    if (facts.model() instanceof LotkaVolterra model) {
      return model;
    }
    throw new Rejection("model", "the rule is for Lotka-Volterra models with exact coefficients");
  }

  /** The whole model, which must be Lotka-Volterra with growth rates. */
  static LotkaVolterra withGrowth(Facts facts) {
    return growing(new ModelFamily(lotkaVolterra(facts), Rational.ZERO)).centre();
  }

  /** The species not yet excluded, of a model that must be Lotka-Volterra. */
  static LotkaVolterra remaining(Facts facts) {
    return lotkaVolterra(facts).restrict(facts.remaining());
  }

  /** The species not yet excluded, of a model that must be Lotka-Volterra with growth rates. */
  static LotkaVolterra remainingWithGrowth(Facts facts) {
    return withGrowth(facts).restrict(facts.remaining());
  }

  /** The whole model as a family. One without uncertainty is the only member of its own. */
  static ModelFamily family(Facts facts) {
    return facts.model() instanceof ModelFamily family
        ? family
        : new ModelFamily(lotkaVolterra(facts), Rational.ZERO);
  }

  /** The species not yet excluded, as a family. */
  static ModelFamily remainingFamily(Facts facts) {
    return family(facts).restrict(facts.remaining());
  }

  /** The same family, which must have growth rates. */
  static ModelFamily growing(ModelFamily family) {
    require(family.centre().growth().isPresent(), "model", "the rule needs growth rates");
    return family;
  }

  static void requireLength(List<?> values, int length, String field) {
    require(
        values.size() == length,
        "shape",
        "%s has %s entries, not %s",
        field,
        values.size(),
        length);
  }

  /** One positive number for each species. */
  static void requirePositive(List<Rational> values, List<String> species, String field) {
    requireLength(values, species.size(), field);
    for (int i = 0; i < values.size(); i++) {
      require(
          values.get(i).signum() > 0,
          "positive",
          "%s is not positive for %s",
          field,
          species.get(i));
    }
  }

  /** One number for each species, none negative. */
  static void requireNonNegative(List<Rational> values, List<String> species, String field) {
    requireLength(values, species.size(), field);
    for (int i = 0; i < values.size(); i++) {
      require(
          values.get(i).signum() >= 0,
          "non-negative",
          "%s is negative for %s",
          field,
          species.get(i));
    }
  }

  /** A non-negative x with {@code r + A x} zero where x is positive, and nowhere positive. */
  static void requireSaturated(LotkaVolterra model, List<Rational> x) {
    requireNonNegative(x, model.species(), "the equilibrium");
    for (int i = 0; i < model.size(); i++) {
      int sign = model.growthAt(i, x).signum();
      String name = model.species().get(i);
      require(sign == 0 || x.get(i).isZero(), "equilibrium", "%s is not at rest", name);
      require(sign <= 0, "saturated", "%s can invade", name);
    }
  }

  /** The position of each name among the species. The names must be known and distinct. */
  static int[] positions(List<String> names, List<String> species) {
    Map<String, Integer> unused = new HashMap<>();
    for (int i = 0; i < species.size(); i++) {
      unused.put(species.get(i), i);
    }
    int[] positions = new int[names.size()];
    for (int k = 0; k < positions.length; k++) {
      Integer position = unused.remove(names.get(k));
      if (position == null) {
        throw new Rejection("species", names.get(k) + " is repeated, or not among the species");
      }
      positions[k] = position;
    }
    return positions;
  }

  /** Those positions as a set. */
  static BitSet positionSet(List<String> names, List<String> species) {
    BitSet set = new BitSet();
    for (int position : positions(names, species)) {
      set.set(position);
    }
    return set;
  }
}
