package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.PolynomialLyapunov.Squares;
import org.smallgain.proof.PolynomialLyapunov.Term;

/** Whether a polynomial step is well formed, and small enough to multiply out. */
final class PolynomialLimits {
  private static final int MOST_SPECIES = 24;
  private static final int HIGHEST_DEGREE = 24;
  private static final int MOST_MONOMIALS = 10_000;
  private static final int MOST_BLOCKS = 2_000;
  private static final int LARGEST_BLOCK = 300;
  private static final int MOST_BITS = 8_192;

  private PolynomialLimits() {}

  static void check(PolynomialLyapunov step, LotkaVolterra model) {
    int n = model.size();
    require(n <= MOST_SPECIES, "size", "more than %s species remain", MOST_SPECIES);
    require(step.squares().size() <= MOST_BLOCKS, "size", "there are too many sums of squares");
    List<Rational> numbers = new ArrayList<>(model.rates());
    for (Rational[] row : model.interactions().toArray()) {
      numbers.addAll(List.of(row));
    }
    List.of(step.equilibrium(), step.scale(), step.weights()).forEach(numbers::addAll);
    for (Term term : step.polynomial()) {
      requireNumbered(term.monomial(), 1, n);
      numbers.add(term.coefficient());
    }
    int degree = step.degree() + 2;
    for (Squares block : step.squares()) {
      int size = block.monomials().size();
      require(size <= LARGEST_BLOCK, "size", "a sum of squares has too many monomials");
      requireNumbered(block.shares(), 0, n);
      degree = Math.max(degree, block.shares().size());
      for (List<Integer> monomial : block.monomials()) {
        requireNumbered(monomial, 1, n);
        degree = Math.max(degree, block.shares().size() + 2 * monomial.size());
      }
      require(block.rows().size() <= size, "shape", "there are more rows than monomials");
      for (List<Rational> row : block.rows()) {
        require(row.size() <= size, "shape", "a row has more entries than there are monomials");
        numbers.addAll(row);
      }
    }
    requireFewMonomials(n, degree);
    requireShort(numbers);
  }

  private static void requireNumbered(List<Integer> indices, int first, int last) {
    for (int i : indices) {
      require(first <= i && i <= last, "index", "%s is not from %s to %s", i, first, last);
    }
  }

  private static void requireFewMonomials(int n, int degree) {
    require(degree <= HIGHEST_DEGREE, "size", "the degree is above %s", HIGHEST_DEGREE);
    long count = 1;
    for (int d = 1; d <= degree; d++) {
      count = count * (n + d) / d;
      require(count <= MOST_MONOMIALS, "size", "degree %s is too high for %s species", degree, n);
    }
  }

  /** Bounding the common denominator keeps long sums of fractions short too. */
  private static void requireShort(List<Rational> numbers) {
    BigInteger common = BigInteger.ONE;
    for (Rational number : numbers) {
      Cancellation.check();
      require(number.bitLength() <= MOST_BITS, "size", "a number is too long");
      BigInteger denominator = number.denominator();
      common = common.multiply(denominator.divide(common.gcd(denominator)));
      require(common.bitLength() <= MOST_BITS, "size", "the common denominator is too long");
    }
  }
}
