package org.smallgain.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.proof.Witnesses.family;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.model;
import static org.smallgain.testing.Fixtures.vector;
import static org.smallgain.testing.Oracles.cramer;
import static org.smallgain.testing.Oracles.integers;
import static org.smallgain.testing.Oracles.submatrix;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/** The list of rest points, against Cramer's rule on every square subsystem of every face. */
class RestPointsTest {
  private static int[] bits(int mask) {
    return IntStream.range(0, 31).filter(i -> (mask >> i & 1) != 0).toArray();
  }

  /** The matrix B of the shares. */
  private static Rational[][] shares(LotkaVolterra model) {
    int n = model.size();
    return Matrix.of(
            n + 1,
            (i, j) ->
                i == n
                    ? Rational.ZERO
                    : j == n ? model.rates().get(i) : model.interactions().get(i, j))
        .toArray();
  }

  /** {@code G = B z − zᵀB z}. */
  private static List<Rational> rates(Rational[][] b, List<Rational> z) {
    List<Rational> raw = Arrays.stream(b).map(row -> Sums.dot(List.of(row), z)).toList();
    return raw.stream().map(value -> value.subtract(Sums.dot(raw, z))).toList();
  }

  /** Each vertex is fixed by its support, {@code Σz = 1}, and some of the face's equations. */
  private static Set<List<Rational>> vertices(Rational[][] b, int face) {
    int first = Integer.numberOfTrailingZeros(face);
    Rational[][] equations =
        Matrix.of(b.length, (i, j) -> i == first ? Rational.ONE : b[i][j].subtract(b[first][j]))
            .toArray();
    Set<List<Rational>> vertices = new HashSet<>();
    for (int support = face; support > 0; support = (support - 1) & face) {
      for (int rows = face; rows > 0; rows = (rows - 1) & face) {
        int[] present = bits(support);
        if ((rows >> first & 1) != 0 && Integer.bitCount(rows) == present.length) {
          cramer(submatrix(equations, rows, support), vector("1" + " 0".repeat(present.length - 1)))
              .filter(x -> x.stream().allMatch(value -> value.signum() > 0))
              .map(
                  x ->
                      IntStream.range(0, b.length)
                          .map(i -> Arrays.binarySearch(present, i))
                          .mapToObj(k -> k < 0 ? Rational.ZERO : x.get(k))
                          .toList())
              .filter(
                  z ->
                      Arrays.stream(bits(face))
                          .mapToObj(rates(b, z)::get)
                          .allMatch(Rational::isZero))
              .ifPresent(vertices::add);
        }
      }
    }
    return vertices;
  }

  private static boolean isOpen(Set<List<Rational>> vertices, int face) {
    return Arrays.stream(bits(face))
        .allMatch(i -> vertices.stream().anyMatch(z -> !z.get(i).isZero()));
  }

  /** Whether some positive multiple of the exact rates lies in the enclosure. */
  private static boolean fits(Interval[] g, List<Rational> exact) {
    Interval factor = new Interval(Double.MIN_NORMAL, Double.MAX_VALUE);
    for (int i = 0; i < g.length; i++) {
      Interval allowed = exact.get(i).isZero() ? factor : g[i].divide(Interval.of(exact.get(i)));
      if ((exact.get(i).isZero() && !g[i].contains(0))
          || allowed.lo() > factor.hi()
          || allowed.hi() < factor.lo()) {
        return false;
      }
      factor =
          new Interval(Math.max(factor.lo(), allowed.lo()), Math.min(factor.hi(), allowed.hi()));
    }
    return true;
  }

  private static LotkaVolterra sample(Random random, int most) {
    int n = random.nextInt(1, 4);
    Rational[][] both = integers(random, n + 1, n, most);
    return everyGrowth(Matrix.of(n, (i, j) -> both[i][j])).withGrowth(List.of(both[n]));
  }

  @Test
  void theListIsCompleteAndItsRatesAreRight() {
    Random random = new Random(10);
    int continua = 0;
    for (int trial = 0; trial < 120; trial++) {
      LotkaVolterra model = sample(random, 1 + trial % 3);
      Rational[][] b = shares(model);
      List<Face> listed = RestPoints.of(model, true);
      for (int mask = 1; mask < 1 << b.length; mask++) {
        int face = mask;
        Set<List<Rational>> vertices = vertices(b, face);
        List<Face> found = listed.stream().filter(f -> f.mask() == face).toList();
        assertThat(found).as("%s, face %s", model, face).hasSize(isOpen(vertices, face) ? 1 : 0);
        for (Face one : found) {
          assertThat(one.rates()).hasSameSizeAs(vertices);
          assertThat(one.isolated()).isEqualTo(vertices.size() == 1);
          assertThat(vertices)
              .allMatch(z -> one.rates().stream().anyMatch(g -> fits(g, rates(b, z))));
          assertThat(one.rates()).allMatch(g -> Arrays.stream(g).allMatch(v -> v.radius() < 1e-9));
          continua += one.isolated() ? 0 : 1;
        }
      }
      assertThat(RestPoints.of(model, false).stream().map(Face::mask).toList())
          .isEqualTo(listed.stream().filter(f -> f.has(model.size())).map(Face::mask).toList());
    }
    assertThat(continua).isGreaterThan(10);
  }

  @Test
  void aVertexWithMoreZerosThanFixItIsFound() {
    // The rest points are the half-line x2 = 1, whose far end lacks both x2 and the constant.
    assertThat(RestPoints.of(model("1 1", "0 -1; 0 -1"), false))
        .filteredOn(face -> face.mask() == 7)
        .singleElement()
        .satisfies(face -> assertThat(face.rates()).hasSize(2));
  }

  @Test
  void theListOfAFamilyCoversItsMembers() {
    Random random = new Random(11);
    int covered = 0;
    for (int trial = 0; trial < 60; trial++) {
      LotkaVolterra centre = sample(random, 9);
      List<Rational> shifts =
          Stream.generate(() -> Rational.of(random.nextBoolean() ? 1 : -1, 20))
              .limit(FailingMember.coefficients(centre))
              .toList();
      Rational[][] b = shares(new FailingMember(Optional.of(shifts), List.of()).member(centre));
      List<Face> listed;
      try {
        listed = RestPoints.of(family(centre, "0.05"), true);
      } catch (Rejection rejection) {
        assertThat(rejection.obligation()).isEqualTo("regular");
        continue;
      }
      for (int mask = 1; mask < 1 << b.length; mask++) {
        int face = mask;
        Set<List<Rational>> vertices = vertices(b, face);
        if (isOpen(vertices, face)) {
          assertThat(vertices)
              .allMatch(
                  z ->
                      listed.stream()
                          .anyMatch(f -> f.mask() == face && fits(f.rates().get(0), rates(b, z))));
          covered++;
        }
      }
    }
    assertThat(covered).isGreaterThan(100);
  }
}
