package org.smallgain.benchmark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Runs the launcher as a user would, and fails on any result but the expected one. */
final class Product {
  static final Predicate<JsonNode> PROVED = result -> verdict(result).equals("proved");
  static final Predicate<JsonNode> LOCATED = PROVED.and(result -> result.hasNonNull("equilibrium"));
  static final Predicate<JsonNode> DECIDED =
      LOCATED.or(result -> verdict(result).equals("refuted"));
  static final Predicate<JsonNode> NO_WEIGHTS =
      PROVED.negate().and(result -> result.findValuesAsText("rule").contains("no-goh-weights"));

  private static final ObjectMapper JSON = new ObjectMapper();

  private Product() {}

  private static String verdict(JsonNode result) {
    return result.path("verdict").asText();
  }

  static Measurement verify(Predicate<JsonNode> expected, Path model, String... options) {
    return run("verify", 1, expected, model, options);
  }

  /** A command that must print so many results. */
  static Measurement run(
      String name, int results, Predicate<JsonNode> expected, Path file, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of("smallgain").toAbsolutePath().toString());
    command.addAll(List.of(name, file.toAbsolutePath().toString(), "--json"));
    command.addAll(List.of(options));
    return Measurement.of(
        command,
        output -> {
          long right = output.lines().map(Product::parse).filter(expected).count();
          if (right != results) {
            throw new IllegalStateException(
                "%d of %d results are as expected; see %s"
                    .formatted(right, results, Inputs.FOLDER.resolve("stdout.txt")));
          }
        });
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
