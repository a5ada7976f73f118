package org.smallgain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Range;
import org.smallgain.model.Model;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Proof;

/** What the checker has accepted about a model. Every statement here is proved. Immutable. */
public final class Result {
  private final Proof proof;
  private final Certificate certificate;
  private final List<Attempt> attempts;

  Result(Proof proof, List<Attempt> attempts) {
    this.proof = proof;
    this.certificate = proof.certificate();
    this.attempts = List.copyOf(attempts);
  }

  public Model model() {
    return certificate.model();
  }

  public Verdict verdict() {
    return Verdict.valueOf(proof.facts().conclusion().name());
  }

  /** The method that reached the verdict. Empty if none did, or if the result is from a check. */
  public Optional<Method> method() {
    return attempts.stream()
        .filter(attempt -> attempt.outcome() == Attempt.Outcome.DECIDED)
        .map(Attempt::method)
        .findFirst();
  }

  /**
   * The equilibrium of a proved or neutral model with known growth rates, by species, in the
   * model's order. The certificate has the exact values, or rigorous enclosures.
   */
  public Optional<Map<String, Double>> equilibrium() {
    return proof
        .facts()
        .equilibrium()
        .filter(point -> point.stream().allMatch(Result::isNarrow))
        .map(this::bySpecies);
  }

  /** A valid certificate may enclose a survivor so loosely that no one number stands for it. */
  private static boolean isNarrow(Range range) {
    return range.lower().signum() <= 0
        || range.isExact()
        || range.lower().doubleValue() >= 0.999 * range.upper().doubleValue();
  }

  private Map<String, Double> bySpecies(List<Range> point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < point.size(); i++) {
      values.put(model().species().get(i), point.get(i).approximate());
    }
    return Collections.unmodifiableMap(values);
  }

  /** Whether every trajectory is proved to be bounded. False means only that it is not proved. */
  public boolean bounded() {
    return certificate.claim().bounded();
  }

  /** The species proved to stay away from zero, from every start with all present. */
  public List<String> persists() {
    return certificate.claim().persists();
  }

  /** The species proved to tend to zero, from every start with all present. */
  public List<String> diesOut() {
    return certificate.claim().diesOut();
  }

  /** Each method that was tried, in order. */
  public List<Attempt> attempts() {
    return attempts;
  }

  /** The proof, to store or to hand on. An undecided result has one too, for its facts. */
  public Certificate certificate() {
    return certificate;
  }

  /**
   * The checked steps, for the reports.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Javadoc knows the tag; Error Prone does not.
  public Proof proof() {
    return proof;
  }

  @Override
  public String toString() {
    return model().name() + ": " + verdict() + " " + attempts;
  }
}
