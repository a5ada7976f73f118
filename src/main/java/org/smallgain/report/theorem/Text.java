package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run of words, formulas and references. Users' names are only ever words. */
public record Text(List<Span> spans) {
  private static final Pattern MARKED = Pattern.compile("\\$([^$]+)\\$|\\[\\[([a-z]+)]]");

  /** What a span's content is. */
  public enum Kind {
    /** Any text, which a renderer must escape. */
    WORDS,
    /** A formula, in the small part of TeX that both renderers know. */
    FORMULA,
    /** The key of a lemma. */
    LEMMA
  }

  /** A stretch of one kind. */
  public record Span(Kind kind, String content) {}

  public static Text words(String words) {
    return new Text(List.of(new Span(Kind.WORDS, words)));
  }

  static Text formula(String tex) {
    return new Text(List.of(new Span(Kind.FORMULA, tex)));
  }

  /** Reads our own wording, with {@code $formulas$} and {@code [[lemmas]]}. */
  static Text parse(String wording) {
    List<Span> spans = new ArrayList<>();
    Matcher marked = MARKED.matcher(wording);
    int end = 0;
    while (marked.find()) {
      spans.add(new Span(Kind.WORDS, wording.substring(end, marked.start())));
      spans.add(
          marked.group(1) != null
              ? new Span(Kind.FORMULA, marked.group(1))
              : new Span(Kind.LEMMA, marked.group(2)));
      end = marked.end();
    }
    spans.add(new Span(Kind.WORDS, wording.substring(end)));
    return new Text(spans);
  }

  /** Roughly how many characters wide it is when typeset. */
  int width() {
    return spans.stream()
        .mapToInt(
            span ->
                span.kind == Kind.WORDS
                    ? span.content.length()
                    : span.content
                        .replaceAll("\\\\[a-z]+", "..")
                        .replaceAll("[{}^_ ]", "")
                        .length())
        .sum();
  }
}
