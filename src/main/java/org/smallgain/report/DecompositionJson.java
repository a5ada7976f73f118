package org.smallgain.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.Result;
import org.smallgain.search.smallgain.Decomposition;
import org.smallgain.search.smallgain.HurwitzWitness;
import org.smallgain.search.smallgain.MetzlerSplit;
import org.smallgain.search.smallgain.PiecewiseLinear;
import org.smallgain.search.smallgain.ScalarMap;

/** A {@link Decomposition} as the JSON object described in {@code docs/commands.md}. */
public final class DecompositionJson {
  private DecompositionJson() {}

  /** Takes the result of the small-gain method too. Exact numbers are strings. */
  public static Map<String, Object> of(Decomposition parts, Result result) {
    List<String> species = parts.model().species();
    MetzlerSplit split = parts.split();
    Optional<MetzlerSplit> fitting = Optional.of(split).filter(MetzlerSplit::fits);
    return Json.object(
        "name", parts.model().name(),
        "species", species,
        "split",
            fitting.map(
                s ->
                    Json.object(
                        "predators",
                        names(s.predators(), species),
                        "prey",
                        names(s.prey(), species))),
        "conflicts",
            split.conflicts().stream()
                .map(
                    e ->
                        Json.object(
                            "target", species.get(e.target()),
                            "source", species.get(e.source()),
                            "value", parts.model().interactions().get(e.target(), e.source())))
                .toList(),
        "hypothesisH", parts.meetsHypothesis(),
        "witnesses",
            Json.object(
                "predators", parts.predators().map(DecompositionJson::witness),
                "prey", parts.prey().map(DecompositionJson::witness),
                "M", parts.monotone().map(DecompositionJson::witness),
                "M+N", parts.loop().map(DecompositionJson::witness)),
        "scalarMap", parts.scalarMap().map(DecompositionJson::scalarMap),
        "orbit",
            parts.orbit().stream()
                .map(b -> Json.object("upper", boxed(b.upper()), "lower", boxed(b.lower())))
                .toList(),
        "result", ResultJson.of(result));
  }

  private static Map<String, Object> witness(HurwitzWitness witness) {
    return Json.object(
        "hurwitz", witness.hurwitz(), witness.hurwitz() ? "d" : "p", witness.vector());
  }

  private static Map<String, Object> scalarMap(ScalarMap scalar) {
    return Json.object(
        "pressure", scalar.pressure(),
        "food", scalar.food(),
        "preyResponse", pieces(scalar.preyResponse()),
        "predatorResponse", pieces(scalar.predatorResponse()),
        "pieces", pieces(scalar.map()),
        "fixedPoint", scalar.fixedPoint(),
        "contraction", scalar.contraction());
  }

  private static List<Map<String, Object>> pieces(PiecewiseLinear function) {
    return IntStream.range(0, function.pieces().size())
        .mapToObj(
            k -> {
              PiecewiseLinear.Piece piece = function.pieces().get(k);
              return Json.object(
                  "from", piece.from(),
                  "to", function.end(k),
                  "intercept", piece.intercept(),
                  "slope", piece.slope());
            })
        .toList();
  }

  private static List<String> names(int[] members, List<String> species) {
    return Arrays.stream(members).mapToObj(species::get).toList();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
