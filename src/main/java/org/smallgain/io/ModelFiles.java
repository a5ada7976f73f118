package org.smallgain.io;

import java.nio.file.Path;
import java.util.Map;
import org.smallgain.model.Model;

/** Reads models. The formats are described in {@code docs/models.md}. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a file in any of the formats, which is told from its content. */
  public static Model read(Path file) throws InputException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file with options. */
  public static Model read(Path file, ReadOptions options) throws InputException {
    return ModelTemplate.read(file, options).build(Map.of());
  }

  /** Reads a model from YAML or JSON text. */
  public static Model parse(String text) throws InputException {
    return parse(text, ReadOptions.defaults());
  }

  /** Reads a model from text, with options. */
  public static Model parse(String text, ReadOptions options) throws InputException {
    Source source =
        Problem.reporting(
            "the text", () -> new ModelDocument(Formats.tree(text), "model", options));
    return new ModelTemplate("the text", source, options).build(Map.of());
  }
}
