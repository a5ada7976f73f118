package org.smallgain.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The cost of a whole process.
 *
 * @param mebibytes the peak of resident memory, as Linux reports it; 0 on other systems
 */
record Measurement(double seconds, long mebibytes) {
  private static final int MOST_RUNS = 5;
  private static final double ENOUGH_SECONDS = 6;
  private static final long POLL_MILLISECONDS = 10;

  /**
   * The median time and the largest peak of five runs, or of as many as begin within six seconds.
   *
   * @param judge throws if a run's output is wrong
   */
  static Measurement of(List<String> command, Consumer<String> judge) {
    System.err.println("  " + String.join(" ", command).replace(Inputs.FOLDER + "/", ""));
    List<Measurement> runs = new ArrayList<>();
    for (double spent = 0; runs.size() < MOST_RUNS && spent < ENOUGH_SECONDS; ) {
      Measurement run = once(command, judge);
      runs.add(run);
      spent += run.seconds;
    }
    runs.sort(Comparator.comparingDouble(Measurement::seconds));
    return new Measurement(
        (runs.get((runs.size() - 1) / 2).seconds + runs.get(runs.size() / 2).seconds) / 2,
        runs.stream().mapToLong(Measurement::mebibytes).max().orElseThrow());
  }

  private static Measurement once(List<String> command, Consumer<String> judge) {
    Path output = Inputs.write("stdout.txt", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Inputs.FOLDER.toFile())
            .redirectOutput(output.toFile())
            .redirectError(Inputs.FOLDER.resolve("stderr.txt").toFile());
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      long peak = 0;
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakKibibytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      judge.accept(Files.readString(output));
      return new Measurement(seconds, peak >> 10);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static long peakKibibytes(Process process) {
    return Machine.property("/proc/" + process.pid() + "/status", "VmHWM")
        .map(text -> Long.parseLong(text.replace(" kB", "")))
        .orElse(0L);
  }

  String time() {
    return Table.number(seconds) + " s";
  }

  String memory() {
    return mebibytes == 0 ? "" : mebibytes + " MiB";
  }
}
