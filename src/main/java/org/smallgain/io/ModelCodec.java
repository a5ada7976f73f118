package org.smallgain.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.ExpressionException;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;

/** The model inside a certificate: exact numbers, with no parameters, forms or defaults. */
final class ModelCodec {
  private static final String LOTKA_VOLTERRA = "lotka-volterra";
  private static final String EQUATIONS = "equations";
  private static final String UNCERTAINTY = "uncertainty";

  /** Up to this size a matrix is written in full, however sparse. */
  private static final int SMALL = 20;

  private ModelCodec() {}

  static Map<String, Object> encode(Model model) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", model instanceof EquationModel ? EQUATIONS : LOTKA_VOLTERRA);
    fields.put("name", model.name());
    fields.put("species", model.species());
    if (model instanceof EquationModel equations) {
      fields.put(EQUATIONS, equations.equations());
    } else {
      putCoefficients((LotkaVolterra) Models.centre(model), fields);
    }
    if (model instanceof ModelFamily family) {
      fields.put(UNCERTAINTY, family.share());
    }
    return fields;
  }

  private static void putCoefficients(LotkaVolterra model, Map<String, Object> fields) {
    model.growth().ifPresent(rates -> fields.put("growth", rates));
    Matrix matrix = model.interactions();
    long n = model.size();
    if (n <= SMALL || (n <= Limits.DENSE_SPECIES && 4 * matrix.count() > n * n)) {
      List<List<Rational>> rows = new ArrayList<>();
      for (Rational[] row : matrix.toArray()) {
        rows.add(List.of(row));
      }
      fields.put("interactions", rows);
      return;
    }
    List<List<Object>> links = new ArrayList<>();
    List<String> species = model.species();
    for (int i = 0; i < n; i++) {
      Matrix.Row row = matrix.row(i);
      for (int k = 0; k < row.count(); k++) {
        links.add(List.of(species.get(i), species.get(row.column(k)), row.value(k)));
      }
    }
    fields.put("links", links);
  }

  /** The model, unless its formulas, with all values put in, are too long to be read back. */
  static Model storable(Model model) {
    if (model instanceof EquationModel given) {
      for (int i = 0; i < given.species().size(); i++) {
        try {
          Expression.parse(given.equations().get(i).toString());
        } catch (ExpressionException e) {
          throw new Problem(
              "the equation of " + Names.quote(given.species().get(i)),
              String.valueOf(e.getMessage()));
        }
      }
    }
    return model;
  }

  static Model decode(Node node) {
    Node.Mapping fields = node.mapping("'model'");
    String kind = RecordCodec.decode(fields.get("kind"), String.class, "'kind'");
    String name = RecordCodec.decode(fields.get("name"), String.class, "'name'");
    List<String> species = RecordCodec.decodeList(fields.get("species"), String.class, "'species'");
    try {
      return switch (kind) {
        case LOTKA_VOLTERRA -> lotkaVolterra(fields, name, species);
        case EQUATIONS -> equations(fields, name, species);
        default ->
            throw fields
                .get("kind")
                .problem("unknown kind " + Names.unknown(kind, List.of(LOTKA_VOLTERRA, EQUATIONS)));
      };
    } catch (IllegalArgumentException e) {
      throw fields.problem(String.valueOf(e.getMessage()));
    }
  }

  private static Model lotkaVolterra(Node.Mapping fields, String name, List<String> species) {
    fields.allowOnly(
        List.of("kind", "name", "species", "growth", "interactions", "links", UNCERTAINTY));
    LotkaVolterra centre =
        new LotkaVolterra(
            name,
            species,
            fields.find("growth").map(r -> RecordCodec.decodeList(r, Rational.class, "'growth'")),
            MatrixNodes.read(
                fields, species, a -> RecordCodec.decode(a, Rational.class, "a number")));
    return fields
        .find(UNCERTAINTY)
        .<Model>map(
            share ->
                new ModelFamily(centre, RecordCodec.decode(share, Rational.class, "'uncertainty'")))
        .orElse(centre);
  }

  private static EquationModel equations(Node.Mapping fields, String name, List<String> species) {
    fields.allowOnly(List.of("kind", "name", "species", EQUATIONS));
    Names.index(species);
    return new EquationModel(
        name,
        species,
        RecordCodec.decodeList(fields.get(EQUATIONS), Expression.class, "'equations'"));
  }
}
