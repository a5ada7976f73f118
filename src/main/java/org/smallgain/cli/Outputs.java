package org.smallgain.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;

/** The files that one run will write. Each is checked before the work starts. */
final class Outputs {
  private static final Pattern FORMAT =
      Pattern.compile("(?is).*\\.(png|pdf|jpe?g|gif|tiff?|eps|svg|html?|docx?|tex)");

  private final List<Path> inputs;
  private final List<Path> reserved = new ArrayList<>();

  Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Requires that a file, if one is named, can be written, and is no input or other output. */
  void reserve(@Nullable Path target) throws InputException {
    if (target == null) {
      return;
    }
    OutputFiles.requireWritable(target, inputs);
    Path place = resolved(target);
    if (reserved.contains(place)) {
      throw new InputException(target + ": two outputs would be written to this one file");
    }
    reserved.add(place);
  }

  /** The same for a file whose name must not promise another format than this ending's. */
  void reserve(@Nullable Path target, String ending) throws InputException {
    Matcher named = FORMAT.matcher(target == null ? "" : target.toString());
    if (named.matches() && !ending.startsWith(named.group(1).toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "%s: this output is written as %s; name the file .%s"
              .formatted(target, ending.toUpperCase(Locale.ROOT), ending));
    }
    reserve(target);
  }

  /** The inputs and the reserved files. */
  List<Path> all() {
    return Stream.concat(inputs.stream(), reserved.stream()).toList();
  }

  private static Path resolved(Path target) {
    Path whole = target.toAbsolutePath();
    try {
      return Files.exists(whole)
          ? whole.toRealPath()
          : whole.resolveSibling("").toRealPath().resolve(whole.getFileName());
    } catch (IOException noRealPath) {
      return whole.normalize();
    }
  }
}
