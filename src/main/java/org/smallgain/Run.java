package org.smallgain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.smallgain.Attempt.Outcome;
import org.smallgain.model.Model;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Proof;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;

/**
 * One pass through a plan. The methods run on a thread of their own, so that the time limit holds
 * even inside a library call.
 */
final class Run {
  /** Walks over long formulas recurse deeply. */
  private static final long STACK_BYTES = 64L << 20;

  /** Starting a thread costs more than a small proof, so idle ones wait a second for the next. */
  private static final ExecutorService WORKERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Run::worker);

  private final Draft draft;
  private final List<Plan.Stage> stages;
  private final List<Attempt> finished = new CopyOnWriteArrayList<>();

  Run(Model model, List<Plan.Stage> stages) {
    this.draft = new Draft(model);
    this.stages = stages;
  }

  private static Thread worker(Runnable job) {
    Thread worker = new Thread(null, job, "smallgain-search", STACK_BYTES);
    worker.setDaemon(true);
    return worker;
  }

  Result within(Duration limit) {
    Future<?> task = WORKERS.submit(this::runStages);
    try {
      task.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
      return new Result(draft.decided() ? draft.proof().trimmed() : draft.proof(), finished);
    } catch (TimeoutException e) {
      return cutShort();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return cutShort();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("a search failed: " + e.getCause(), e.getCause());
    } finally {
      task.cancel(true);
    }
  }

  private void runStages() {
    for (Plan.Stage stage : stages) {
      Stop stop = stage.search().extend(draft);
      if (draft.decided()) {
        finished.add(decided(stage));
        return;
      }
      Outcome outcome = stop.applicable() ? Outcome.INCONCLUSIVE : Outcome.DECLINED;
      finished.add(new Attempt(stage.method(), outcome, stop.reason()));
    }
  }

  private static Attempt decided(Plan.Stage stage) {
    return new Attempt(stage.method(), Outcome.DECIDED, Stop.DECIDED.reason());
  }

  /** The result so far, while the worker may still be running. */
  private Result cutShort() {
    Proof proof = draft.proof();
    List<Attempt> attempts = new ArrayList<>(finished);
    attempts.removeIf(attempt -> attempt.outcome() == Outcome.DECIDED);
    int running = attempts.size();
    if (proof.facts().conclusion() != Conclusion.UNDECIDED) {
      attempts.add(decided(stages.get(running)));
      return new Result(proof, attempts);
    }
    for (int k = running; k < stages.size(); k++) {
      String reason = k == running ? "the time limit stopped it" : "no time was left for it";
      attempts.add(new Attempt(stages.get(k).method(), Outcome.TIMED_OUT, reason));
    }
    return new Result(proof, attempts);
  }
}
