package org.smallgain.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files whole or not at all, and never over an input. Not API. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Fails early if the target cannot be written, or is one of the inputs under any name. */
  public static void requireWritable(Path target, List<Path> inputs) throws InputException {
    try {
      if (Files.isDirectory(target)) {
        throw refusal(target, "it is a folder");
      }
      boolean exists = Files.exists(target);
      for (Path input : inputs) {
        if (exists && Files.isRegularFile(input) && Files.isSameFile(target, input)) {
          throw refusal(target, "it is the input " + input + ", which is never replaced");
        }
      }
      if (isStream(target)) {
        return;
      }
      Path folder = resolved(target).resolveSibling("");
      if (!Files.isDirectory(folder)) {
        throw refusal(target, "there is no folder " + folder);
      }
      if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
        throw refusal(target, "permission denied");
      }
    } catch (IOException e) {
      throw refusal(target, InputFiles.cause(e));
    }
  }

  /** Writes the text beside the target, then moves it into place. */
  public static void write(Path target, String text) throws InputException {
    requireWritable(target, List.of());
    try {
      if (isStream(target)) {
        Files.write(target, text.getBytes(UTF_8), StandardOpenOption.APPEND);
      } else {
        replace(resolved(target), text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw refusal(target, InputFiles.cause(e));
    }
  }

  /** Makes a folder for output, if it is not there. */
  public static void requireFolder(Path folder) throws InputException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw refusal(folder, "it is not a folder");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw refusal(folder, InputFiles.cause(e));
    }
    if (!Files.isWritable(folder)) {
      throw refusal(folder, "permission denied");
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong();
    Path draft = file.resolveSibling(".smallgain-" + Long.toHexString(unique) + ".tmp");
    try {
      Files.createFile(draft);
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (view != null && Files.exists(file)) {
        view.setPermissions(Files.getPosixFilePermissions(file));
      }
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A pipe or a device is written to, and not replaced. */
  private static boolean isStream(Path target) {
    return target.toString().matches("/dev/(stdout|stderr|fd/[0-9]+)")
        || (Files.exists(target) && !Files.isRegularFile(target));
  }

  /** The file behind any links, so that a link stays a link. */
  private static Path resolved(Path target) throws IOException {
    return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
  }

  private static InputException refusal(Path target, String cause) {
    return new InputException(target + ": cannot be written: " + cause);
  }
}
