package org.smallgain.soak;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * The long cross-examination: {@code Soak MODELS [FIRST_SEED [equations]]}. It exits 1 on any
 * fault.
 */
public final class Soak {
  private Soak() {}

  public static void main(String[] args) {
    long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
    CrossExamination examination = new CrossExamination();
    LongFunction<List<String>> examine =
        args.length > 2 ? new EquationExamination(examination)::examine : examination::examine;
    long faults =
        LongStream.range(first, first + Long.parseLong(args[0]))
            .parallel()
            .map(seed -> report(examine, seed))
            .sum();
    examination.counts().forEach((what, count) -> System.out.printf("%9d  %s%n", count, what));
    System.out.printf("%9d  faults%n", faults);
    System.exit(faults == 0 ? 0 : 1);
  }

  private static long report(LongFunction<List<String>> examine, long seed) {
    List<String> faults;
    try {
      faults = examine.apply(seed);
    } catch (RuntimeException e) {
      faults =
          List.of(
              "seed "
                  + seed
                  + ": "
                  + e
                  + " at "
                  + (e.getCause() == null ? e : e.getCause()).getStackTrace()[0]);
    }
    faults.forEach(System.out::println);
    return faults.size();
  }
}
