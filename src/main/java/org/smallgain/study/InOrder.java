package org.smallgain.study;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RunnableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Does jobs on all cores, and hands out their results in the order of the jobs.
 *
 * <p>Memory is constant: a job is drawn only when a worker is free, and the workers pause when too
 * many results wait behind a slow one. Whatever a job or the iterator throws is thrown again here,
 * in its turn. One thread consumes the results, and closes this to stop the workers.
 */
public final class InOrder<J, R> implements Iterator<R>, AutoCloseable {
  private static final int WAITING_PER_CORE = 256;

  /** Walks over long formulas recurse deeply. */
  private static final long STACK_BYTES = 64L << 20;

  private final Iterator<J> jobs;
  private final Function<J, R> work;
  private final BlockingQueue<RunnableFuture<Optional<R>>> results;
  private final List<Thread> workers;
  private final Object drawing = new Object();
  private boolean drawnAll;
  private boolean taken;
  private Optional<R> ahead = Optional.empty();

  private InOrder(Iterator<J> jobs, Function<J, R> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    this.jobs = jobs;
    this.work = work;
    results = new ArrayBlockingQueue<>(WAITING_PER_CORE * cores);
    workers =
        Stream.generate(() -> new Thread(null, this::serve, "smallgain-study", STACK_BYTES))
            .limit(cores)
            .toList();
  }

  /** Starts the work. The iterator is used by one thread at a time. */
  public static <J, R> InOrder<J, R> start(Iterator<J> jobs, Function<J, R> work) {
    InOrder<J, R> run = new InOrder<>(jobs, work);
    for (Thread worker : run.workers) {
      worker.setDaemon(true);
      worker.start();
    }
    return run;
  }

  private void serve() {
    try {
      while (true) {
        RunnableFuture<Optional<R>> task;
        synchronized (drawing) {
          if (drawnAll) {
            return;
          }
          task = draw();
          results.put(task);
        }
        task.run();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** The next job, or an empty result to mark the end. */
  private RunnableFuture<Optional<R>> draw() {
    drawnAll = true;
    try {
      if (!jobs.hasNext()) {
        return new FutureTask<>(Optional::empty);
      }
      J job = jobs.next();
      drawnAll = false;
      return new FutureTask<>(() -> Optional.of(work.apply(job)));
    } catch (RuntimeException | Error e) {
      return new FutureTask<>(
          () -> {
            throw e;
          });
    }
  }

  /** Waits for the next result. An interrupt throws {@link CancellationException}. */
  @Override
  public boolean hasNext() {
    try {
      if (!taken) {
        ahead = results.take().get();
        taken = true;
      }
      return ahead.isPresent();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  @Override
  public R next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    taken = false;
    return ahead.orElseThrow();
  }

  @Override
  public void close() {
    workers.forEach(Thread::interrupt);
  }
}
