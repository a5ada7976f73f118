package org.smallgain.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.smallgain.Attempt;
import org.smallgain.FalseCertificateException;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.SmallGain;
import org.smallgain.model.Model;
import org.smallgain.proof.Certificate;

/** How long after its time limit a call returns, and its work really stops. */
final class TimeoutSection {
  private static final int[] LIMITS_MILLIS = {20, 100, 300, 900, 2_000};

  private TimeoutSection() {}

  static String overruns() {
    Table table = new Table("Method", "Model", "Limits reached", "Returned", "Stopped", "Target");
    Path dense = Inputs.hardWithGrowth(1_000);
    search(table, Method.SMALL_GAIN, "web, 100,000", Inputs.web(Web.WEB, 100_000));
    search(table, Method.GOH, "hard, 1,000", dense);
    search(table, Method.GRAPH, "chain, 100,000", Inputs.web(Web.CHAIN, 100_000));
    search(table, Method.REFUTATION, "unstable, 1,000", Inputs.unstable(1_000));
    search(table, Method.ELIMINATION, "18 competitors", Inputs.competitive(18));
    search(table, Method.POLYNOMIAL, "three species, k = 56.99", Inputs.threeSpecies(56.99));
    Certificate certificate = SmallGain.verify(Inputs.read(dense)).certificate();
    measure(table, "the checker", "hard, 1,000", limit -> checkIsCutShort(certificate, limit));
    return table.toString();
  }

  private static void search(Table table, Method method, String name, Path file) {
    Model model = Inputs.read(file);
    Options options = Options.defaults().withMethod(method);
    measure(
        table,
        "`" + method + "`",
        name,
        limit ->
            SmallGain.verify(model, options.withTimeout(limit)).attempts().stream()
                .anyMatch(attempt -> attempt.outcome() == Attempt.Outcome.TIMED_OUT));
  }

  private static boolean checkIsCutShort(Certificate certificate, Duration limit) {
    try {
      SmallGain.check(certificate, limit);
      return false;
    } catch (TimeoutException e) {
      return true;
    } catch (FalseCertificateException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void measure(Table table, String what, String name, Predicate<Duration> cutShort) {
    System.err.println("  time limits of " + what);
    long returned = 0;
    long stopped = 0;
    int reached = 0;
    for (int millis : LIMITS_MILLIS) {
      Duration limit = Duration.ofMillis(millis);
      long due = System.nanoTime() + limit.toNanos();
      reached += cutShort.test(limit) ? 1 : 0;
      returned = Math.max(returned, System.nanoTime() - due);
      while (isWorking()) {
        LockSupport.parkNanos(2_000_000);
      }
      stopped = Math.max(stopped, System.nanoTime() - due);
    }
    table.row(
        what,
        name,
        reached + " of " + LIMITS_MILLIS.length,
        Table.number(returned / 1e6) + " ms",
        Table.number(stopped / 1e6) + " ms",
        Table.target("1 s", stopped <= 1e9));
  }

  private static boolean isWorking() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.matches("org\\.smallgain\\.(search|proof)\\..*"));
  }
}
