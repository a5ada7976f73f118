package org.smallgain.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.smallgain.model.Model;

/** Goh's test on dense matrices. */
final class DenseSections {
  private static final String[] GOH = {"--method", "goh"};

  private DenseSections() {}

  static String peers() {
    Table table =
        new Table("Matrix", "n", "CSDP", "DSDP", "smallgain", "Speed-up", "In-process", "Speed-up");
    for (int n : new int[] {100, 200, 300}) {
      compare(table, Matrices.hard(n, new Random(n)), true);
    }
    compare(table, Matrices.outside(300, new Random(300)), false);
    return table.toString();
  }

  private static void compare(Table table, double[][] a, boolean stable) {
    Path file = Inputs.table(stable ? "hard" : "outside", a);
    Path problem = Peer.pose(a);
    Model model = Inputs.read(file);
    Measurement csdp = Peer.CSDP.solve(problem, model, stable);
    Measurement dsdp = Peer.DSDP.solve(problem, model, stable);
    Measurement own = Product.verify(stable ? Product.PROVED : Product.NO_WEIGHTS, file, GOH);
    double warm = Jmh.seconds("GohBenchmark.verify", "file", file, 1_000);
    double peer = Math.min(csdp.seconds(), dsdp.seconds());
    boolean aimed = stable && a.length == 300;
    table.row(
        stable ? "hard" : "just outside",
        a.length,
        csdp.time(),
        dsdp.time(),
        own.time(),
        speedUp(peer / own.seconds(), 8, aimed),
        Table.number(warm) + " s",
        speedUp(peer / warm, 30, aimed));
  }

  private static String speedUp(double ratio, int goal, boolean aimed) {
    return Table.number(ratio)
        + "×"
        + (aimed ? " (" + Table.target("target " + goal + "×", ratio >= goal) + ")" : "");
  }

  static String growth() {
    Table table =
        new Table(
            "n", "Hard", "Peak", "With growth rates", "Peak", "Just outside", "Peak", "Target");
    for (int n : new int[] {100, 300, 1_000}) {
      Path outside = Inputs.table("outside", Matrices.outside(n, new Random(n)));
      List<Measurement> runs =
          List.of(
              Product.verify(Product.PROVED, Inputs.hard(n), GOH),
              Product.verify(Product.LOCATED, Inputs.hardWithGrowth(n), GOH),
              Product.verify(Product.NO_WEIGHTS, outside, GOH));
      boolean met = runs.stream().allMatch(run -> run.seconds() <= 10 && run.mebibytes() <= 1024);
      table.row(
          Table.count(n),
          runs.get(0).time(),
          runs.get(0).memory(),
          runs.get(1).time(),
          runs.get(1).memory(),
          runs.get(2).time(),
          runs.get(2).memory(),
          n == 1_000 ? Table.target("10 s, 1 GiB", met) : "");
    }
    return table.toString();
  }

  static String kernels() {
    Table table = new Table("Kernel", "n", "`Dense`", "EJML");
    for (String kernel : List.of("product", "cholesky", "inverse")) {
      for (int n : new int[] {300, 1_000}) {
        table.row(kernel, Table.count(n), kernel(kernel + "Dense", n), kernel(kernel + "Ejml", n));
      }
    }
    return table.toString();
  }

  private static String kernel(String name, int n) {
    return Table.number(1e3 * Jmh.seconds("KernelBenchmark." + name, "n", n, 400)) + " ms";
  }
}
