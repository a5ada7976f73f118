package org.smallgain.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelFiles;
import org.smallgain.model.Model;
import org.smallgain.search.numeric.Vectors;

/** Writes the model files. Every number has all the digits of a double. */
final class Inputs {
  static final Path FOLDER = Path.of("target", "benchmarks", "files").toAbsolutePath();

  private Inputs() {}

  static Path write(String name, String text) {
    try {
      return Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model read(Path file) {
    try {
      return ModelFiles.read(file);
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  static Path table(String name, double[][] a) {
    return write(
        name + "-" + a.length + ".csv",
        Arrays.stream(a).map(row -> numbers(row) + "\n").collect(joining()));
  }

  static Path hard(int n) {
    return table("hard", Matrices.hard(n, new Random(n)));
  }

  static Path hardWithGrowth(int n) {
    Random random = new Random(n);
    return write("hard-" + n + ".json", json(Matrices.hard(n, random), Matrices.growth(n, random)));
  }

  static Path competitive(int n) {
    Random random = new Random(n);
    return write(
        "competitive-" + n + ".json",
        json(Matrices.competitive(n, random), Vectors.of(n, i -> random.nextDouble(0.95, 1.05))));
  }

  /** Every species is at rest at 1, and strong random interactions make that unstable. */
  static Path unstable(int n) {
    double[][] a = Matrices.strong(n, new Random(n));
    return write(
        "unstable-" + n + ".json", json(a, Vectors.of(n, i -> -Arrays.stream(a[i]).sum())));
  }

  /** The example of De Leenheer, Angeli and Sontag. */
  static Path threeSpecies(double k) {
    double[][] a = {{-1, 1, 1}, {1, -2, 0}, {0, -k, -3}};
    return write("three-species.json", json(a, new double[] {-1, 1, k + 3}));
  }

  static Path web(Web kind, int n) {
    return write(kind.name().toLowerCase(Locale.ROOT) + "-" + n + ".json", kind.json(n));
  }

  static Path batch(String name, int count, int n, BiFunction<Integer, Random, double[][]> family) {
    Random random = new Random(n);
    return write(
        name + ".jsonl",
        IntStream.range(0, count)
            .mapToObj(k -> json(family.apply(n, random), Matrices.growth(n, random)))
            .collect(joining()));
  }

  private static String json(double[][] a, double[] growth) {
    return "{\"growth\": [%s], \"interactions\": [%s]}\n"
        .formatted(
            numbers(growth),
            Arrays.stream(a).map(row -> "[" + numbers(row) + "]").collect(joining(",")));
  }

  private static String numbers(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(joining(","));
  }
}
