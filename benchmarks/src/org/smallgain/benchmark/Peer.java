package org.smallgain.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.proof.DiagonalStability;
import org.smallgain.search.Draft;

/** General semidefinite solvers, asked for any c with {@code −CA − AᵀC ⪰ I}. */
enum Peer {
  CSDP("csdp"),
  DSDP("dsdp5");

  private static final Pattern INFEASIBLE =
      Pattern.compile("(?i)SDP is dual infeasible|dual infeasible\\s*$", Pattern.MULTILINE);

  private final String program;

  Peer(String program) {
    this.program = program;
  }

  /** The problem in SDPA's sparse format, with a zero objective. It implies {@code c > 0}. */
  static Path pose(double[][] a) {
    int n = a.length;
    StringBuilder text = new StringBuilder(n + "\n1\n" + n + "\n" + "0 ".repeat(n) + "\n");
    for (int i = 1; i <= n; i++) {
      text.append("0 1 " + i + " " + i + " 1\n");
    }
    for (int i = 1; i <= n; i++) {
      for (int j = 1; j <= n; j++) {
        double value = (i == j ? -2 : -1) * a[i - 1][j - 1];
        text.append(i + " 1 " + Math.min(i, j) + " " + Math.max(i, j) + " " + value + "\n");
      }
    }
    return Inputs.write("problem.dat-s", text.toString());
  }

  /** Weights must pass smallgain's checker, which is not counted in the peer's time. */
  Measurement solve(Path problem, Model model, boolean stable) {
    if (!Machine.runsOnOpenBlas(program)) {
      throw new IllegalStateException(
          program + " on OpenBLAS is needed: apt-get install coinor-csdp dsdp libopenblas0");
    }
    Path solution = Inputs.write("solution.txt", "");
    // DSDP cuts a long file name short. Both run in the folder of the files.
    String saved = solution.getFileName().toString();
    return Measurement.of(
        this == CSDP
            ? List.of(program, problem.toString(), saved)
            : List.of(program, problem.toString(), "-save", saved),
        output -> {
          if (stable ? !hasWeights(solution, model) : !INFEASIBLE.matcher(output).find()) {
            throw new IllegalStateException(this + " gave the wrong answer:\n" + output);
          }
        });
  }

  private boolean hasWeights(Path solution, Model model) {
    try {
      List<Rational> weights =
          Arrays.stream(Files.readAllLines(solution).get(0).strip().split("\\s+", -1))
              .map(Rational::parse)
              .toList();
      return new Draft(model)
          .offer(new DiagonalStability(weights, Optional.empty(), Optional.empty()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
