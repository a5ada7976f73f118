package org.smallgain.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Model;

/** A model in SBML level 2 or 3. Its species are the symbols that have a differential equation. */
final class SbmlModel implements Source {
  private final SbmlParts parts;
  private final String name;
  private final Choices choices;
  private final List<Element> states = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();

  SbmlModel(Element root, String defaultName, Choices choices) {
    choices.refuseMatrixOptions("SBML");
    this.choices = choices;
    parts = new SbmlParts(root);
    name = parts.model.find("name").or(() -> parts.model.find("id")).orElse(defaultName);
    List<String> held = new ArrayList<>();
    parts.symbols.forEach(
        (id, symbol) -> {
          if (parts.isState(symbol)) {
            states.add(symbol);
          } else if (symbol.name().equals("reaction")) {
            SbmlParts.locals(symbol).keySet().forEach(local -> parameters.add(id + "." + local));
          } else {
            parameters.add(id);
            if (symbol.name().equals("species") && parts.rule("assignmentRule", id).isEmpty()) {
              held.add(id);
            }
          }
        });
    if (states.isEmpty()) {
      throw new Problem("nothing in this model changes: it has no reactions or rate rules");
    }
    if (!held.isEmpty()) {
      choices.warn("nothing changes these species, so they are constants: " + Names.some(held));
    }
    if (!parts.model.list("listOfConstraints", "constraint").isEmpty()) {
      choices.warn("its constraints are not used: the verdict is about every positive start");
    }
  }

  @Override
  public List<String> parameters() {
    return List.copyOf(parameters);
  }

  @Override
  public Model build(Map<String, Rational> settings) {
    List<String> species = states.stream().map(state -> state.get("id")).toList();
    Names.index(species);
    for (Element state : states) {
      if (!state.get("id").matches("[A-Za-z_]\\w*")) {
        throw state.problem(Names.quote(state.get("id")) + " is not a valid id");
      }
    }
    SbmlRates rates = new SbmlRates(parts, settings, choices);
    return new EquationModel(name, species, states.stream().map(rates::derivative).toList())
        .recognised();
  }
}
