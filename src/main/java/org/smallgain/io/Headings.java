package org.smallgain.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the labels of rows and columns mean, and which of them stand for the same species. */
final class Headings {
  static final Set<String> GROWTH =
      Set.of(
          "growth",
          "growthrate",
          "growthrates",
          "intrinsicgrowth",
          "intrinsicgrowthrate",
          "r",
          "ri",
          "mu",
          "\u03BC",
          "intercept");
  static final Set<String> CAPACITY =
      Set.of("k", "ki", "capacity", "capacities", "carryingcapacity", "carryingcapacities");
  static final Set<String> NAME =
      Set.of(
          "species",
          "name",
          "names",
          "taxon",
          "taxa",
          "id",
          "otu",
          "otuid",
          "asv",
          "strain",
          "genus",
          "label",
          "index",
          "unnamed0",
          "row",
          "rownames");

  private static final int ABSENT = -1;
  private static final int SHARED = -2;
  private static final Pattern UNIT = Pattern.compile("(?<=\\S) *[(\\[][^()\\[\\]]*+[)\\]]$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern PREFIX = Pattern.compile("^(?:x|v|var|column)(?=[0-9])");
  private static final Pattern PRODUCT = Pattern.compile("\\s*[:*\u00D7&\u00B7]\\s*|\\s+x\\s+");
  private static final Pattern POWER = Pattern.compile("(?:I\\()?(.+?)(?:\\^[0-9]|\u00B2)\\)?");

  private Headings() {}

  /** Whether a heading is one of these words, whatever its case, punctuation and unit. */
  static boolean is(String heading, Set<String> words) {
    return heading.length() <= Limits.NAME_LENGTH
        && words.contains(key(UNIT.matcher(heading).replaceFirst("")));
  }

  /** What is left of a name when R has made it a column name, and more. */
  static String key(String name) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PREFIX.matcher(PUNCTUATION.matcher(folded).replaceAll("")).replaceFirst("");
  }

  /** For each name, the position of its label, or a negative number. No label serves twice. */
  static int[] match(List<String> names, List<String> labels) {
    int[] found = positions(names, labels);
    if (!complete(found)) {
      int[] loose =
          positions(
              names.stream().map(Headings::key).toList(),
              labels.stream().map(Headings::key).toList());
      Arrays.setAll(found, i -> found[i] >= 0 ? found[i] : loose[i]);
    }
    int[] uses = new int[labels.size()];
    Arrays.stream(found).filter(k -> k >= 0).forEach(k -> uses[k]++);
    return Arrays.stream(found).map(k -> k >= 0 && uses[k] > 1 ? SHARED : k).toArray();
  }

  static boolean complete(int[] positions) {
    return Arrays.stream(positions).allMatch(k -> k >= 0);
  }

  private static int[] positions(List<String> names, List<String> labels) {
    Map<String, Integer> index = new HashMap<>();
    for (int k = 0; k < labels.size(); k++) {
      index.merge(labels.get(k), k, (one, other) -> SHARED);
    }
    index.remove("");
    return names.stream().mapToInt(name -> index.getOrDefault(name, ABSENT)).toArray();
  }

  /** Whether labels only count, as 0, 1, 2 or V1, V2, V3 do. */
  static boolean counts(List<String> labels) {
    int first = !labels.isEmpty() && key(labels.get(0)).equals("0") ? 0 : 1;
    return IntStream.range(0, labels.size())
        .allMatch(
            k -> isLabel(labels.get(k)) && key(labels.get(k)).equals(Integer.toString(first + k)));
  }

  /** Whether labels are the bare row numbers that R and pandas add. */
  static boolean isIndex(List<String> labels) {
    return counts(labels) && labels.stream().allMatch(Numbers::isNumeric);
  }

  /** Whether a cell could be a name: a word, or digits alone. */
  static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && (!Numbers.isNumeric(cell) || cell.chars().allMatch(Character::isDigit));
  }

  /** Refuses a label such as a:b or a^2, which stands for a product of species. */
  static void refuseProduct(String label, Set<String> species, String place) {
    if (label.length() > Limits.NAME_LENGTH) {
      return;
    }
    List<String> factors = List.of(PRODUCT.split(POWER.matcher(label).replaceFirst("$1:$1"), -1));
    if (factors.size() > 1 && species.containsAll(factors)) {
      throw higherOrder(place, label);
    }
  }

  /** Whether a label is two species joined by any one character, as R's a.b for a:b. */
  static boolean joinsTwo(String label, Set<String> species) {
    return IntStream.range(1, Math.min(label.length() - 1, Limits.NAME_LENGTH))
        .anyMatch(
            k ->
                species.contains(label.substring(0, k))
                    && species.contains(label.substring(k + 1)));
  }

  static Problem higherOrder(String place, String label) {
    return new Problem(
        place,
        Names.quote(label)
            + " is a higher-order term, which a matrix cannot hold and which is never dropped;"
            + " write the model with 'equations:'");
  }
}
