package org.smallgain.io;

import java.nio.file.Path;
import org.smallgain.model.Model;

/** Reads models. */
@SuppressWarnings("DoNotCallSuggester")
public final class ModelFiles {
  private ModelFiles() {}

  public static Model read(Path file) throws InputException {
    throw new InputException(file + ": reading is not built yet");
  }

  /** Reads a model from YAML or JSON text. */
  public static Model parse(String text) throws InputException {
    throw new InputException("reading is not built yet");
  }
}
