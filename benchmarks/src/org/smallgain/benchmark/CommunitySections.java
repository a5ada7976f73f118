package org.smallgain.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;

/** Large sparse models, many small ones, and the case studies. */
final class CommunitySections {
  private static final Path VENTURELLI = Path.of("casestudies/venturelli2018/model.yaml");
  private static final int BATCH = 20_000;

  private CommunitySections() {}

  static String sparse() {
    Table table =
        new Table("Model", "Method", "1,000", "10,000", "100,000", "Peak", "Growth", "Target");
    sparse(table, Web.WEB, "small-gain");
    sparse(table, Web.TREE, "graph");
    sparse(table, Web.CHAIN, "graph");
    sparse(table, Web.TREE, "");
    sparse(table, Web.CHAIN, "");
    return table.toString();
  }

  private static void sparse(Table table, Web kind, String method) {
    String[] options = method.isEmpty() ? new String[0] : new String[] {"--method", method};
    Measurement small = Product.verify(Product.LOCATED, Inputs.web(kind, 1_000), options);
    Measurement middle = Product.verify(Product.LOCATED, Inputs.web(kind, 10_000), options);
    Measurement large = Product.verify(Product.LOCATED, Inputs.web(kind, 100_000), options);
    double growth = large.seconds() / middle.seconds();
    table.row(
        kind.name().toLowerCase(Locale.ROOT),
        method.isEmpty() ? "default" : "`" + method + "`",
        small.time(),
        middle.time(),
        large.time(),
        large.memory(),
        Table.number(growth) + "×",
        Table.target(
            "10 s, 2 GiB, 15×",
            large.seconds() <= 10 && large.mebibytes() <= 2048 && growth <= 15));
  }

  static String small() {
    Table table = new Table("Work", "Time", "Peak", "Target");
    Path example = Path.of("casestudies/three-species/model.yaml");
    row(table, "The three-species example", Product.verify(Product.LOCATED, example), 0.5);
    row(table, "Venturelli's 12 species", Product.verify(Product.DECIDED, VENTURELLI), 2);
    row(
        table,
        "Their 4,095 sub-communities",
        Product.run("subsets", 4_095, Product.DECIDED, VENTURELLI),
        30);
    Measurement run =
        Product.verify(Product.LOCATED, Inputs.competitive(18), "--method", "elimination");
    table.row(
        "18 competitors by `elimination`",
        run.time(),
        run.memory(),
        Table.target("60 s, 2 GiB", run.seconds() <= 60 && run.mebibytes() <= 2048));
    return table.toString();
  }

  private static void row(Table table, String work, Measurement run, double goal) {
    String limit = Double.toString(goal).replaceFirst("\\.0$", "") + " s";
    table.row(work, run.time(), run.memory(), Table.target(limit, run.seconds() <= goal));
  }

  static String batch() {
    Table table = new Table("Matrices", "Models", "Time", "Peak", "Models a second", "Target");
    batch(table, "dominant", Matrices::dominant);
    batch(table, "hard", Matrices::hard);
    return table.toString();
  }

  private static void batch(
      Table table, String name, BiFunction<Integer, Random, double[][]> family) {
    Measurement run =
        Product.run("batch", BATCH, Product.LOCATED, Inputs.batch(name, BATCH, 12, family));
    double rate = BATCH / run.seconds();
    table.row(
        name,
        Table.count(BATCH),
        run.time(),
        run.memory(),
        Table.number(rate),
        Table.target("2,000", rate >= 2_000));
  }

  static String certificates() {
    Table table = new Table("Model", "`verify --certificate`", "Peak", "`check`", "Peak");
    certificate(table, "hard, with growth rates, 1,000", Inputs.hardWithGrowth(1_000));
    certificate(table, "web, 100,000", Inputs.web(Web.WEB, 100_000));
    return table.toString();
  }

  private static void certificate(Table table, String name, Path model) {
    Path proof = Inputs.FOLDER.resolve("proof.json");
    Measurement verify = Product.verify(Product.LOCATED, model, "--certificate", proof.toString());
    Measurement check = Product.run("check", 1, Product.LOCATED, proof);
    table.row(name, verify.time(), verify.memory(), check.time(), check.memory());
  }
}
