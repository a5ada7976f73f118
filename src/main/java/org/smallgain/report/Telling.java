package org.smallgain.report;

import java.util.List;
import java.util.Map;

/**
 * What a checked step shows, for people and for scripts.
 *
 * @param sentence one sentence that can be quoted; for the deciding step, it is the verdict's
 *     reason
 * @param details further lines of the text report
 * @param data further fields of the step's JSON entry, in values that {@link Json} can write
 */
record Telling(String sentence, List<String> details, Map<String, ?> data) {
  static Telling of(String sentence) {
    return new Telling(sentence, List.of(), Map.of());
  }
}
