package org.smallgain.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.Expression.Operator;

/**
 * The differential equations of an SBML model, for one choice of parameters. A species stands for
 * what its id means in formulas: its concentration, or its amount if it has only substance units.
 */
final class SbmlRates {
  /** When a symbol's value is wanted: an initial assignment sees the state's starting values. */
  private enum Time {
    START,
    ALWAYS
  }

  private record Use(String id, Time time) {}

  private final SbmlParts parts;
  private final Map<String, Rational> settings;
  private final Choices choices;
  private final MathMl math;
  private final Map<Use, Term> known = new HashMap<>();

  SbmlRates(SbmlParts parts, Map<String, Rational> settings, Choices choices) {
    this.parts = parts;
    this.settings = settings;
    this.choices = choices;
    math = new MathMl(parts.functions);
  }

  Expression derivative(Element state) {
    if (!state.name().equals("species") && !state.name().equals("parameter")) {
      throw state.unsupported("the changing " + state.name() + " " + Names.quote(state.get("id")));
    }
    Optional<Element> rule = parts.rule("rateRule", state.get("id"));
    if (rule.isPresent()) {
      return formula(rule.get(), Time.ALWAYS).formula();
    }
    Term sum = Term.ZERO;
    for (SbmlParts.Role role : parts.roles(state)) {
      Element reference = role.reference();
      Term count =
          reference.find("id").isPresent()
              ? value(reference, Time.ALWAYS)
              : stoichiometry(reference, Time.ALWAYS);
      Term flow = count.apply(Operator.MULTIPLY, value(role.reaction(), Time.ALWAYS));
      sum = sum.apply(role.consumed() ? Operator.SUBTRACT : Operator.ADD, flow);
    }
    Term factor =
        state
            .find("conversionFactor")
            .or(() -> parts.model.find("conversionFactor"))
            .map(id -> value(parts.symbol(id, state), Time.ALWAYS))
            .orElse(Term.ONE);
    Term amount = factor.apply(Operator.MULTIPLY, sum);
    return (isAmount(state) ? amount : amount.apply(Operator.DIVIDE, volume(state))).formula();
  }

  private Term formula(Element owner, Time time) {
    return math.of(owner, name -> value(parts.symbol(name.text(), name), time));
  }

  private Term value(Element symbol, Time time) {
    Use use = new Use(symbol.get("id"), time);
    Term value = known.get(use);
    if (value == null) {
      value = math.nested(symbol, () -> define(symbol, use.id(), time));
      known.put(use, value);
    }
    return value;
  }

  private Term define(Element symbol, String id, Time time) {
    Rational set = settings.get(id);
    if (set != null) {
      return Term.of(set);
    }
    Optional<Element> rule = parts.rule("assignmentRule", id);
    if (rule.isPresent()) {
      return formula(rule.get(), time);
    }
    if (parts.isState(symbol)) {
      if (time == Time.ALWAYS) {
        return new Term(new Expression.Variable(id), 1);
      }
      choices.warn(
          "a constant is computed from the initial value of "
              + Names.quote(id)
              + ", and keeps that value for every start");
    }
    if (symbol.name().equals("species") && time == Time.ALWAYS && !isAmount(symbol)) {
      requireFixedVolume(symbol);
    }
    Element assignment = parts.initialAssignments.get(id);
    if (assignment != null) {
      return formula(assignment, Time.START);
    }
    return switch (symbol.name()) {
      case "reaction" -> rate(symbol, time);
      case "species" -> initial(symbol);
      case "compartment" -> attribute(symbol, "size", id);
      case "parameter" -> attribute(symbol, "value", id);
      default -> stoichiometry(symbol, time);
    };
  }

  private Term rate(Element reaction, Time time) {
    String id = reaction.get("id");
    Element law =
        reaction
            .child("kineticLaw")
            .orElseThrow(
                () -> reaction.problem("the reaction " + Names.quote(id) + " has no kinetic law"));
    Map<String, Element> locals = SbmlParts.locals(reaction);
    return math.of(
        law,
        name -> {
          Element local = locals.get(name.text());
          if (local == null) {
            return value(parts.symbol(name.text(), name), time);
          }
          String full = id + "." + name.text();
          Rational set = settings.get(full);
          return set != null ? Term.of(set) : attribute(local, "value", full);
        });
  }

  private Term stoichiometry(Element reference, Time time) {
    Optional<Element> computed = reference.child("stoichiometryMath");
    if (computed.isPresent()) {
      return formula(computed.get(), time);
    }
    return parts.level == 2 && reference.find("stoichiometry").isEmpty()
        ? Term.ONE
        : Term.of(MathMl.number(reference, reference.get("stoichiometry")));
  }

  private Term initial(Element species) {
    boolean amount = species.find("initialAmount").isPresent();
    Term given =
        attribute(species, amount ? "initialAmount" : "initialConcentration", species.get("id"));
    return amount == isAmount(species)
        ? given
        : given.apply(
            amount ? Operator.DIVIDE : Operator.MULTIPLY, value(home(species), Time.START));
  }

  private boolean isAmount(Element species) {
    return species.is("hasOnlySubstanceUnits")
        || home(species).find("spatialDimensions").orElse("3").matches("0(\\.0*)?");
  }

  private Term volume(Element species) {
    requireFixedVolume(species);
    return value(home(species), Time.ALWAYS);
  }

  /** A changing volume would dilute the species in it. */
  private void requireFixedVolume(Element species) {
    Element home = home(species);
    if (parts.rule("assignmentRule", home.get("id")).isPresent()
        && !value(home, Time.ALWAYS).formula().variables().isEmpty()) {
      throw home.unsupported("the changing compartment " + Names.quote(home.get("id")));
    }
  }

  private Element home(Element species) {
    return parts.symbol(species.get("compartment"), species);
  }

  private static Term attribute(Element symbol, String attribute, String name) {
    return symbol
        .find(attribute)
        .map(text -> Term.of(MathMl.number(symbol, text)))
        .orElseThrow(
            () ->
                symbol.problem(
                    Names.quote(name) + " has no value; give one with --set " + name + "=..."));
  }
}
