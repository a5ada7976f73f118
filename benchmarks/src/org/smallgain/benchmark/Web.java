package org.smallgain.benchmark;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Seeded sparse predator-prey models in which every species limits itself. */
enum Web {
  /** Each consumer eats three earlier species, so weakly that the loop gain is below 1. */
  WEB,
  /** Each consumer eats one earlier species, strongly. */
  TREE,
  /** Each consumer eats the species before it, strongly. */
  CHAIN;

  String json(int n) {
    Random random = new Random(n);
    int producers = this == WEB ? n / 4 : 1;
    StringJoiner species = new StringJoiner(", ");
    StringJoiner growth = new StringJoiner(", ");
    StringJoiner links = new StringJoiner(",\n");
    double[] load = new double[n];
    for (int i = producers; i < n; i++) {
      for (int prey : prey(i, random)) {
        double loss = random.nextDouble(0.5, 2);
        double gain = loss * random.nextDouble(0.2, 0.9);
        links.add(link(prey, i, -loss)).add(link(i, prey, gain));
        load[prey] += loss;
        load[i] += gain;
      }
    }
    for (int i = 0; i < n; i++) {
      species.add("\"s" + i + "\"");
      growth.add(Double.toString(random.nextDouble(i < producers ? 0.5 : -0.2, 1)));
      links.add(link(i, i, -random.nextDouble(0.1, 1) - (this == WEB ? 1.1 * load[i] : 0)));
    }
    return "{\"species\": [%s],\n\"growth\": [%s],\n\"links\": [\n%s]}\n"
        .formatted(species, growth, links);
  }

  private int[] prey(int consumer, Random random) {
    return switch (this) {
      case WEB -> IntStream.generate(() -> random.nextInt(consumer)).distinct().limit(3).toArray();
      case TREE -> new int[] {random.nextInt(consumer)};
      case CHAIN -> new int[] {consumer - 1};
    };
  }

  private static String link(int target, int source, double value) {
    return "[\"s" + target + "\", \"s" + source + "\", " + value + "]";
  }
}
