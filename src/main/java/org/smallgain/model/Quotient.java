package org.smallgain.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.smallgain.exact.Rational;

/**
 * A formula over a common denominator.
 *
 * @param numerator it divides by no bracket, though it may by a species
 * @param divisors the factors of the denominator, with repeats; none is zero where the formula is
 *     defined
 */
public record Quotient(Formula numerator, List<Formula> divisors) {
  private static final int MOST_DIVISORS = 200;
  private static final int HIGHEST_DEGREE = 100;

  public static Quotient of(Formula formula) {
    List<Formula> divisors = new ArrayList<>();
    Formula numerator = formula;
    while (true) {
      // The longest goes first, since multiplying it out can bring shorter ones to light.
      Optional<Atom> bracket =
          numerator.terms.keySet().stream()
              .flatMap(p -> p.powers.keySet().stream().filter(a -> p.powerOf(a).signum() < 0))
              .filter(atom -> atom.kind == Atom.Kind.GROUP)
              .max(Comparator.comparingInt(atom -> atom.toString().length()));
      if (bracket.isEmpty()) {
        return new Quotient(numerator, divisors);
      }
      Rational times = Powers.floor(Collections.min(powers(numerator, bracket.get()))).negate();
      Formula.requireSmall(divisors.size() + times.doubleValue() <= MOST_DIVISORS);
      divisors.addAll(Collections.nCopies(times.numerator().intValue(), bracket.get().argument));
      Product factor = Product.of(bracket.get(), times);
      numerator = numerator.sumOver((product, c) -> Formula.term(c, product.times(factor)));
    }
  }

  private static List<Rational> powers(Formula formula, Atom atom) {
    return formula.terms.keySet().stream().map(product -> product.powerOf(atom)).toList();
  }

  public Formula denominator() {
    return divisors.stream().reduce(Formula.ONE, Formula::multiply);
  }

  Optional<Rational> constant() {
    Formula denominator = denominator();
    return Stream.concat(
            Stream.of(Rational.ZERO),
            denominator.terms.entrySet().stream()
                .limit(1)
                .map(
                    t ->
                        numerator
                            .terms
                            .getOrDefault(t.getKey(), Rational.ZERO)
                            .divide(t.getValue())))
        .filter(ratio -> numerator.subtract(denominator.multiply(ratio)).isZero())
        .findFirst();
  }

  /**
   * The positive factor after which each species has the lowest power 0, and each exponential the
   * highest power 0.
   */
  static Formula stripper(Formula formula) {
    TreeSet<Atom> atoms = new TreeSet<>();
    formula.terms.keySet().forEach(product -> atoms.addAll(product.powers.keySet()));
    Product factor = Product.ONE;
    for (Atom atom : atoms) {
      if (atom.isPositive()) {
        List<Rational> powers = powers(formula, atom);
        Rational shared =
            atom.kind == Atom.Kind.SPECIES ? Collections.min(powers) : Collections.max(powers);
        factor = factor.times(Product.of(atom, shared.negate()));
      }
    }
    return Formula.term(Rational.ONE, factor);
  }

  /** The numerator without the positive factor that its terms share. */
  public Formula core() {
    return numerator.multiply(stripper(numerator));
  }

  /** The terms of the core that have a positive coefficient. */
  public Formula gains() {
    return core().sumOver((product, c) -> Formula.term(c.max(Rational.ZERO), product));
  }

  /** The lowest power of a species among the numerator's terms. */
  public Rational lowestPower(int species) {
    return powers(numerator, new Atom(species)).stream().reduce(Rational::min).orElse(Rational.ONE);
  }

  /** The core's coefficients, highest power first, if it is a polynomial in one species. */
  public Optional<List<Rational>> coefficients() {
    Formula core = core();
    List<Rational> coefficients = new ArrayList<>();
    for (Product product : core.terms.keySet()) {
      Rational degree = product.powers.values().stream().reduce(Rational.ZERO, Rational::add);
      if (product.powers.keySet().stream().anyMatch(atom -> atom.kind != Atom.Kind.SPECIES)
          || !degree.isInteger()
          || degree.doubleValue() > HIGHEST_DEGREE) {
        return Optional.empty();
      }
      int k = degree.numerator().intValue();
      coefficients.addAll(
          Collections.nCopies(Math.max(0, k + 1 - coefficients.size()), Rational.ZERO));
      coefficients.set(k, core.terms.getOrDefault(product, Rational.ZERO));
    }
    Collections.reverse(coefficients);
    return Optional.of(coefficients).filter(c -> !c.isEmpty() && core.variables().size() <= 1);
  }
}
