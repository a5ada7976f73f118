package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationModelTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*(2 - x/2 - y)",
        "2*x - x*y - 0.5*x^2",
        "-(y*x) + 2*x*(1 - x/4)",
        "3*(2*x)/3 - (x + y)^2/2 + y^2/2",
        "x*(2 - x/2 - y)*(1 + x)/(2 + 2*x)*2",
        "sqrt(4)*x*exp(0) - x^3/(2*x) - x*y*exp(y)*exp(-y) + 0*x/(1 + y)"
      })
  void lotkaVolterraIsRecognisedHoweverItIsArranged(String prey) {
    LotkaVolterra model = (LotkaVolterra) equations(prey, "y*x - y").recognised();
    assertThat(model.rates()).isEqualTo(vector("2 -1"));
    assertThat(model.interactions()).isEqualTo(matrix("-0.5 -1; 1 0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*(1 - x) + 1e-30",
        "x*(1 - x) - 1e-30*x^2*y",
        "x*(1 - x) - y",
        "x*(1 - x)*(x - 2)/(x - 2)",
        "x*(1 - x) + 0*log(y - 1)",
        "x*sqrt((1 - x)^2)",
        "x*sqrt(1 - x)^2",
        "x*(sqrt(2) - x)",
        "x/0",
        "(x + y + 1)^1000000",
        "((((x + y + 1)^60)^60)^60)",
        "x*(1 - x)*(-1)^x",
        "x*(1 - x)*(x - 2)^-2*(x - 2)^2",
        "x*(1 - x) + 0*(x - 2)^y",
        "x*(1 - x) + 0*sqrt(-x)",
        "x*(1 - x) + 0*log(-1)",
        "x*(1 - x) + 0/(log(x^2) - 2*log(x))",
        "x*10^10^10"
      })
  void anythingElseStaysAsItIs(String prey) {
    EquationModel model = equations(prey, "y*(x - 1)");
    assertThat(model.recognised()).isSameAs(model);
  }

  @Test
  void aSubCommunityLosesTheTermsOfTheAbsent() {
    EquationModel chain =
        equations("x*(1 - x) - x*y/(1 + x)", "y*(2*x/(1 + x) - 1) - y*z", "z*(y - 1)");
    assertThat(chain.only(List.of("y", "x")))
        .isEqualTo(equations("x*(1 - x) - x*y/(1 + x)", "y*(2*x/(1 + x) - 1)"));
    assertThat(((LotkaVolterra) chain.only(List.of("x"))).interactions()).isEqualTo(matrix("-1"));
  }

  @Test
  void aSpeciesWithAnInfluxOrInADivisorCannotBeLeftOut() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> equations("x*(1 - y)", "1 - y").only(List.of("x")))
        .withMessageContaining("y cannot stay absent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> equations("x*(1 - x)", "y*(1 - y/x)").only(List.of("y")))
        .withMessageContaining("division by zero");
  }

  /** The divisor is zero for all x up to 1, where the term is 1 however rare y is. */
  @Test
  void aTermThatMayBeZeroOverZeroIsNotDropped() {
    Model left = equations("x*(2 - x) + y/(y + sqrt((x - 1)^2) + x - 1)", "-y").only(List.of("x"));
    assertThat(VectorField.of(left).doubtfulPart()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "y + x^3, x^3",
    "x^3 + y*x, x^3",
    "y - x^3, -x^3",
    "x^3 - x*y^2, x^3",
    "x^3 + -y, x^3",
    "x^3*exp(y), x^3*exp(0)",
    "x^3*y^0, x^3*0^0",
    "-(x^3 + y/x), -x^3"
  })
  void onlyWhatIsZeroIsDropped(String whole, String left) {
    assertThat(equations(whole, "-y").only(List.of("x"))).isEqualTo(equations(left));
  }
}
