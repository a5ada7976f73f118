package org.smallgain.search.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AlwaysInvaded;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.Face;
import org.smallgain.proof.Location;
import org.smallgain.proof.RestPoints;
import org.smallgain.search.Draft;
import org.smallgain.search.numeric.Vectors;

/**
 * Turns supports that look saturated into refutations, the most telling kind first. Supports are
 * found among the remaining species, and the steps are about the whole model.
 */
final class Witnesses {
  private static final int MOST_STATES = 64;

  private final Draft draft;
  private final LotkaVolterra whole;
  private final LotkaVolterra model;
  private final int[] remaining;

  Witnesses(Draft draft) {
    this.draft = draft;
    this.whole = (LotkaVolterra) draft.model();
    this.model = draft.remaining().orElseThrow();
    this.remaining = draft.facts().remaining();
  }

  /** Tries every kind of witness on the complete list of faces. */
  boolean fromList(List<Face> faces) {
    int n = model.size();
    List<Face> uninvaded = faces.stream().filter(face -> !face.hasInvader()).toList();
    List<State> states = states(whole, uninvaded.stream().filter(face -> face.has(n)).toList());
    List<Face> runaway = uninvaded.stream().filter(face -> !face.has(n)).toList();
    return stableAlternatives(states)
        || blowUp(states(BlowUp.atInfinity(whole), runaway))
        || alternatives(states)
        || unstable(states)
        || (states.isEmpty()
            && (alwaysGrowing()
                || (uninvaded.stream().noneMatch(face -> face.has(n))
                    && draft.offer(new AlwaysInvaded()))))
        || (whole.size() <= RestPoints.LARGEST
            && CycleSearch.find(whole, model, remaining, faces).stream().anyMatch(draft::offer));
  }

  /** Tries the witnesses that need no complete list. */
  boolean fromCandidates() {
    List<State> states = isolated(whole, Candidates.saturated(model));
    return stableAlternatives(states)
        || (!draft.facts().bounded()
            && blowUp(isolated(BlowUp.atInfinity(whole), Candidates.runaway(model))))
        || alternatives(states)
        || unstable(states)
        || (states.isEmpty() && alwaysGrowing());
  }

  private List<State> states(LotkaVolterra of, List<Face> faces) {
    List<State> states = new ArrayList<>();
    for (Face face : faces) {
      int[] support = inWholeModel(Vectors.where(model.size(), face::has));
      if (states.size() < MOST_STATES) {
        states.addAll(
            face.isolated() ? State.at(of, support).stream().toList() : State.among(of, support));
      }
    }
    return states;
  }

  private List<State> isolated(LotkaVolterra of, List<int[]> supports) {
    return supports.stream().flatMap(s -> State.at(of, inWholeModel(s)).stream()).toList();
  }

  private int[] inWholeModel(int[] support) {
    return Arrays.stream(support).map(k -> remaining[k]).toArray();
  }

  /** Two stable states are what an ecologist would look for. */
  private boolean stableAlternatives(List<State> states) {
    return states.size() > 1
        && alternatives(states.stream().filter(state -> state.abscissa() < 0).toList());
  }

  private boolean alternatives(List<State> states) {
    List<Location> best = states.stream().map(State::location).limit(4).toList();
    return IntStream.range(1, best.size())
        .anyMatch(
            second ->
                IntStream.range(0, second)
                    .anyMatch(
                        first ->
                            draft.offer(new AlternativeStates(best.get(first), best.get(second)))));
  }

  private boolean unstable(List<State> states) {
    return states.stream().anyMatch(state -> Instability.offer(state, draft::offer));
  }

  private boolean blowUp(List<State> directions) {
    return directions.stream().anyMatch(state -> draft.offer(new BlowUp(state.location())));
  }

  private boolean alwaysGrowing() {
    return GrowthWitness.find(whole).filter(draft::offer).isPresent();
  }
}
