package org.smallgain.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.simulation.Trajectory;

/** A simulated trajectory as CSV, as JSON and in words. */
public final class TrajectoryReport {
  private static final MathContext DIGITS = new MathContext(9);

  /** A spreadsheet takes a cell that starts like this for a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  private TrajectoryReport() {}

  /** Hands over the header, and then one line for each time. */
  public static void csv(Model model, Trajectory path, Consumer<String> lines) {
    Stream<String> names =
        model.species().stream()
            .map(Words::printable)
            .map(name -> FORMULA.matcher(name).lookingAt() ? "'" + name : name);
    lines.accept(CSVFormat.DEFAULT.format(Stream.concat(Stream.of("time"), names).toArray()));
    for (int k = 0; k < path.times().length; k++) {
      lines.accept(
          DoubleStream.concat(DoubleStream.of(path.times()[k]), Arrays.stream(path.states()[k]))
              .mapToObj(value -> Rational.of(new BigDecimal(value, DIGITS)).toString())
              .collect(Collectors.joining(",")));
    }
  }

  public static Map<String, Object> json(Model model, Trajectory path) {
    boolean blamed =
        path.ending() == Trajectory.Ending.BLOW_UP
            || path.ending() == Trajectory.Ending.REACHED_ZERO;
    return Json.object(
        "name", model.name(),
        "ending", path.ending(),
        "cause", Optional.of(model.species().get(path.culprit())).filter(name -> blamed),
        "time", Arrays.stream(path.times()).boxed().toList(),
        "abundance",
            Json.bySpecies(model.species(), i -> Arrays.stream(path.of(i)).boxed().toList()));
  }

  /** Why the trajectory stops early, if it does. */
  public static Optional<String> warning(Model model, Trajectory path) {
    String name = model.species().get(path.culprit());
    String when = " at about t = " + Words.number(path.end());
    return switch (path.ending()) {
      case COMPLETE -> Optional.empty();
      case BLOW_UP -> Optional.of("Blow-up: " + name + " grows too large to follow," + when + ".");
      case REACHED_ZERO ->
          Optional.of("The run ends where " + name + " reaches zero," + when + ".");
      case UNDEFINED -> Optional.of("The equations cease to have a value" + when + ".");
      case GAVE_UP -> Optional.of("The run reached its limit of work" + when + ".");
    };
  }
}
