package org.smallgain.rendering;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs that these tests need. Nothing is ever downloaded. */
final class Programs {
  /** Screenshots and PDFs stay here, for people to look at. */
  static final Path OUTPUT = Path.of("target/rendering").toAbsolutePath();

  private Programs() {}

  /** The program that the system property of this name gives, or else the one on the PATH. */
  static File find(String name) {
    return Stream.concat(
            Stream.ofNullable(System.getProperty(name)).map(File::new),
            Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(name + " is not on the PATH; give -D" + name + "=FILE"));
  }
}
