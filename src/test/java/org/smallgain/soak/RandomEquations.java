package org.smallgain.soak;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.testing.Equations;

/** Random equations for two species. Coefficients come from a short list, so that ties occur. */
final class RandomEquations {
  private static final List<String> NUMBERS =
      List.of("0.25", "0.5", "1", "1", "1.5", "2", "3", "5");
  private static final List<String> GROWTHS =
      List.of(
          "x*(# - x/#)",
          "x*(# - x/#)",
          "x*(# - x^#)",
          "x*log(#/x)",
          "# - #*x",
          "x*(# - x)/(# + x)",
          "x*(# - x)*(x - #/4)",
          "x*(# + #*x - x^2)");
  private static final List<String> RESPONSES =
      List.of(
          "#*x",
          "#*x/(# + x)",
          "#*x/(# + x)",
          "#*x^2/(# + x^2)",
          "#*x/(# + x^2)",
          "#*(1 - exp(-x/#))",
          "#*sqrt(x)",
          "#*x/(# + x + y)");
  private static final List<String> EFFECTS =
      List.of("0", "#*s", "#*s", "#*s^2", "#*s/(# + s)", "#*log(1 + s)", "#*sqrt(s)", "#*x*y");

  private RandomEquations() {}

  /** The right-hand sides: in turn a prey with its predator, and any two interacting species. */
  static List<String> draw(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    if (seed % 2 == 0) {
      String response = filled(pick(RESPONSES, random), random);
      String death = pick(List.of("#/2", "#/2", "#/4", "#/(1 + x)", "#/4 - #*y"), random);
      return List.of(
          filled(pick(GROWTHS, random) + " - y*" + response, random),
          filled("y*(#*" + response + " - " + death + ")", random));
    }
    return List.of(kolmogorov("x", "y", random), kolmogorov("y", "x", random));
  }

  private static String kolmogorov(String self, String other, Random random) {
    return filled(
        "%s*(%s# - %s %s %s)"
            .formatted(
                self,
                pick(List.of("", "", "-"), random),
                effect(self, random),
                pick(List.of("+", "-"), random),
                effect(other, random)),
        random);
  }

  private static String effect(String species, Random random) {
    return pick(EFFECTS, random).replaceAll("\\bs\\b", species);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String filled(String text, Random random) {
    return Pattern.compile("#").matcher(text).replaceAll(place -> pick(NUMBERS, random));
  }

  static EquationModel model(List<String> rates) {
    return Equations.equations(rates.toArray(String[]::new));
  }

  /** The same model with its species listed in the other order. */
  static EquationModel reversed(EquationModel model) {
    List<Expression> rates = model.equations();
    return new EquationModel(model.name(), List.of("y", "x"), List.of(rates.get(1), rates.get(0)));
  }
}
