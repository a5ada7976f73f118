package org.smallgain.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What can be done with a model of any kind. */
public final class Models {
  private Models() {}

  /** The same model under another title. */
  public static Model renamed(Model model, String name) {
    if (model instanceof ModelFamily family) {
      return new ModelFamily((LotkaVolterra) renamed(family.centre(), name), family.share());
    }
    return model instanceof LotkaVolterra linear
        ? new LotkaVolterra(name, linear.species(), linear.growth(), linear.interactions())
        : new EquationModel(name, model.species(), ((EquationModel) model).equations());
  }

  /** The model with its coefficients as given, and no uncertainty. */
  public static Model centre(Model model) {
    return model instanceof ModelFamily family ? family.centre() : model;
  }

  /** The first way in which two models, or the centres of families, differ, if there is one. */
  public static Optional<String> difference(Model one, Model other) {
    if (one instanceof ModelFamily || other instanceof ModelFamily) {
      return difference(centre(one), centre(other));
    }
    List<String> species = one.species();
    if (!species.equals(other.species())) {
      return Optional.of("the species, or their order, differ");
    }
    if (one instanceof LotkaVolterra a && other instanceof LotkaVolterra b) {
      if (a.growth().isPresent() != b.growth().isPresent()) {
        return Optional.of("only one has growth rates");
      }
      return first(
          species,
          i ->
              !a.interactions().row(i).equals(b.interactions().row(i))
                  || (a.growth().isPresent() && !a.rates().get(i).equals(b.rates().get(i))));
    }
    if (one instanceof EquationModel a && other instanceof EquationModel b) {
      // Compared as text reads back, since a stored -2 or 1/3 returns as an operation.
      return first(
          species, i -> !reread(a.equations().get(i)).equals(reread(b.equations().get(i))));
    }
    return Optional.of("only one is a Lotka-Volterra model");
  }

  private static Expression reread(Expression equation) {
    return Expression.parse(equation.toString());
  }

  private static Optional<String> first(List<String> species, IntPredicate differs) {
    return IntStream.range(0, species.size())
        .filter(differs)
        .mapToObj(i -> "the equation of " + species.get(i) + " differs")
        .findFirst();
  }
}
