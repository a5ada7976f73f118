package org.smallgain.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/**
 * A model given by the right-hand side of each species' equation. The only variables in them are
 * the species: parameters have been replaced by their values.
 */
public record EquationModel(String name, List<String> species, List<Expression> equations)
    implements Model {

  public EquationModel {
    species = Species.distinct(species);
    equations = List.copyOf(equations);
    if (equations.size() != species.size()) {
      throw new IllegalArgumentException("each species needs one equation");
    }
    for (Expression equation : equations) {
      Species.positions(species, equation.variables());
    }
  }

  /**
   * The Lotka-Volterra model that these equations spell out, or else this model. The two agree, and
   * are both defined, wherever all species are present.
   */
  public Model recognised() {
    Expansion expansion = new Expansion(species);
    List<Rational> growth = new ArrayList<>();
    List<Matrix.Row> rows = new ArrayList<>();
    try {
      for (int i = 0; i < species.size(); i++) {
        Formula perCapita = expansion.of(equations.get(i)).divide(Formula.species(i));
        int[] columns = perCapita.variables().stream().mapToInt(j -> j).toArray();
        List<Rational> slopes = new ArrayList<>();
        for (int j : columns) {
          Optional<Rational> slope = perCapita.derivative(j).constant();
          if (slope.isEmpty()) {
            return this;
          }
          slopes.add(slope.get());
          perCapita = perCapita.subtract(Formula.species(j).multiply(slope.get()));
        }
        Optional<Rational> rest = perCapita.constant();
        if (rest.isEmpty()) {
          return this;
        }
        growth.add(rest.get());
        rows.add(Matrix.Row.of(columns, slopes));
      }
      return expansion.doubtfulPart().isPresent()
          ? this
          : new LotkaVolterra(name, species, Optional.of(growth), Matrix.ofRows(rows));
    } catch (ExpressionException tooLargeOrUndefined) {
      return this;
    }
  }

  /** The result is Lotka-Volterra if what is left of the equations is. */
  @Override
  public Model only(Collection<String> kept) {
    int[] positions = Species.positions(species, kept);
    List<String> names = Arrays.stream(positions).mapToObj(species::get).toList();
    Map<String, Expression> absent = new HashMap<>();
    species.forEach(each -> absent.put(each, new Expression.Constant(Rational.ZERO)));
    names.forEach(absent::remove);
    if (absent.isEmpty()) {
      return recognised();
    }
    List<Expression> left = new ArrayList<>();
    for (int i = 0; i < species.size(); i++) {
      Expression equation = equations.get(i).substitute(absent);
      Expansion expansion = new Expansion(species);
      try {
        Formula rate = expansion.of(equation);
        if (!absent.containsKey(species.get(i))) {
          // A term with a factor 0 must stay if it may be undefined: it could be 0/0.
          left.add(
              expansion.doubtfulPart().isEmpty() ? ExpressionZeros.dropped(equation) : equation);
        } else if (!rate.isZero()) {
          throw new IllegalArgumentException(
              species.get(i) + " cannot stay absent: its rate of change is not zero without it");
        }
      } catch (ExpressionException e) {
        throw new IllegalArgumentException(
            "the equation of %s cannot be used with species left out: %s"
                .formatted(species.get(i), e.getMessage()),
            e);
      }
    }
    return new EquationModel(name, names, left).recognised();
  }
}
