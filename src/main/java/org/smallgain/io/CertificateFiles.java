package org.smallgain.io;

import java.nio.file.Path;
import org.smallgain.proof.Certificate;

/** Reads and writes certificates. */
@SuppressWarnings("DoNotCallSuggester")
public final class CertificateFiles {
  private CertificateFiles() {}

  public static Certificate read(Path file) throws InputException {
    throw new InputException(file + ": reading is not built yet");
  }

  public static void write(Certificate certificate, Path file) throws InputException {
    throw new InputException(file + ": writing is not built yet");
  }
}
