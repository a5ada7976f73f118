package org.smallgain.search.polynomial;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.smallgain.exact.Monomial;
import org.smallgain.exact.Polynomial;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.PolynomialLyapunov;
import org.smallgain.proof.PolynomialLyapunov.Squares;
import org.smallgain.proof.PolynomialLyapunov.Term;
import org.smallgain.proof.ShareDynamics;
import org.smallgain.search.polynomial.SemidefiniteSolver.Solution;

/**
 * The identity {@code V' + ε |u|² + Σ (product of shares) (sum of squares) = 0} as a semidefinite
 * program, with one equation for each monomial. The products are those of distinct shares whose
 * number has the parity of the degree of V'; the others add nothing, as the shares sum to 1.
 */
final class LyapunovProgram {
  /** ε is at least this many times the margin, which saves a digit in rounding. */
  private static final Rational SLACK = Rational.of(10);

  private final List<Rational> equilibrium;
  private final Units units;
  private final Map<Monomial, Integer> equations = new HashMap<>();
  private final List<Monomial> terms;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Column> free = new ArrayList<>();

  private record Shape(List<Integer> shares, List<Monomial> basis) {}

  /** The program for P of this degree, about a saturated equilibrium. */
  LyapunovProgram(LotkaVolterra model, List<Rational> equilibrium, Units units, int degree) {
    this.equilibrium = equilibrium;
    this.units = units;
    int n = model.size();
    ShareDynamics dynamics = new ShareDynamics(model, equilibrium, units.scale());
    // Only the share of a species with a negative growth rate may add a linear term to −V'.
    List<Integer> declining =
        IntStream.rangeClosed(1, n)
            .filter(i -> model.growthAt(i - 1, equilibrium).signum() < 0)
            .boxed()
            .toList();
    for (int count = degree % 2; count <= Math.min(degree + 2, n + 1); count += 2) {
      for (List<Integer> shares : rising(0, n, count, 1)) {
        int lowest = shares.stream().anyMatch(declining::contains) ? 0 : 1;
        List<Monomial> basis = monomials(n, lowest, (degree + 2 - count) / 2);
        if (!basis.isEmpty()) {
          shapes.add(new Shape(shares, basis));
          blocks.add(gram(dynamics.product(shares), basis));
        }
      }
    }
    for (int i = 0; i <= n; i++) {
      blocks.add(Block.scalar(rate(dynamics.rateOfVolterraTerm(i))));
    }
    Polynomial.Sum slack = new Polynomial.Sum();
    IntStream.rangeClosed(1, n).forEach(i -> slack.add(SLACK, Monomial.power(i, 2)));
    declining.forEach(i -> slack.add(SLACK, Monomial.power(i, 1)));
    blocks.add(Block.scalar(column(slack.total(), Monomial.ONE)));
    terms = monomials(n, 2, degree);
    for (Monomial term : terms) {
      free.add(rate(dynamics.rateOf(Polynomial.of(Rational.ONE, term))));
    }
  }

  Optional<Solution> solve() {
    return SemidefiniteSolver.solve(equations.size(), blocks, free);
  }

  /**
   * A solution in short decimals. The term {@code ε |u|²} is left out: it becomes the remainder,
   * which must outweigh all that the rounding changes.
   */
  PolynomialLyapunov rounded(Solution solution, int places) {
    List<Rational> weights =
        solution.matrices().subList(shapes.size(), blocks.size() - 1).stream()
            .map(weight -> decimal(weight.get(0), places).multiply(units.time()))
            .toList();
    List<Term> polynomial = new ArrayList<>();
    for (int j = 0; j < terms.size(); j++) {
      Rational coefficient = decimal(solution.free().get(j), places).multiply(units.time());
      polynomial.add(new Term(terms.get(j).variables(), coefficient));
    }
    List<Squares> squares =
        IntStream.range(0, shapes.size())
            .mapToObj(b -> squares(shapes.get(b), solution.matrices().get(b), places))
            .flatMap(Optional::stream)
            .toList();
    return new PolynomialLyapunov(equilibrium, units.scale(), weights, polynomial, squares);
  }

  /** The columns of a Gram matrix's factor. All is listed backwards, to put the zeros last. */
  private static Optional<Squares> squares(Shape shape, DMatrixRMaj gram, int places) {
    return Cholesky.of(gram)
        .map(
            factor -> {
              List<List<Integer>> monomials = new ArrayList<>();
              List<List<Rational>> rows = new ArrayList<>();
              for (int k = gram.numRows - 1; k >= 0; k--) {
                monomials.add(shape.basis().get(k).variables());
                List<Rational> row = new ArrayList<>();
                for (int i = gram.numRows - 1; i >= k; i--) {
                  row.add(decimal(factor.lower().get(i, k), places));
                }
                rows.add(row);
              }
              return new Squares(shape.shares(), monomials, rows);
            });
  }

  private static Rational decimal(double value, int places) {
    return Rational.of(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private Block gram(Polynomial multiplier, List<Monomial> basis) {
    Map<Monomial, Integer> groups = new HashMap<>();
    List<Column> columns = new ArrayList<>();
    int[][] group = new int[basis.size()][basis.size()];
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j < basis.size(); j++) {
        Monomial product = basis.get(i).multiply(basis.get(j));
        group[i][j] = groups.computeIfAbsent(product, key -> columns.size());
        if (group[i][j] == columns.size()) {
          columns.add(column(multiplier, product));
        }
      }
    }
    return new Block(group, columns);
  }

  /** The coefficients of a rate of change, in the program's unit of time. */
  private Column rate(Polynomial rate) {
    return column(new Polynomial.Sum().add(units.time(), rate).total(), Monomial.ONE);
  }

  /** The coefficients of {@code polynomial × shift}. A new monomial gets an equation. */
  private Column column(Polynomial polynomial, Monomial shift) {
    int[] rows =
        polynomial.terms().keySet().stream()
            .mapToInt(m -> equations.computeIfAbsent(m.multiply(shift), key -> equations.size()))
            .toArray();
    return new Column(
        rows, polynomial.terms().values().stream().mapToDouble(Rational::doubleValue).toArray());
  }

  private static List<Monomial> monomials(int n, int lowest, int highest) {
    return IntStream.rangeClosed(lowest, highest)
        .boxed()
        .flatMap(degree -> rising(1, n, degree, 0).stream())
        .map(Monomial::of)
        .toList();
  }

  /** All lists of this length, from first to last, whose entries rise by at least the gap. */
  private static List<List<Integer>> rising(int first, int last, int length, int gap) {
    if (length == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> lists = new ArrayList<>();
    for (int head = first; head <= last; head++) {
      for (List<Integer> tail : rising(head + gap, last, length - 1, gap)) {
        List<Integer> list = new ArrayList<>(List.of(head));
        list.addAll(tail);
        lists.add(list);
      }
    }
    return lists;
  }
}
