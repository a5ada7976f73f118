package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.ExpressionException;
import org.smallgain.model.Formula;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.VectorField;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.SteadyState;

/**
 * The equilibria of a model that have no negative abundance, found face by face. Each one listed is
 * proved to exist.
 */
public final class Census {
  /** The most species for which every face of a Lotka-Volterra model is tried. */
  public static final int MOST_LINEAR = 12;

  /** The same for other equations. Past it, only the face with all species present is tried. */
  public static final int MOST_GENERAL = 7;

  private static final double[] WIDENINGS = {1e-13, 1e-11, 1e-9, 1e-7};

  /** An equilibrium, with the checker's account of it if the field is smooth there. */
  public record Entry(List<Range> point, Optional<SteadyState> state) {}

  private final Model model;
  private final VectorField field;
  private final List<Entry> entries = new ArrayList<>();
  private final List<List<String>> unfinished = new ArrayList<>();
  private final List<List<String>> undefined = new ArrayList<>();
  private final boolean everyFace;

  private Census(Model model, VectorField field, boolean everyFace) {
    this.model = model;
    this.field = field;
    this.everyFace = everyFace;
    int all = (1 << field.size()) - 1;
    IntStream.rangeClosed(everyFace ? 0 : all, all)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .map(face -> BitSet.valueOf(new long[] {face}).stream().boxed().toList())
        .forEach(this::search);
  }

  public static Census of(Model model, VectorField field) {
    int most = model instanceof LotkaVolterra ? MOST_LINEAR : MOST_GENERAL;
    return new Census(model, field, field.size() <= most);
  }

  /** Only the equilibria with all species present. */
  static Census interior(Model model, VectorField field) {
    return new Census(model, field, false);
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  public List<SteadyState> states() {
    return entries.stream().flatMap(entry -> entry.state.stream()).toList();
  }

  /** Whether it is proved that there is no other equilibrium where the equations are defined. */
  public boolean isComplete() {
    return everyFace && unfinished.isEmpty();
  }

  /** Whether the faces where some species are absent were searched. */
  public boolean triedEveryFace() {
    return everyFace;
  }

  /** The sets of present species for which equilibria may be missing. */
  public List<List<String>> unfinished() {
    return List.copyOf(unfinished);
  }

  /** The sets of present species for which the equations are undefined. */
  public List<List<String>> undefined() {
    return List.copyOf(undefined);
  }

  private void search(List<Integer> present) {
    Cancellation.check();
    List<String> names = present.stream().map(field.species()::get).toList();
    VectorField face;
    try {
      face = model instanceof EquationModel typed ? face(typed, names) : field;
    } catch (ExpressionException e) {
      (e.isTooLarge() ? unfinished : undefined).add(names);
      return;
    }
    boolean complete =
        model instanceof LotkaVolterra linear ? solve(linear, present) : substitute(face, present);
    if (!complete) {
      unfinished.add(names);
      if (model instanceof EquationModel && !present.isEmpty()) {
        estimate(face, present);
      }
    }
  }

  private static VectorField face(EquationModel typed, List<String> present) {
    Map<String, Expression> absent = new HashMap<>();
    typed.species().forEach(name -> absent.put(name, new Expression.Constant(Rational.ZERO)));
    present.forEach(absent::remove);
    List<Expression> left = typed.equations().stream().map(e -> e.substitute(absent)).toList();
    return VectorField.of(new EquationModel(typed.name(), typed.species(), left));
  }

  private boolean solve(LotkaVolterra linear, List<Integer> present) {
    LotkaVolterra part = linear.restrict(present.stream().mapToInt(i -> i).toArray());
    Optional<LinearSystem.Solutions> solutions =
        LinearSystem.solve(
            part.interactions().toArray(),
            part.rates().stream().map(Rational::negate).toList(),
            part.size());
    if (solutions.isEmpty() || !solutions.get().isUnique()) {
      return solutions.isEmpty();
    }
    List<Rational> x = solutions.get().point();
    if (x.stream().allMatch(value -> value.signum() > 0)) {
      add(
          IntStream.range(0, field.size())
              .mapToObj(i -> present.contains(i) ? Range.of(x.get(present.indexOf(i))) : Range.ZERO)
              .toList());
    }
    return true;
  }

  private boolean substitute(VectorField face, List<Integer> present) {
    try {
      if (face.doubtfulPart().isPresent()) {
        return false;
      }
      Substitution solver = new Substitution(field.size());
      solver.solve(IntStream.range(0, face.size()).mapToObj(face::rate).toList(), present).stream()
          .map(List::of)
          .sorted(Comparator.comparing(point -> point.get(present.get(0)).lower()))
          .forEach(this::add);
      return solver.isComplete();
    } catch (ExpressionException tooLarge) {
      return false;
    }
  }

  private void add(List<Range> point) {
    Optional<SteadyState> state = verified(point);
    entries.add(new Entry(state.map(SteadyState::point).orElse(point), state));
  }

  private void estimate(VectorField face, List<Integer> present) {
    List<double[]> estimates;
    try {
      List<Formula> rates = present.stream().map(face::rate).toList();
      estimates = new NewtonStarts(rates, present, field.species()).solutions();
    } catch (ExpressionException tooLarge) {
      return;
    }
    for (double[] x : estimates) {
      checked(point(x, Estimates::guess))
          .or(() -> verified(point(x, Rational::near)))
          .filter(state -> entries.stream().noneMatch(old -> meet(old.point, state.point())))
          .ifPresent(state -> entries.add(new Entry(state.point(), Optional.of(state))));
    }
  }

  private static List<Range> point(double[] x, DoubleFunction<Rational> exact) {
    return Arrays.stream(x).mapToObj(v -> v == 0 ? Range.ZERO : Range.of(exact.apply(v))).toList();
  }

  private static boolean meet(List<Range> one, List<Range> other) {
    return IntStream.range(0, one.size())
        .allMatch(
            i ->
                one.get(i).lower().compareTo(other.get(i).upper()) <= 0
                    && other.get(i).lower().compareTo(one.get(i).upper()) <= 0);
  }

  /** The point itself, or else the narrowest box around it that the checker accepts. */
  private Optional<SteadyState> verified(List<Range> point) {
    Optional<SteadyState> state =
        point.stream().allMatch(Range::isExact) ? checked(point) : Optional.empty();
    for (double share : WIDENINGS) {
      state =
          state.or(() -> checked(point.stream().map(x -> Estimates.widened(x, share)).toList()));
    }
    return state;
  }

  private Optional<SteadyState> checked(List<Range> point) {
    try {
      return Optional.of(SteadyState.check(field, point));
    } catch (Rejection | ExpressionException e) {
      return Optional.empty();
    }
  }
}
