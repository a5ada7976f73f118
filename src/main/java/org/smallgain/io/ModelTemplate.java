package org.smallgain.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;

/** A model file, read once, that any thread can build with other parameters. Not API. */
public final class ModelTemplate {
  private final String origin;
  private final Choices choices;
  private final Source source;

  /** Runs the reader now. Each warning is given once, however often the model is built. */
  ModelTemplate(String origin, Choices given, Function<Choices, Source> reader)
      throws InputException {
    Set<String> said = ConcurrentHashMap.newKeySet();
    this.origin = origin;
    choices =
        given.with(
            copy ->
                copy.warnings =
                    warning -> {
                      if (said.add(warning)) {
                        given.warn(origin + ": " + warning);
                      }
                    });
    source = Problem.reporting(origin, () -> reader.apply(choices));
  }

  public static ModelTemplate read(Path file, ReadOptions options) throws InputException {
    return new ModelTemplate(
        file.toString(), options.choices(), choices -> Formats.read(file, choices));
  }

  /** The names that {@link #build} accepts. */
  public List<String> parameters() {
    return source.parameters();
  }

  /** The model, with these values in place of the file's and the options'. */
  public Model build(Map<String, Rational> values) throws InputException {
    Map<String, Rational> settings = new HashMap<>(choices.parameters);
    settings.putAll(values);
    return Problem.reporting(
        origin,
        () -> {
          for (String name : settings.keySet()) {
            if (!parameters().contains(name)) {
              throw new Problem("the model has no parameter " + Names.unknown(name, parameters()));
            }
          }
          return ModelCodec.storable(Selection.of(source.build(settings), choices));
        });
  }
}
