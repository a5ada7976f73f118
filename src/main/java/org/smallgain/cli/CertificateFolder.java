package org.smallgain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.smallgain.Result;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;

/** Where a run of many models keeps its certificates. Any thread may save one. */
record CertificateFolder(Path folder, List<Path> inputs) {
  private static final int LONGEST_NAME = 60;

  static CertificateFolder create(Path folder, List<Path> inputs) throws InputException {
    OutputFiles.requireFolder(folder);
    return new CertificateFolder(folder, inputs);
  }

  /** The index keeps files apart; of the model's name, only ASCII letters and digits are kept. */
  Path save(long index, Result result) throws InputException {
    String name = result.model().name();
    String safe =
        ("-" + name.substring(0, Math.min(name.length(), LONGEST_NAME)))
            .replaceAll("[^A-Za-z0-9]+", "-")
            .replaceFirst("-$", "");
    Path file = folder.resolve(String.format(Locale.ROOT, "%06d%s.json", index, safe));
    OutputFiles.requireWritable(file, inputs);
    CertificateFiles.write(result.certificate(), file);
    return file;
  }
}
