package org.smallgain.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;
import org.smallgain.model.Formula;
import org.smallgain.model.FormulaWriter;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/**
 * A model's rates of change in plain floating point, for searches and pictures. Where an equation
 * is undefined its rate is NaN or infinite. Immutable.
 */
public final class RightHandSide {
  private final List<ToDoubleFunction<double[]>> rates;

  private RightHandSide(List<ToDoubleFunction<double[]>> rates) {
    this.rates = rates;
  }

  /** Takes equations, or a Lotka-Volterra model with growth rates. */
  public static RightHandSide of(Model model) {
    return new RightHandSide(
        IntStream.range(0, model.species().size())
            .mapToObj(
                i ->
                    model instanceof EquationModel typed
                        ? compile(typed.equations().get(i), typed.species())
                        : compile((LotkaVolterra) model, i))
            .toList());
  }

  /** The rate of change of species i. */
  public double rate(int i, double[] abundances) {
    return rates.get(i).applyAsDouble(abundances);
  }

  /** A formula as a function of the abundances of these species. */
  public static ToDoubleFunction<double[]> compile(Formula formula, List<String> species) {
    return compile(FormulaWriter.write(formula, species), species);
  }

  /** An expression as a function of the abundances of these species. */
  public static ToDoubleFunction<double[]> compile(Expression expression, List<String> species) {
    if (expression instanceof Constant constant) {
      double value = constant.value().doubleValue();
      return x -> value;
    }
    if (expression instanceof Variable variable) {
      int i = species.indexOf(variable.name());
      return x -> x[i];
    }
    if (expression instanceof Unary unary) {
      ToDoubleFunction<double[]> a = compile(unary.argument(), species);
      return switch (unary.function()) {
        case NEGATE -> x -> -a.applyAsDouble(x);
        case EXP -> x -> Math.exp(a.applyAsDouble(x));
        case LOG -> x -> Math.log(a.applyAsDouble(x));
        case SQRT -> x -> Math.sqrt(a.applyAsDouble(x));
      };
    }
    Binary binary = (Binary) expression;
    ToDoubleFunction<double[]> a = compile(binary.left(), species);
    ToDoubleFunction<double[]> b = compile(binary.right(), species);
    return switch (binary.operator()) {
      case ADD -> x -> a.applyAsDouble(x) + b.applyAsDouble(x);
      case SUBTRACT -> x -> a.applyAsDouble(x) - b.applyAsDouble(x);
      case MULTIPLY -> x -> a.applyAsDouble(x) * b.applyAsDouble(x);
      case DIVIDE -> x -> a.applyAsDouble(x) / b.applyAsDouble(x);
      case POWER -> x -> Math.pow(a.applyAsDouble(x), b.applyAsDouble(x));
    };
  }

  private static ToDoubleFunction<double[]> compile(LotkaVolterra model, int i) {
    Matrix.Row row = model.interactions().row(i);
    double growth = model.rates().get(i).doubleValue();
    return x -> {
      double perCapita = growth;
      for (int k = 0; k < row.count(); k++) {
        perCapita += row.value(k).doubleValue() * x[row.column(k)];
      }
      return x[i] * perCapita;
    };
  }
}
