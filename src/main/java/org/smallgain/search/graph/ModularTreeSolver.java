package org.smallgain.search.graph;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph;

/**
 * Solves {@code r + A x = 0} on a forest modulo a prime, and reads the fractions back by Euclid's
 * algorithm. The cost depends on the length of the answer, and not on the pivots on the way or on
 * the conditioning, both of which can grow with every link of a chain.
 */
final class ModularTreeSolver {
  private static final int[] MERSENNE_EXPONENTS = {127, 521, 2203, 4423, 9689};

  /** The most that the species times the squared bits of the prime may come to. */
  private static final double MOST_WORK = 2.5e10;

  /** A residue that stands for no short fraction passes for one about once in 2^20 times. */
  private static final int SPARE_BITS = 10;

  private final LotkaVolterra model;
  private final InteractionGraph forest;
  private final BitSet present;
  private final BigInteger prime;
  private final Map<BigInteger, BigInteger> inverseDenominators = new HashMap<>();

  private ModularTreeSolver(
      LotkaVolterra model, InteractionGraph forest, BitSet present, int exponent) {
    this.model = model;
    this.forest = forest;
    this.present = present;
    this.prime = ONE.shiftLeft(exponent).subtract(ONE);
  }

  /** A candidate for the rest point of these species, which the caller must test. */
  static Optional<List<Rational>> solve(
      LotkaVolterra model, InteractionGraph forest, BitSet present) {
    for (int bits : MERSENNE_EXPONENTS) {
      if ((double) present.cardinality() * bits * bits > MOST_WORK) {
        break;
      }
      Optional<List<Rational>> x = new ModularTreeSolver(model, forest, present, bits).fractions();
      if (x.isPresent()) {
        return x;
      }
    }
    return Optional.empty();
  }

  private Optional<List<Rational>> fractions() {
    List<Rational> x = new ArrayList<>();
    for (BigInteger residue : residues()) {
      Optional<Rational> value = fraction(residue);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      x.add(value.get());
    }
    return Optional.of(x);
  }

  /**
   * Reduces each equation to {@code drive_i + slope_i x_i + a_ip x_p = 0}, p being i's stem. Where
   * the slope is zero, that fixes the stem, and the stem's own equation later gives x_i.
   */
  private BigInteger[] residues() {
    int n = model.size();
    int[] order = Arrays.stream(forest.pruningOrder()).filter(present::get).toArray();
    BigInteger[] drive = new BigInteger[n];
    BigInteger[] slope = new BigInteger[n];
    BigInteger[] gain = new BigInteger[n];
    BigInteger[] x = new BigInteger[n];
    int[] fixedBy = new int[n];
    Arrays.setAll(drive, i -> residue(model.rates().get(i)));
    Arrays.setAll(slope, i -> entry(i, i));
    Arrays.fill(x, ZERO);
    Arrays.fill(fixedBy, InteractionGraph.NONE);
    for (int i : order) {
      Cancellation.check();
      boolean fixed = fixedBy[i] != InteractionGraph.NONE;
      gain[i] = fixed ? ZERO : inverse(slope[i].negate());
      int p = forest.stem(i);
      if (p == InteractionGraph.NONE || !present.get(p)) {
        continue;
      }
      if (fixed || slope[i].signum() != 0) {
        BigInteger onStem = entry(p, i);
        drive[p] = drive[p].add(onStem.multiply(x[i].add(gain[i].multiply(drive[i])))).mod(prime);
        slope[p] = slope[p].add(onStem.multiply(gain[i]).multiply(entry(i, p))).mod(prime);
      } else {
        fixedBy[p] = i;
        x[p] = drive[i].multiply(inverse(entry(i, p).negate())).mod(prime);
      }
    }
    for (int k = order.length - 1; k >= 0; k--) {
      Cancellation.check();
      int i = order[k];
      int p = forest.stem(i);
      BigInteger rest =
          p == InteractionGraph.NONE ? drive[i] : drive[i].add(entry(i, p).multiply(x[p]));
      x[i] = x[i].add(gain[i].multiply(rest)).mod(prime);
      if (fixedBy[i] != InteractionGraph.NONE) {
        BigInteger back = inverse(entry(i, fixedBy[i]).negate());
        x[fixedBy[i]] = rest.add(slope[i].multiply(x[i])).multiply(back).mod(prime);
      }
    }
    return x;
  }

  private BigInteger entry(int i, int j) {
    return residue(model.interactions().get(i, j));
  }

  private BigInteger residue(Rational value) {
    return value
        .numerator()
        .multiply(inverseDenominators.computeIfAbsent(value.denominator(), this::inverse))
        .mod(prime);
  }

  /** Zero for zero, which sets an unknown that nothing determines to zero. */
  private BigInteger inverse(BigInteger value) {
    return value.mod(prime).signum() == 0 ? ZERO : value.modInverse(prime);
  }

  private Optional<Rational> fraction(BigInteger residue) {
    Cancellation.check();
    int longest = prime.bitLength() / 2 - SPARE_BITS;
    BigInteger[] remainders = {prime, residue};
    BigInteger[] factors = {ZERO, ONE};
    while (remainders[1].bitLength() > longest) {
      BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
      remainders = new BigInteger[] {remainders[1], division[1]};
      factors =
          new BigInteger[] {factors[1], factors[0].subtract(division[0].multiply(factors[1]))};
    }
    return factors[1].bitLength() > longest
        ? Optional.empty()
        : Optional.of(Rational.of(remainders[1], factors[1]));
  }
}
