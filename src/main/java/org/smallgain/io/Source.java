package org.smallgain.io;

import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;

/** A file that has been parsed, and can give its model for any values of its parameters. */
interface Source {
  /** A model with no parameters. */
  record Fixed(Model model) implements Source {
    @Override
    public List<String> parameters() {
      return List.of();
    }

    @Override
    public Model build(Map<String, Rational> settings) {
      return model;
    }
  }

  List<String> parameters();

  /** The model, with some parameters replaced. Several threads may call this at once. */
  Model build(Map<String, Rational> settings);
}
