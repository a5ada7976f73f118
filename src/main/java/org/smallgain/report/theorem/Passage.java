package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.smallgain.report.Markup;

/**
 * A piece of wording, and the values to put in it.
 *
 * <p>In the text files, {@code == key | Title} starts a passage, and an empty line parts its
 * paragraphs. {@code <<name>>} stands for a value. A paragraph {@code @name} stands for blocks. One
 * that starts with {@code ?flag} is kept only if the flag is set, and with {@code !flag} only if it
 * is not. {@code $$…$$} is a displayed formula, and a paragraph of just {@code $…$} an equation;
 * see {@link Text#parse} for the rest.
 */
final class Passage {
  private static final Pattern VALUE = Pattern.compile("<<(\\w+)>>");
  private static final Pattern CONDITION = Pattern.compile("([?!])(\\w+) (.*)");
  private static final Map<String, Wording> WORDINGS = load();

  private final Wording wording;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Boolean> flags = new HashMap<>();
  private final Map<String, List<Block>> inserts = new HashMap<>();

  record Wording(String title, List<String> paragraphs) {}

  Passage(String key) {
    wording = required(WORDINGS, key);
  }

  /** Every passage, in the order of the files. */
  static Map<String, Wording> all() {
    return WORDINGS;
  }

  private static Map<String, Wording> load() {
    Map<String, Wording> wordings = new LinkedHashMap<>();
    for (String file : List.of("model", "community", "equations", "lemmas")) {
      String text = Markup.resource(Passage.class, file + ".txt");
      Pattern.compile("(?m)^== ")
          .splitAsStream(text)
          .filter(passage -> !passage.isEmpty())
          .forEach(
              passage -> {
                List<String> paragraphs =
                    Pattern.compile("\\R\\R")
                        .splitAsStream(passage)
                        .map(p -> p.strip().replaceAll("\\s+", " "))
                        .toList();
                String[] head = paragraphs.get(0).split(" \\| ", 2);
                wordings.put(
                    head[0], new Wording(head[1], paragraphs.subList(1, paragraphs.size())));
              });
    }
    return Collections.unmodifiableMap(wordings);
  }

  /** Sets a value, which is wording or TeX of our own making, and never a user's text. */
  Passage with(String name, Object value) {
    values.put(name, value.toString());
    return this;
  }

  Passage when(String flag, boolean set) {
    flags.put(flag, set);
    return this;
  }

  Passage insert(String name, List<Block> blocks) {
    inserts.put(name, blocks);
    return this;
  }

  Passage table(Tabulation table) {
    return insert("table", table.blocks());
  }

  String title() {
    return wording.title;
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (String paragraph : wording.paragraphs) {
      Matcher condition = CONDITION.matcher(paragraph);
      if (paragraph.startsWith("@")) {
        blocks.addAll(required(inserts, paragraph.substring(1)));
      } else if (!condition.matches()) {
        blocks.add(filled(paragraph));
      } else if (required(flags, condition.group(2)) == condition.group(1).equals("?")) {
        blocks.add(filled(condition.group(3)));
      }
    }
    return blocks;
  }

  private Block filled(String paragraph) {
    String text =
        VALUE
            .matcher(paragraph)
            .replaceAll(name -> Matcher.quoteReplacement(required(values, name.group(1))));
    if (text.matches("\\$[^$]+\\$")) {
      return new Block.Equation(text.substring(1, text.length() - 1));
    }
    return text.startsWith("$$")
        ? new Block.Display(text.substring(2, text.length() - 2))
        : new Block.Paragraph(Text.parse(text));
  }

  private static <T> T required(Map<String, T> map, String key) {
    return Objects.requireNonNull(map.get(key), () -> "the theorem's wording lacks " + key);
  }
}
