package org.smallgain;

import java.util.Arrays;
import java.util.Locale;

/** A way to decide a model. Later releases may add more. */
public enum Method {
  SMALL_GAIN,
  GOH,
  GRAPH,
  REFUTATION,
  ELIMINATION,
  POLYNOMIAL,
  HSU_LYAPUNOV,
  DULAC,
  VOLTERRA;

  /**
   * The method with this command-line name.
   *
   * @throws IllegalArgumentException listing the names, if there is none
   */
  public static Method parse(String name) {
    return Arrays.stream(values())
        .filter(method -> method.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no method is named '" + name + "'; choose from " + Arrays.toString(values())));
  }

  /** The name on the command line and in JSON, such as {@code small-gain}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
