package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;

/** Says how a model was read, so that a transposed matrix or a wrong sign shows at once. */
public final class Reading {
  private Reading() {}

  public static List<String> of(Model model) {
    if (model instanceof ModelFamily family) {
      List<String> lines = new ArrayList<>(of(family.centre()));
      lines.add(
          "Each entry of r and A may be off by up to "
              + Words.percent(family.share())
              + " of its size.");
      return lines;
    }
    List<String> species = model.species();
    if (model instanceof EquationModel typed) {
      return IntStream.range(0, species.size())
          .mapToObj(i -> species.get(i) + "' = " + typed.equations().get(i))
          .toList();
    }
    LotkaVolterra linear = (LotkaVolterra) model;
    return List.of(
        species.size()
            + " species, x' = x (r + A x)"
            + (isForEveryGrowth(model) ? ", with no growth rates: every r is meant." : "."),
        interaction(linear));
  }

  /** Whether the question is asked for all growth rates at once. */
  static boolean isForEveryGrowth(Model model) {
    return Models.centre(model) instanceof LotkaVolterra linear && linear.growth().isEmpty();
  }

  /** The first pair whose two effects differ most plainly: in sign, or failing that in size. */
  public static String interaction(LotkaVolterra model) {
    Matrix a = model.interactions();
    int best = -1;
    int target = 0;
    int source = 0;
    for (int i = 0; i < a.size() && best < 2; i++) {
      for (int k = 0; k < a.row(i).count(); k++) {
        int j = a.row(i).column(k);
        Rational effect = a.row(i).value(k);
        Rational back = a.get(j, i);
        int plainness = effect.signum() != back.signum() ? 2 : effect.equals(back) ? 0 : 1;
        if (i != j && plainness > best) {
          best = plainness;
          target = i;
          source = j;
        }
      }
    }
    return best < 0
        ? "No species affects another."
        : effect(model, target, source) + "; " + effect(model, source, target) + ".";
  }

  private static String effect(LotkaVolterra model, int target, int source) {
    Rational value = model.interactions().get(target, source);
    String from = model.species().get(source);
    String to = model.species().get(target);
    return value.isZero()
        ? from + " has no effect on " + to
        : "each unit of %s %s the growth rate of %s by %s"
            .formatted(
                from, value.signum() > 0 ? "raises" : "lowers", to, Words.number(value.abs()));
  }
}
