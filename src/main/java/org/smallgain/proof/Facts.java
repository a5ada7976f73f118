package org.smallgain.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;

/**
 * What has been proved about every trajectory that starts with all species present. {@code
 * proofs/README.md} defines each fact. Instances never change, and only the rules in this package
 * can make one that says more than its predecessor.
 *
 * <p>Positions and vectors refer to the whole model unless they are said to be for the remaining
 * species.
 */
public final class Facts {
  private final Model model;
  private Conclusion conclusion = Conclusion.UNDECIDED;
  private boolean bounded;
  private boolean locallyStable;
  private boolean diagonallyStable;
  private final BitSet excluded = new BitSet();
  private final BitSet persists = new BitSet();
  private Optional<List<Range>> bounds = Optional.empty();
  private Optional<List<Range>> equilibrium = Optional.empty();

  Facts(Model model) {
    this.model = model;
  }

  private Facts with(Consumer<Facts> change) {
    Facts next = new Facts(model);
    next.conclusion = conclusion;
    next.bounded = bounded;
    next.locallyStable = locallyStable;
    next.diagonallyStable = diagonallyStable;
    next.excluded.or(excluded);
    next.persists.or(persists);
    next.bounds = bounds;
    next.equilibrium = equilibrium;
    change.accept(next);
    return next;
  }

  public Model model() {
    return model;
  }

  public Conclusion conclusion() {
    return conclusion;
  }

  /** Whether each trajectory exists for all time and is bounded. */
  public boolean bounded() {
    return bounded;
  }

  /** Whether some equilibrium, the one in {@link #equilibrium} if any, is known to be stable. */
  public boolean locallyStable() {
    return locallyStable;
  }

  /** Whether the remaining species' matrix is diagonally stable. */
  public boolean diagonallyStable() {
    return diagonallyStable;
  }

  /**
   * The rising positions of the species not excluded. An excluded species tends to zero
   * exponentially, and none is excluded before the model is known to be bounded.
   */
  public int[] remaining() {
    return IntStream.range(0, model.species().size()).filter(i -> !excluded.get(i)).toArray();
  }

  /** Whether this species tends to zero, at any speed. */
  public boolean diesOut(int i) {
    return excluded.get(i) || limit(i).filter(x -> x.upper().isZero()).isPresent();
  }

  /** Whether this species' lower limit is positive. That too is known only with boundedness. */
  public boolean persists(int i) {
    return persists.get(i) || limit(i).filter(x -> x.lower().signum() > 0).isPresent();
  }

  private Optional<Range> limit(int i) {
    // Of a family, only the centre's equilibrium is known.
    return equilibrium
        .filter(x -> conclusion == Conclusion.PROVED && !(model instanceof ModelFamily))
        .map(x -> x.get(i));
  }

  /** For each species, a range that holds its lower and upper limits as time goes to infinity. */
  public Optional<List<Range>> bounds() {
    return bounds;
  }

  /** The same for the remaining species alone. */
  public Optional<List<Range>> remainingBounds() {
    return bounds.map(all -> Arrays.stream(remaining()).mapToObj(all::get).toList());
  }

  /** The equilibrium that a proved or neutral conclusion is about, once it has been located. */
  public Optional<List<Range>> equilibrium() {
    return equilibrium;
  }

  Facts withBounded() {
    return with(next -> next.bounded = true);
  }

  Facts withLocalStability() {
    return with(next -> next.locallyStable = true);
  }

  Facts withPersistence(BitSet species) {
    requireBounded();
    return with(next -> next.persists.or(species));
  }

  Facts withExclusion(BitSet species) {
    requireBounded();
    return with(
        next -> {
          next.excluded.or(species);
          next.bounds = next.remainingBounds().map(next::padded);
        });
  }

  private void requireBounded() {
    Obligations.require(bounded, "bounded", "no earlier step shows that the model is bounded");
  }

  /** Adds bounds for the remaining species, and the boundedness and persistence that they imply. */
  Facts withRemainingBounds(List<Range> ranges) {
    List<Range> all = padded(ranges);
    return with(
        next -> {
          next.bounded = true;
          next.bounds = Optional.of(all);
          IntStream.range(0, all.size())
              .filter(i -> all.get(i).lower().signum() > 0)
              .forEach(next.persists::set);
        });
  }

  /** Concludes from a diagonally stable matrix on the remaining species. */
  Facts provedByDiagonalStability() {
    return concluded(Conclusion.PROVED).with(next -> next.diagonallyStable = true);
  }

  /**
   * Concludes that this equilibrium of the remaining species is stable and attracts every start.
   */
  Facts proved(List<Range> attractor) {
    return concluded(Conclusion.PROVED).located(attractor);
  }

  /** The same for an exactly known equilibrium. */
  Facts provedAt(List<Rational> attractor) {
    return proved(attractor.stream().map(Range::of).toList());
  }

  /** Concludes that this equilibrium is stable, and that orbits are bounded but do not reach it. */
  Facts neutral(List<Range> centre) {
    return concluded(Conclusion.NEUTRAL).located(centre);
  }

  Facts refuted() {
    return concluded(Conclusion.REFUTED);
  }

  private Facts located(List<Range> point) {
    return with(next -> next.equilibrium = Optional.of(padded(point)));
  }

  private Facts concluded(Conclusion reached) {
    if (conclusion == Conclusion.UNDECIDED || conclusion == reached) {
      boolean stable = reached != Conclusion.REFUTED;
      return with(
          next -> {
            next.conclusion = reached;
            next.bounded |= stable;
            next.locallyStable |= stable;
          });
    }
    if (conclusion == Conclusion.PROVED || reached == Conclusion.PROVED) {
      throw new IllegalStateException("the checker both proved and refuted one model");
    }
    throw new Rejection("open", "an earlier step has already reached a verdict");
  }

  /** A vector over the remaining species, with zeros put in for the excluded ones. */
  private List<Range> padded(List<Range> values) {
    int[] remaining = remaining();
    Obligations.requireLength(values, remaining.length, "a vector");
    List<Range> all = new ArrayList<>(Collections.nCopies(model.species().size(), Range.ZERO));
    for (int k = 0; k < remaining.length; k++) {
      all.set(remaining[k], values.get(k));
    }
    return List.copyOf(all);
  }
}
