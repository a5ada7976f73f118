package org.smallgain.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/** A model file in YAML or JSON. */
final class ModelDocument implements Source {
  private static final List<String> KEYS =
      List.of(
          "name",
          "species",
          "growth",
          "interactions",
          "links",
          "equations",
          "parameters",
          "form",
          "capacity");

  private static final Pattern DERIVATIVE = Pattern.compile("d(\\w{1,60}) ?/ ?dt|(\\w{1,60})'");

  private final Node.Mapping root;
  private final String name;
  private final Map<String, Node> definitions;
  private final Choices choices;

  ModelDocument(Node document, String defaultName, Choices choices) {
    root = document.mapping("a model");
    if (root.find("format").isPresent() && root.find("steps").isPresent()) {
      throw new Problem("this is a certificate, not a model; give it to 'smallgain check'");
    }
    root.allowOnly(KEYS);
    name = root.find("name").map(node -> node.scalar("'name'").text()).orElse(defaultName);
    definitions =
        root.find("parameters").map(p -> p.mapping("'parameters'").entries()).orElse(Map.of());
    this.choices = choices;
  }

  @Override
  public List<String> parameters() {
    return List.copyOf(definitions.keySet());
  }

  @Override
  public Model build(Map<String, Rational> settings) {
    Parameters parameters = new Parameters(definitions, settings);
    return root.find("equations").isPresent() ? equations(parameters) : community(parameters);
  }

  private Optional<List<String>> listedSpecies() {
    return root.find("species")
        .map(list -> list.list("'species'").stream().map(n -> n.scalar("a name").text()).toList());
  }

  private Model equations(Parameters parameters) {
    for (String key : List.of("growth", "interactions", "links", "form", "capacity")) {
      if (root.find(key).isPresent()) {
        throw root.get(key).problem("'" + key + "' cannot be given beside 'equations'");
      }
    }
    choices.refuseMatrixOptions("equations");
    Node.Mapping equations = rightHandSides();
    List<String> species = listedSpecies().orElse(List.copyOf(equations.entries().keySet()));
    Set<String> known = Names.index(species).keySet();
    equations.allowOnly(known);
    List<Expression> sides = new ArrayList<>();
    for (String one : species) {
      if (definitions.containsKey(one)) {
        throw equations.get(one).problem(Names.quote(one) + " is both a species and a parameter");
      }
      sides.add(parameters.formula(equations.get(one), known));
    }
    return new EquationModel(name, species, sides).recognised();
  }

  private Node.Mapping rightHandSides() {
    if (!(root.get("equations") instanceof Node.Mapping equations)) {
      throw root.get("equations")
          .problem(
              "'equations' must have keys and values, one for each species, as in 'x: x*(1 - x)'");
    }
    equations
        .entries()
        .forEach(
            (key, side) -> {
              Matcher derivative = DERIVATIVE.matcher(key);
              if (derivative.matches()) {
                throw side.problem(
                    "an equation's key is the species' name alone: write %s for %s"
                        .formatted(
                            Names.quote(
                                Objects.requireNonNullElse(
                                    derivative.group(1), derivative.group(2))),
                            key));
              }
            });
    return equations;
  }

  private Model community(Parameters parameters) {
    if (root.find("interactions").isEmpty() && root.find("links").isEmpty()) {
      throw root.problem("a model needs 'interactions', 'links' or 'equations'");
    }
    choices.refuseTableOptions("a YAML or JSON model");
    List<String> species = listedSpecies().orElseGet(this::impliedSpecies);
    Gaps gaps = new Gaps(choices);
    Matrix matrix =
        MatrixNodes.read(
            root,
            species,
            node -> parameters.isMissing(node) ? gaps.fill(node::place) : parameters.number(node));
    gaps.finish();
    Optional<List<Rational>> growth = vector("growth", species, parameters::number);
    return Meaning.of(
        new LotkaVolterra(name, species, growth, matrix),
        vector("capacity", species, parameters::number),
        root.find("form").map(ModelDocument::form),
        choices);
  }

  private static Form form(Node node) {
    String text = node.scalar("'form'").text();
    return Problem.within(node.place(), () -> Form.parse(text));
  }

  private List<String> impliedSpecies() {
    Optional<Node> growth = root.find("growth");
    if (growth.isPresent() && growth.get() instanceof Node.Mapping named) {
      if (root.find("interactions").isPresent()) {
        throw named.problem("keys have no order, so list the matrix's rows under 'species'");
      }
      return List.copyOf(named.entries().keySet());
    }
    if (root.find("interactions").isPresent()) {
      return Names.numbered(root.get("interactions").list("'interactions'").size());
    }
    if (growth.isPresent()) {
      return Names.numbered(growth.get().list("'growth'").size());
    }
    Set<String> seen = new LinkedHashSet<>();
    for (Node link : root.get("links").list("'links'")) {
      MatrixNodes.link(link).subList(0, 2).forEach(end -> seen.add(end.scalar("a species").text()));
    }
    return List.copyOf(seen);
  }

  /** A list in the order of the species, or a value under each one's name. */
  private Optional<List<Rational>> vector(
      String key, List<String> species, Function<Node, Rational> number) {
    return root.find(key)
        .map(
            node -> {
              if (node instanceof Node.Mapping named) {
                named.allowOnly(new LinkedHashSet<>(species));
                return species.stream().map(named::get).map(number).toList();
              }
              return node.list("'" + key + "'", species.size()).stream().map(number).toList();
            });
  }
}
