package org.smallgain.model;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Rational;

/**
 * A function of the species, multiplied out into a sum of terms, each an exact number times a
 * {@link Product}. Species go by position. An operation gives a formula that is defined, and right,
 * at each point of the open orthant where its operands and the operation are defined.
 *
 * <p>Operations throw {@link ExpressionException} on division by zero, and past the size limits.
 */
public final class Formula {
  private static final int MOST_TERMS = 2_000;
  private static final int MOST_PRODUCTS = 10_000;
  private static final int LONGEST = 200_000;
  private static final int LONGEST_SHORT = 20_000;
  static final int MOST_BITS = 8_000;

  public static final Formula ZERO = new Formula(new TreeMap<>());
  public static final Formula ONE = of(Rational.ONE);

  final SortedMap<Product, Rational> terms;

  /** About how many characters it has, with all brackets written out. */
  private final long length;

  private Formula(SortedMap<Product, Rational> terms) {
    terms.values().removeIf(Rational::isZero);
    this.terms = terms;
    long sum = 0;
    for (Map.Entry<Product, Rational> term : terms.entrySet()) {
      sum += term.getKey().length + term.getValue().bitLength() / 3;
    }
    length = sum;
    requireSmall(length <= LONGEST);
  }

  public static Formula of(Rational value) {
    return term(value, Product.ONE);
  }

  public static Formula species(int position) {
    return term(Rational.ONE, Product.of(new Atom(position), Rational.ONE));
  }

  /** One term, with any bracket that has an exponent of 1 or more multiplied out. */
  static Formula term(Rational coefficient, Product product) {
    for (Atom atom : product.powers.keySet()) {
      if (atom.kind == Atom.Kind.GROUP && product.powerOf(atom).compareTo(Rational.ONE) >= 0) {
        Rational whole = Powers.floor(product.powerOf(atom));
        return term(coefficient, product.times(Product.of(atom, whole.negate())))
            .multiply(Powers.of(atom.argument, whole));
      }
    }
    // Dividing gives lowest terms. The zeros of a decimal such as 1.0 would pile up unmeasured.
    return new Formula(new TreeMap<>(Map.of(product, small(coefficient.divide(Rational.ONE)))));
  }

  static Rational small(Rational number) {
    requireSmall(number.bitLength() <= MOST_BITS);
    return number;
  }

  static void requireSmall(boolean small) {
    if (!small) {
      throw new ExpressionException(ExpressionException.TOO_LARGE);
    }
  }

  /** The sum of what each term is turned into. */
  Formula sumOver(BiFunction<Product, Rational, Formula> image) {
    SortedMap<Product, Rational> sum = new TreeMap<>();
    terms.forEach((product, coefficient) -> image.apply(product, coefficient).addTo(sum));
    return new Formula(sum);
  }

  private void addTo(SortedMap<Product, Rational> sum) {
    Cancellation.check();
    terms.forEach((product, c) -> sum.merge(product, c, (a, b) -> small(a.add(b))));
    requireSmall(sum.size() <= MOST_TERMS);
  }

  public Formula add(Formula other) {
    SortedMap<Product, Rational> sum = new TreeMap<>(terms);
    other.addTo(sum);
    return new Formula(sum);
  }

  public Formula negate() {
    return multiply(Rational.of(-1));
  }

  public Formula subtract(Formula other) {
    return add(other.negate());
  }

  public Formula multiply(Rational factor) {
    return multiply(of(factor));
  }

  public Formula multiply(Formula other) {
    requireSmall(terms.size() * other.terms.size() <= MOST_PRODUCTS);
    return sumOver((p, a) -> other.sumOver((q, b) -> term(a.multiply(b), p.times(q))));
  }

  public Formula divide(Formula other) {
    return multiply(Powers.reciprocal(other));
  }

  /** A power. With a fractional exponent it is right where this formula is positive. */
  public Formula pow(Rational exponent) {
    return Powers.of(this, small(exponent));
  }

  /** The partial derivative with respect to one species. */
  public Formula derivative(int i) {
    return sumOver(
        (product, coefficient) ->
            product.powers.keySet().stream()
                .filter(atom -> atom.variables.contains(i))
                .map(
                    atom ->
                        term(coefficient, product.without(atom))
                            .multiply(atom.derivative(product.powerOf(atom), i)))
                .reduce(ZERO, Formula::add));
  }

  /** This formula with another in place of one species. */
  public Formula at(int i, Formula value) {
    return sumOver(
        (product, coefficient) -> {
          Product rest = product;
          Formula changed = ONE;
          for (Atom atom : product.powers.keySet()) {
            if (atom.variables.contains(i)) {
              rest = rest.without(atom);
              changed = changed.multiply(atom.at(product.powerOf(atom), i, value));
            }
          }
          return changed.multiply(term(coefficient, rest));
        });
  }

  public Formula at(int i, Rational value) {
    return at(i, of(value));
  }

  /** This formula with numbers in place of the species that appear in it. */
  public Formula at(IntFunction<Rational> point) {
    Formula value = this;
    for (int i : variables()) {
      value = value.at(i, point.apply(i));
    }
    return value;
  }

  /** Whether an enclosure is cheap enough to compute on thousands of cells. */
  public boolean isShort() {
    return length <= LONGEST_SHORT;
  }

  /** The positions of the species that appear. */
  public SortedSet<Integer> variables() {
    SortedSet<Integer> positions = new TreeSet<>();
    terms.keySet().forEach(p -> p.powers.keySet().forEach(a -> positions.addAll(a.variables)));
    return positions;
  }

  /** True only if this is zero wherever it is defined. It can miss identities of exp and log. */
  public boolean isZero() {
    return Quotient.of(this).numerator().terms.isEmpty();
  }

  /** The value, if it is evidently one rational number wherever it is defined. */
  public Optional<Rational> constant() {
    return Quotient.of(this).constant();
  }

  /** Holds the value at each point of the box where this formula is defined. */
  public Interval enclose(Interval[] box) {
    Interval sum = Interval.ZERO;
    for (Map.Entry<Product, Rational> term : terms.entrySet()) {
      sum = IntervalFunctions.plus(sum, term.getKey().enclose(Interval.of(term.getValue()), box));
    }
    return sum;
  }

  /** True only if this is defined and continuous around the box, within the closed orthant. */
  public boolean isContinuousNear(Interval[] box) {
    return terms.keySet().stream()
        .flatMap(product -> product.powers.entrySet().stream())
        .allMatch(factor -> factor.getKey().isContinuousNear(factor.getValue(), box));
  }

  /** The terms in full; two formulas with one text are one function. */
  @Override
  public String toString() {
    return terms.toString();
  }
}
