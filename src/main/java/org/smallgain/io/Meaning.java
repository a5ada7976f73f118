package org.smallgain.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** From a matrix as written to the model that is meant, by its orientation and its form. */
final class Meaning {
  private Meaning() {}

  static LotkaVolterra of(
      LotkaVolterra written,
      Optional<List<Rational>> capacity,
      Optional<Form> formInFile,
      Choices choices) {
    if (formInFile.isPresent() && choices.form.isPresent() && !formInFile.equals(choices.form)) {
      throw new Problem("--form contradicts the 'form' in the file");
    }
    Optional<Form> form = formInFile.or(() -> choices.form);
    Matrix matrix =
        choices.transposed ? written.interactions().transpose() : written.interactions();
    if (form.isEmpty()
        && capacity.isEmpty()
        && IntStream.range(0, matrix.size()).allMatch(i -> matrix.get(i, i).signum() > 0)) {
      choices.warn(
          "every diagonal entry is positive, so each species speeds its own growth. If these are"
              + " competition coefficients, add --form competition; --form glv confirms the signs");
    }
    if (form.equals(Optional.of(Form.COMPETITION))) {
      warnOfSigns(written, choices);
    }
    return form.orElse(Form.GLV)
        .model(
            new LotkaVolterra(written.name(), written.species(), written.growth(), matrix),
            capacity);
  }

  /** In the competition form, a negative r or a negative diagonal reverses self-limitation. */
  private static void warnOfSigns(LotkaVolterra written, Choices choices) {
    List<String> reversed =
        IntStream.range(0, written.growth().map(List::size).orElse(0))
            .filter(
                i ->
                    written.rates().get(i).signum() * written.interactions().get(i, i).signum() < 0)
            .mapToObj(written.species()::get)
            .toList();
    if (!reversed.isEmpty()) {
      choices.warn(
          "in the competition form, a species speeds its own growth if its r and its diagonal entry"
              + " differ in sign, as for "
              + Names.some(reversed)
              + ". If negative entries mean harm, the form is glv");
    }
  }
}
