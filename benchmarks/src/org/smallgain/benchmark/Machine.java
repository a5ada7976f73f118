package org.smallgain.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the figures were measured on. */
final class Machine {
  private Machine() {}

  static String describe() {
    return "%s, %d cores, %s of memory, %s %s, Java %s.\n"
        .formatted(
            property("/proc/cpuinfo", "model name").orElse("An unnamed processor"),
            Runtime.getRuntime().availableProcessors(),
            property("/proc/meminfo", "MemTotal")
                .map(text -> Math.round(Long.parseLong(text.replace(" kB", "")) / 0x1p20) + " GiB")
                .orElse("an unknown amount"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"));
  }

  /** The value in a file of {@code key: value} lines. Empty if there is no such file or line. */
  static Optional<String> property(String file, String key) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** Whether a program is on the path and links to OpenBLAS. */
  static boolean runsOnOpenBlas(String program) {
    try {
      Process ldd =
          new ProcessBuilder("sh", "-c", "ldd \"$(command -v \"$0\")\"", program)
              .redirectErrorStream(true)
              .start();
      return new String(ldd.getInputStream().readAllBytes(), UTF_8).contains("libopenblas");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
