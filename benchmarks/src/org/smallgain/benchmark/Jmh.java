package org.smallgain.benchmark;

import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark, in a JVM of its own with the default flags. */
final class Jmh {
  private Jmh() {}

  /** The mean seconds of a call, over three iterations that follow three to warm up. */
  static double seconds(String benchmark, String parameter, Object value, long iterationMillis) {
    System.err.println("  JMH " + benchmark + " " + value);
    TimeValue iteration = TimeValue.milliseconds(iterationMillis);
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(benchmark + "$")
                  .param(parameter, value.toString())
                  .mode(Mode.AverageTime)
                  .forks(1)
                  .warmupIterations(3)
                  .warmupTime(iteration)
                  .measurementIterations(3)
                  .measurementTime(iteration)
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .runSingle()
          .getPrimaryResult()
          .getScore();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
