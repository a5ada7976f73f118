package org.smallgain.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.smallgain.io.InputException;

/** The output of a long run: whole lines on stdout, and a progress bar if stderr is a terminal. */
final class StudyOutput implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final String ERASE = "\r" + " ".repeat(WIDTH) + "\r";

  private final PrintWriter out;
  private final PrintWriter err;
  private final Lock writing = new ReentrantLock(true);
  private final Thread onSignal = new Thread(this::stopBetweenLines);
  private final Optional<ProgressBar> bar;
  private final boolean resultsOnScreen = isTerminal(1);
  private boolean drawn;

  /** The number of steps is asked for only if there is a bar to show it. */
  StudyOutput(PrintWriter out, PrintWriter err, boolean terminal, Supplier<OptionalLong> steps) {
    this.out = out;
    this.err = err;
    bar = terminal ? Optional.of(bar(steps.get())) : Optional.empty();
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  private ProgressBar bar(OptionalLong steps) {
    return new ProgressBarBuilder()
        .setTaskName("models")
        .setInitialMax(steps.orElse(-1))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
        .build();
  }

  static boolean stderrIsTerminal() {
    return isTerminal(2);
  }

  /** Java's console cannot tell one stream from another; Unix can be asked directly. */
  private static boolean isTerminal(int descriptor) {
    Path stream = Path.of("/dev/fd/" + descriptor);
    try {
      boolean device = ((int) Files.getAttribute(stream, "unix:mode") & 0xF000) == 0x2000;
      Object none = Files.getAttribute(Path.of("/dev/null"), "unix:rdev");
      return device && !none.equals(Files.getAttribute(stream, "unix:rdev"));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Prints one result at once. */
  void line(String text) throws InputException {
    exclusively(resultsOnScreen, () -> out.print(text + "\n"));
    if (out.checkError()) {
      throw new InputException("the results cannot be written: stdout is closed or full");
    }
  }

  /** Prints a message on stderr. */
  void note(String text) {
    exclusively(true, () -> err.println(text));
  }

  /** Moves the bar on by one model. */
  void step() {
    bar.ifPresent(ProgressBar::step);
  }

  private void draw(String picture) {
    exclusively(
        true,
        () -> {
          err.print(picture);
          drawn = !picture.isBlank();
        });
  }

  private void exclusively(boolean eraseBar, Runnable printing) {
    writing.lock();
    try {
      if (drawn && eraseBar) {
        err.print(ERASE);
        err.flush();
        drawn = false;
      }
      printing.run();
      out.flush();
      err.flush();
    } finally {
      writing.unlock();
    }
  }

  /** Takes the lock for good. The wait is bounded, since a pipe's reader may have stalled. */
  private void stopBetweenLines() {
    try {
      if (writing.tryLock(5, TimeUnit.SECONDS) && drawn) {
        err.println();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    bar.ifPresent(ProgressBar::close);
    exclusively(true, () -> {});
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException alreadyStopping) {
      // The hook is running, and has nothing left to guard.
    }
  }
}
