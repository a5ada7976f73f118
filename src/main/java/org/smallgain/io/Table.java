package org.smallgain.io;

import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * A matrix as a table or an array gave it, with whatever stood beside it.
 *
 * @param ordered whether the file puts the species in an order that other files may follow
 */
record Table(
    Optional<List<String>> species,
    boolean ordered,
    Matrix matrix,
    Optional<List<Rational>> growth,
    Optional<List<Rational>> capacity) {

  static Table of(Grid grid, Choices choices) {
    return LongTable.read(grid, choices).orElseGet(() -> WideTable.read(grid, choices));
  }

  /** The model, completed from the files that the options name. */
  LotkaVolterra model(String name, Choices choices) {
    Companions companions = new Companions(matrix.size(), species, ordered, choices);
    Optional<List<Rational>> rates = companions.vector(Quantity.GROWTH);
    Optional<List<Rational>> capacities = companions.vector(Quantity.CAPACITY);
    if (growth.isPresent() && rates.isPresent()) {
      choices.warn("its growth rates are replaced by those of --growth");
    }
    boolean unwanted = capacities.isPresent() || choices.form.equals(Optional.of(Form.GLV));
    if (capacity.isPresent() && unwanted) {
      choices.warn("its column of capacities is not used");
    }
    return Meaning.of(
        new LotkaVolterra(name, companions.species(), rates.or(() -> growth), matrix),
        unwanted ? capacities : capacity,
        Optional.empty(),
        choices);
  }
}
