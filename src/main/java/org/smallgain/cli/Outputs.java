package org.smallgain.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;

/** The files that one run will write. Each is checked before the work starts. */
final class Outputs {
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

  /** The same for a picture, whose name must not promise another format. */
  void reserveSvg(@Nullable Path target) throws InputException {
    if (target != null
        && target.toString().matches("(?is).*\\.(png|pdf|jpe?g|gif|tiff?|eps|html?)")) {
      throw new InputException(target + ": plots are written as SVG; name the file .svg");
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
