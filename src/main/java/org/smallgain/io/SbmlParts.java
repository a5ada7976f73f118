package org.smallgain.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An SBML model's parts, by id. Whatever would change the dynamics and is not read is refused. */
final class SbmlParts {
  private static final Set<String> READ =
      Set.of(
          "listOfFunctionDefinitions",
          "listOfUnitDefinitions",
          "listOfCompartmentTypes",
          "listOfSpeciesTypes",
          "listOfCompartments",
          "listOfSpecies",
          "listOfParameters",
          "listOfInitialAssignments",
          "listOfRules",
          "listOfConstraints",
          "listOfReactions",
          "listOfEvents",
          "listOfLayouts",
          "listOfGroups");

  /** A species' part in a reaction. */
  record Role(Element reaction, Element reference, boolean consumed) {}

  final Element model;
  final int level;
  final Map<String, Element> functions = new HashMap<>();

  /** Species, parameters, compartments, reactions and named stoichiometries. */
  final Map<String, Element> symbols = new LinkedHashMap<>();

  final Map<String, Element> initialAssignments = new HashMap<>();
  private final Map<String, Element> rules = new HashMap<>();
  private final Map<String, List<Role>> roles = new HashMap<>();

  SbmlParts(Element root) {
    if (!root.name().equals("sbml")) {
      throw new Problem("this XML is not SBML: it begins with <" + root.name() + ">");
    }
    if (!root.get("level").matches("[23]")) {
      throw root.problem("SBML level " + root.get("level") + " is not read; convert it to 2 or 3");
    }
    level = Integer.parseInt(root.get("level"));
    for (String attribute : root.attributes().keySet()) {
      if (attribute.endsWith(":required") && root.is(attribute)) {
        throw root.unsupported("the package " + Names.quote(attribute.replace(":required", "")));
      }
    }
    model = root.child("model").orElseThrow(() -> root.problem("there is no <model>"));
    for (Element part : model.children()) {
      if (!READ.contains(part.name())) {
        throw part.unsupported("<" + part.name() + ">");
      }
    }
    model.list("listOfEvents");
    index(functions, "id", model.list("listOfFunctionDefinitions", "functionDefinition"));
    index(symbols, "id", model.list("listOfSpecies", "species"));
    index(symbols, "id", model.list("listOfParameters", "parameter"));
    index(symbols, "id", model.list("listOfCompartments", "compartment"));
    model.list("listOfReactions", "reaction").forEach(this::addReaction);
    targets(rules, "variable", model.list("listOfRules", "assignmentRule", "rateRule"));
    targets(
        initialAssignments, "symbol", model.list("listOfInitialAssignments", "initialAssignment"));
  }

  private static void index(Map<String, Element> index, String key, List<Element> members) {
    for (Element member : members) {
      if (index.put(member.get(key), member) != null) {
        throw member.problem(Names.quote(member.get(key)) + " is defined twice");
      }
    }
  }

  private void targets(Map<String, Element> index, String key, List<Element> members) {
    members.forEach(member -> symbol(member.get(key), member));
    index(index, key, members);
  }

  private void addReaction(Element reaction) {
    if (reaction.is("fast")) {
      throw reaction.unsupported("the fast reaction " + Names.quote(reaction.get("id")));
    }
    index(symbols, "id", List.of(reaction));
    for (Element part : reaction.children()) {
      if (!part.name().matches("listOf(Reactants|Products|Modifiers)|kineticLaw")) {
        throw part.unsupported("<" + part.name() + ">");
      }
    }
    for (String side : List.of("listOfReactants", "listOfProducts")) {
      for (Element reference : reaction.list(side, "speciesReference")) {
        String species = reference.get("species");
        if (!symbol(species, reference).name().equals("species")) {
          throw reference.problem(Names.quote(species) + " is not a species");
        }
        if (reference.find("id").isPresent()) {
          index(symbols, "id", List.of(reference));
        }
        roles
            .computeIfAbsent(species, unused -> new ArrayList<>())
            .add(new Role(reaction, reference, side.equals("listOfReactants")));
      }
    }
  }

  Element symbol(String id, Element user) {
    Element symbol = symbols.get(id);
    if (symbol == null) {
      throw user.problem("unknown name " + Names.unknown(id, symbols.keySet()));
    }
    return symbol;
  }

  Optional<Element> rule(String kind, String id) {
    return Optional.ofNullable(rules.get(id)).filter(rule -> rule.name().equals(kind));
  }

  /** The reactions that change a symbol. They leave boundary species alone. */
  List<Role> roles(Element symbol) {
    String id = symbol.get("id");
    List<Role> found =
        symbol.is("boundaryCondition") ? List.of() : roles.getOrDefault(id, List.of());
    if (!found.isEmpty() && (rules.containsKey(id) || symbol.is("constant"))) {
      throw symbol.problem(
          Names.quote(id) + " is changed by reactions, but is also constant or set by a rule");
    }
    return found;
  }

  /** Whether a symbol has a differential equation. */
  boolean isState(Element symbol) {
    return !roles(symbol).isEmpty() || rule("rateRule", symbol.get("id")).isPresent();
  }

  /** The parameters of a reaction's own, by id. */
  static Map<String, Element> locals(Element reaction) {
    Map<String, Element> locals = new LinkedHashMap<>();
    reaction
        .child("kineticLaw")
        .ifPresent(
            law -> {
              index(locals, "id", law.list("listOfParameters", "parameter"));
              index(locals, "id", law.list("listOfLocalParameters", "localParameter"));
            });
    return locals;
  }
}
