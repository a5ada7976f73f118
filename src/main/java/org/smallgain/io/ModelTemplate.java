package org.smallgain.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;

/** A model file, read once, that any thread can build with other parameters. Not API. */
public final class ModelTemplate {
  private final String origin;
  private final Source source;
  private final ReadOptions options;

  ModelTemplate(String origin, Source source, ReadOptions options) {
    this.origin = origin;
    this.source = source;
    this.options = options;
  }

  public static ModelTemplate read(Path file, ReadOptions options) throws InputException {
    ReadOptions named = options.about(file.toString());
    return new ModelTemplate(
        file.toString(), Problem.reporting(file, () -> Formats.read(file, named)), options);
  }

  /** The names that {@link #build} accepts. */
  public List<String> parameters() {
    return source.parameters();
  }

  /** The model, with these values in place of the file's and the options'. */
  public Model build(Map<String, Rational> values) throws InputException {
    Map<String, Rational> settings = new HashMap<>(options.parameters());
    settings.putAll(values);
    return Problem.reporting(origin, () -> options.select(source.build(settings)));
  }
}
