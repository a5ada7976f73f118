package org.smallgain;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Does a job on a thread of its own, so that the caller is back on time even from inside a library
 * call. A late job is interrupted, and stops at its next {@code Cancellation.check}.
 */
final class TimeLimit {
  /** Walks over long formulas recurse deeply. */
  private static final long STACK_BYTES = 64L << 20;

  /** Starting a thread costs more than a small proof, so idle ones wait a second for the next. */
  private static final ExecutorService WORKERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), TimeLimit::worker);

  private TimeLimit() {}

  private static Thread worker(Runnable job) {
    Thread worker = new Thread(null, job, "smallgain-search", STACK_BYTES);
    worker.setDaemon(true);
    return worker;
  }

  /**
   * The job's result, or the unchecked exception that it threw.
   *
   * @throws TimeoutException if time runs out, or the caller is interrupted
   */
  static <T> T call(Callable<T> job, Duration limit) throws TimeoutException {
    Future<T> task = WORKERS.submit(job);
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TimeoutException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
