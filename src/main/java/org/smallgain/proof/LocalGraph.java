package org.smallgain.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/**
 * Weights that make the Jacobian diagonally stable, as a tree or a loop supplies them. They give
 * local stability only. See {@code proofs/steady-states.md}.
 */
@Rule("local-graph")
public record LocalGraph(List<Range> equilibrium, List<Rational> weights) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    int n = given.field.size();
    Obligations.requireLength(weights, n, "the weights");
    List<List<Rational>> diagonal =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.range(0, n)
                        .mapToObj(j -> i == j ? weights.get(i) : Rational.ZERO)
                        .toList())
            .toList();
    return new StableSteadyState(equilibrium, diagonal).check(given);
  }
}
