package org.smallgain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.smallgain.Attempt.Outcome;
import org.smallgain.exact.Cancellation;
import org.smallgain.model.Model;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Proof;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;

/** One pass through a plan, under a time limit. */
final class Run {
  private final Draft draft;
  private final List<Plan.Stage> stages;
  private final List<Attempt> finished = new CopyOnWriteArrayList<>();

  Run(Model model, List<Plan.Stage> stages) {
    this.draft = new Draft(model);
    this.stages = stages;
  }

  Result within(Duration limit) {
    try {
      return new Result(TimeLimit.call(this::runStages, limit), finished);
    } catch (TimeoutException e) {
      return cutShort();
    }
  }

  private Proof runStages() {
    for (Plan.Stage stage : stages) {
      Cancellation.check();
      Stop stop = stage.search().extend(draft);
      if (draft.decided()) {
        finished.add(decided(stage));
        return draft.proof().trimmed();
      }
      Outcome outcome = stop.applicable() ? Outcome.INCONCLUSIVE : Outcome.DECLINED;
      finished.add(new Attempt(stage.method(), outcome, stop.reason()));
    }
    return draft.proof();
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
