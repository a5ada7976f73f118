package org.smallgain.testing;

import java.util.Arrays;
import java.util.List;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;

/** Short ways to write models as equations in tests. The species are x, y, z and w. */
public final class Equations {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");

  private Equations() {}

  public static EquationModel equations(String... rates) {
    return new EquationModel(
        "test",
        NAMES.subList(0, rates.length),
        Arrays.stream(rates).map(Expression::parse).toList());
  }

  /** A formula in x and y. */
  public static Formula formula(String text) {
    return VectorField.of(equations(text, "0")).rate(0);
  }

  /** {@code "2"} or {@code "1..3"}. */
  public static Range range(String text) {
    String[] ends = text.split("\\.\\.", -1);
    return new Range(Rational.parse(ends[0]), Rational.parse(ends[ends.length - 1]));
  }

  /** Ranges parted by spaces. */
  public static List<Range> box(String text) {
    return Arrays.stream(text.split(" ", -1)).map(Equations::range).toList();
  }
}
