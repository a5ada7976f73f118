package org.smallgain.report.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.alg.drawing.model.Points;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Places for the species of a graph, each coordinate from −1 to 1. The same on every run. */
record WebLayout(double[] x, double[] y) {
  private static final int ITERATIONS = 600;
  private static final double CANVAS = 1_000;

  /** A ring, with the predators side by side at the top. */
  static WebLayout ring(Web web) {
    int n = web.size();
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparing(i -> !web.isPredator(i)))
            .toList();
    long leading = web.isSplit() ? web.split().predators().length : 1;
    WebLayout layout = new WebLayout(new double[n], new double[n]);
    for (int k = 0; k < n && n > 1; k++) {
      double angle = 2 * Math.PI * (k - (leading - 1) / 2.0) / n - (n == 2 ? Math.PI / 2 : 0);
      layout.x[order.get(k)] = Math.sin(angle);
      layout.y[order.get(k)] = -Math.cos(angle);
    }
    return layout;
  }

  /** Fruchterman and Reingold's springs. */
  static WebLayout springs(Web web) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, web.size()).forEach(graph::addVertex);
    web.structure().graph().branches().forEach(branch -> graph.addEdge(branch.i(), branch.j()));
    LayoutModel2D<Integer> places = new MapLayoutModel2D<>(Box2D.of(CANVAS, CANVAS));
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(ITERATIONS, 0.15, new Random(1))
        .layout(graph, places);
    double[] x = stretched(web.size(), i -> places.get(i).getX());
    double[] y = stretched(web.size(), i -> places.get(i).getY());
    return new WebLayout(x, y).spaced();
  }

  private static double[] stretched(int n, IntToDoubleFunction coordinate) {
    var range = IntStream.range(0, n).mapToDouble(coordinate).summaryStatistics();
    double width = Math.max(1e-9, range.getMax() - range.getMin());
    return IntStream.range(0, n)
        .mapToDouble(i -> 2 * (coordinate.applyAsDouble(i) - range.getMin()) / width - 1)
        .toArray();
  }

  /** The springs know nothing of the marks' size, so marks that overlap are pushed apart. */
  private WebLayout spaced() {
    double room = Math.min(0.25, 1.05 / Math.sqrt(x.length));
    for (int pass = 0; pass < 60; pass++) {
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < x.length; j++) {
          double distance = Points.length(Point2D.of(x[i] - x[j], y[i] - y[j]));
          if (i != j && distance < room) {
            double angle = distance > 0 ? Math.atan2(y[i] - y[j], x[i] - x[j]) : i;
            x[i] = Math.max(-1, Math.min(1, x[i] + (room - distance) / 2 * Math.cos(angle)));
            y[i] = Math.max(-1, Math.min(1, y[i] + (room - distance) / 2 * Math.sin(angle)));
          }
        }
      }
    }
    return this;
  }
}
