package org.smallgain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** Posterior samples: a samples × n × n array, with growth rates for each sample or for all. */
final class Samples {
  private final Path file;
  private final Choices choices;
  private final NpyArray interactions;
  private final IntFunction<Optional<List<Rational>>> growth;
  private final IntFunction<Optional<List<Rational>>> capacity;
  private final List<String> species;

  Samples(Path file, Choices choices) {
    this.file = file;
    this.choices = choices;
    Choices.refuse(!choices.parameters.isEmpty(), "--set", "samples");
    Choices.refuse(choices.sheet.isPresent(), "--sheet", "samples");
    interactions = NpyArray.map(file);
    int[] shape = interactions.shape();
    if (shape.length != 3 || shape[1] != shape[2]) {
      throw new Problem(
          interactions + " is not samples x n x n; for one model, use 'smallgain verify'");
    }
    Limits.requireDense(shape[1]);
    Companions companions = new Companions(shape[1], Optional.empty(), true, choices);
    growth = vectors(Quantity.GROWTH, companions);
    capacity = vectors(Quantity.CAPACITY, companions);
    species = companions.species();
  }

  private IntFunction<Optional<List<Rational>>> vectors(Quantity quantity, Companions companions) {
    Optional<Path> path = quantity.file(choices).filter(Samples::isArray);
    if (path.isPresent()) {
      String what = "the " + quantity.noun() + " in " + path.get();
      NpyArray array = Problem.within(what, () -> NpyArray.map(path.get()));
      int[] shape = array.shape();
      int[] wanted = interactions.shape();
      if (shape.length == 2 && shape[0] == wanted[0] && shape[1] == wanted[1]) {
        return k -> Optional.of(Problem.within(what, () -> array.row(k)));
      }
      if (shape.length != 1) {
        throw new Problem(
            what,
            String.format("%s does not fit %s samples of %s species", array, wanted[0], wanted[1]));
      }
    }
    Optional<List<Rational>> shared = companions.vector(quantity);
    return k -> shared;
  }

  private static boolean isArray(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = InputFiles.open(file)) {
      return NpyArray.begins(in.readNBytes(Encodings.HEAD));
    } catch (IOException e) {
      throw new Problem(file + " cannot be read: " + InputFiles.cause(e));
    }
  }

  Iterator<Job> jobs() {
    return IntStream.range(0, interactions.shape()[0]).mapToObj(this::job).iterator();
  }

  private Job job(int k) {
    return warnings ->
        new ModelTemplate(
                file.toString(),
                choices.with(copy -> copy.warnings = warnings),
                given -> new Source.Fixed(sample(k, given)))
            .build(Map.of());
  }

  private LotkaVolterra sample(int k, Choices given) {
    String name = InputFiles.stem(file) + "[" + k + "]";
    return Meaning.of(
        new LotkaVolterra(name, species, growth.apply(k), interactions.matrix(given, k)),
        capacity.apply(k),
        Optional.empty(),
        given);
  }
}
