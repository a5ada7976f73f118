package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallgain.exact.Interval;
import org.smallgain.model.Models;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.VolterraRegion;
import org.smallgain.simulation.Integration;
import org.smallgain.simulation.LogField;
import org.smallgain.simulation.Scenario;
import org.smallgain.simulation.Trajectory;

/** Two species in the plane: isoclines, directions, trajectories and the certified regions. */
final class PhasePortrait {
  private static final int ARROWS = 16;
  private static final int RAYS = 240;
  private static final long WORK = 20_000_000;
  private static final double[][] STARTS = {{0.85, 0.25}, {0.2, 0.8}, {0.7, 0.7}, {0.1, 0.1}};
  private static final Pen PATH = Pen.of("#555555", 1);
  private static final List<Pen> ISOCLINES = List.of(Pen.of(Pen.BLUE, 3), Pen.of(Pen.ORANGE, 3));

  private final Facts facts;
  private final Landmarks landmarks;
  private final LogField field;
  private final List<Trajectory> paths;
  private final Svg svg = new Svg();
  private final Chart chart;
  private final Legend legend;

  PhasePortrait(Facts facts, Landmarks landmarks, List<Trajectory> paths) {
    this.facts = facts;
    this.landmarks = landmarks;
    this.paths = paths;
    field = new LogField(Models.centre(facts.model()));
    chart = new Chart(svg, 120, 38, 560, 420, axis(0), axis(1));
    legend = new Legend(svg, chart.below());
  }

  private Axis axis(int i) {
    double reach = Scenario.typical(Models.centre(facts.model()))[i];
    for (double[] state : landmarks.states()) {
      reach = Math.max(reach, 1.5 * state[i]);
    }
    for (AttractionRegion region : landmarks.regions()) {
      reach = Math.max(reach, Math.min(3 * reach, region.box().get(i).upper().doubleValue()));
    }
    for (Trajectory path : paths) {
      boolean complete = path.ending() == Trajectory.Ending.COMPLETE;
      reach =
          Math.max(reach, complete ? Arrays.stream(path.of(i)).max().orElseThrow() : path.of(i)[0]);
    }
    return Axis.upTo(facts.model().species().get(i), 1.15 * reach);
  }

  Figure figure() {
    svg.heading("Phase portrait");
    List<Runnable> keys = new ArrayList<>();
    chart.draw(
        () -> {
          certified(keys);
          directions();
          for (int k = 0; k < 2; k++) {
            int i = k;
            svg.stroke(Contour.zeros(chart, (x, y) -> field.perHead(i, x, y)), ISOCLINES.get(i));
            keys.add(
                () ->
                    legend.line("isocline of " + facts.model().species().get(i), ISOCLINES.get(i)));
          }
          trajectories();
        });
    keys.forEach(Runnable::run);
    legend.line("trajectory (illustration)", PATH);
    for (double[] state : landmarks.states()) {
      svg.shape(Svg.disc(chart.x(state[0]), chart.y(state[1]), 5), Pen.INK, Pen.of(Pen.WHITE, 1.5));
    }
    if (!landmarks.states().isEmpty()) {
      legend.dot("equilibrium named in the proof", Pen.INK);
    }
    String caption =
        "A species neither grows nor declines on its isocline. Arrows show the direction of change."
            + " Shaded regions are certified; isoclines and trajectories are computed in floating"
            + " point, as an illustration.";
    return svg.figure("phase-portrait", "Phase portrait", caption, legend.bottom());
  }

  private void certified(List<Runnable> keys) {
    if (facts.conclusion() == Conclusion.PROVED) {
      svg.fill(chart.box(0, 0, chart.across().to(), chart.up().to()), Pen.GREEN, 0.1);
      keys.add(
          () -> legend.area("certified to be attracted: every positive start", Pen.GREEN, 0.1));
    } else if (facts.bounds().isPresent()) {
      Interval x = facts.bounds().orElseThrow().get(0).toInterval();
      Interval y = facts.bounds().orElseThrow().get(1).toInterval();
      svg.fill(chart.box(x.lo(), y.lo(), x.hi(), y.hi()), Pen.SKY, 0.2);
      keys.add(() -> legend.area("certified bounds in the long run", Pen.SKY, 0.2));
    }
    for (AttractionRegion region : landmarks.regions()) {
      boolean volterra = region instanceof VolterraRegion;
      String colour = volterra ? Pen.GREEN : Pen.PURPLE;
      String outline = outline(region);
      svg.fill(outline, colour, 0.3);
      svg.stroke(outline, volterra ? Pen.of(colour, 1.5) : Pen.of(colour, 1.5).dashed());
      String words =
          "certified to be attracted: " + (volterra ? "Volterra's region" : "the ellipse");
      keys.add(() -> legend.area(words, colour, 0.3));
    }
  }

  /** The region is convex, so each ray from its equilibrium leaves it once. */
  private String outline(AttractionRegion region) {
    double[] centre = Landmarks.middle(region.equilibrium());
    double[] sides =
        region.box().stream()
            .mapToDouble(side -> side.upper().subtract(side.lower()).doubleValue())
            .toArray();
    double level = region.level().doubleValue();
    double[] xs = new double[RAYS];
    double[] ys = new double[RAYS];
    for (int k = 0; k < RAYS; k++) {
      double inside = 0;
      xs[k] = centre[0];
      ys[k] = centre[1];
      for (double step = 1; step > 1e-5; step /= 2) {
        double x = centre[0] + (inside + step) * sides[0] * Math.cos(2 * Math.PI * k / RAYS);
        double y = centre[1] + (inside + step) * sides[1] * Math.sin(2 * Math.PI * k / RAYS);
        if (x > 0 && y > 0 && region.value(x, y) < level) {
          inside += step;
          xs[k] = x;
          ys[k] = y;
        }
      }
    }
    return chart.path(xs, ys) + "z";
  }

  private void directions() {
    for (int i = 0; i < ARROWS; i++) {
      for (int j = 0; j < ARROWS; j++) {
        double x = chart.across().to() * (i + 0.5) / ARROWS;
        double y = chart.up().to() * (j + 0.5) / ARROWS;
        double dx = x * field.perHead(0, x, y) * chart.width() / chart.across().to();
        double dy = -y * field.perHead(1, x, y) * chart.height() / chart.up().to();
        if (Math.hypot(dx, dy) > 0) {
          double angle = Math.atan2(dy, dx);
          double[] half = {7 * Math.cos(angle), 7 * Math.sin(angle)};
          svg.line(
              chart.x(x) - half[0],
              chart.y(y) - half[1],
              chart.x(x),
              chart.y(y),
              Pen.of("#bbbbbb", 1));
          svg.arrowhead(chart.x(x) + half[0], chart.y(y) + half[1], angle, 7, "#bbbbbb");
        }
      }
    }
  }

  private void trajectories() {
    List<double[]> starts = new ArrayList<>(paths.stream().map(path -> path.states()[0]).toList());
    for (double[] share : STARTS) {
      starts.add(new double[] {share[0] * chart.across().to(), share[1] * chart.up().to()});
    }
    landmarks.states().stream()
        .filter(state -> state[0] > 0 && state[1] > 0)
        .forEach(state -> starts.add(new double[] {1.3 * state[0], state[1]}));
    for (double[] start : starts) {
      double until = Scenario.duration(field, start, WORK);
      Trajectory path = Integration.of(field, start, until, 2_000, WORK);
      chart.curve(path.of(0), path.of(1), PATH);
      svg.shape(Svg.disc(chart.x(start[0]), chart.y(start[1]), 2.5), Pen.WHITE, PATH);
    }
  }
}
