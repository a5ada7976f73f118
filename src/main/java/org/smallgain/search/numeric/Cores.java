package org.smallgain.search.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.smallgain.exact.Cancellation;

/**
 * Shares jobs among all cores. The threads are its own, since a caller may have filled Java's
 * common pool with tasks that all wait for a search.
 */
final class Cores {
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "smallgain-kernel");
            thread.setDaemon(true);
            return thread;
          });

  private static final int COUNT = Runtime.getRuntime().availableProcessors();

  private Cores() {}

  /** Does each job below {@code jobs}, and stops early if the calling thread is interrupted. */
  static void forEach(int jobs, IntConsumer job) {
    Thread caller = Thread.currentThread();
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int k = next.getAndIncrement(); k < jobs; k = next.getAndIncrement()) {
            if (caller.isInterrupted()) {
              return;
            }
            job.accept(k);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int k = 1; k < Math.min(COUNT, jobs); k++) {
      others.add(CompletableFuture.runAsync(work, THREADS));
    }
    work.run();
    others.forEach(CompletableFuture::join);
    Cancellation.check();
  }
}
