package org.smallgain.proof;

import java.util.List;
import org.smallgain.model.Model;

/**
 * An exact model, a claim about it, and the steps said to prove the claim. It is only data until it
 * has been checked. Of its members, {@link #model} alone is API.
 */
public record Certificate(Model model, Claim claim, List<Step> steps) {
  public Certificate {
    steps = List.copyOf(steps);
  }
}
