package org.smallgain.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/** Makes models from files, text and arrays. The formats are in {@code docs/models.md}. */
public final class ModelFiles {
  private static final String UNTITLED = "model";

  private ModelFiles() {}

  /** Reads a file in any of the formats, which is told from its content. */
  public static Model read(Path file) throws InputException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file, with options. */
  public static Model read(Path file, ReadOptions options) throws InputException {
    return ModelTemplate.read(file, options).build(Map.of());
  }

  /** Reads a model from text: YAML, JSON, a table or SBML. */
  public static Model parse(String text) throws InputException {
    return parse(text, ReadOptions.defaults());
  }

  /** Reads a model from text, with options. */
  public static Model parse(String text, ReadOptions options) throws InputException {
    return new ModelTemplate(
            "the text", options.choices(), choices -> Formats.parse(text, UNTITLED, choices))
        .build(Map.of());
  }

  /**
   * The model {@code x' = diag(x)(r + A x)}. Each double stands for its short decimal, so 0.1 is
   * one tenth.
   *
   * @param interactions A; row i holds the effects on species i
   * @param species one name for each row, or none for x1, x2 and so on
   * @throws IllegalArgumentException if the sizes differ, or a number is not finite
   */
  public static Model of(double[] growth, double[][] interactions, String... species) {
    return matrixOnly(interactions, species).withGrowth(exact(growth));
  }

  /** As {@link #of(double[], double[][], String...)}, to ask about every choice of growth rates. */
  public static Model of(double[][] interactions, String... species) {
    return matrixOnly(interactions, species);
  }

  private static LotkaVolterra matrixOnly(double[][] a, String[] species) {
    if (a.length == 0 || Arrays.stream(a).anyMatch(row -> row.length != a.length)) {
      throw new IllegalArgumentException("the matrix must be square, and not empty");
    }
    return new LotkaVolterra(
        UNTITLED,
        species.length == 0 ? Names.numbered(a.length) : List.of(species),
        Optional.empty(),
        Matrix.ofRows(Arrays.stream(a).map(row -> Matrix.Row.dense(exact(row))).toList()));
  }

  private static List<Rational> exact(double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("every number must be finite");
    }
    return Arrays.stream(values).mapToObj(Rational::near).toList();
  }
}
