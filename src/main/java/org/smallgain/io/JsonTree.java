package org.smallgain.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;

/** Reads JSON text. Python's bare NaN is let through, to be reported as a missing value. */
final class JsonTree {
  private static final String TRUNCATED = "the JSON ends too soon; is the file truncated?";
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Rational.MAX_LENGTH).build())
          .build();

  private final JsonParser parser;
  private final int linesBefore;

  private JsonTree(JsonParser parser, int linesBefore) {
    this.parser = parser;
    this.linesBefore = linesBefore;
  }

  /** Reads one value, from text that begins on this line of its file. */
  static Node read(String text, int firstLine) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonTree(parser, firstLine - 1).whole(text.length());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node whole(int length) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new Problem("the file is empty");
      }
      Node root = value(0);
      if (parser.nextToken() != null) {
        throw problem(parser.currentTokenLocation(), "more text follows the end of the JSON");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      // Jackson's messages go on to name its own settings and classes.
      String cause =
          e.getOriginalMessage()
              .replaceAll("(?s), from `.*`|(: enable|: maybe a| \\(for \\w+ st).*", "");
      boolean cut =
          cause.contains("end-of-input")
              || (parser.currentLocation().getCharOffset() >= length
                  && cause.startsWith("Unrecognized token"));
      throw problem(at, cut ? TRUNCATED : "not valid JSON: " + cause);
    }
  }

  private Node value(int depth) throws IOException {
    JsonLocation at = parser.currentTokenLocation();
    int line = linesBefore + at.getLineNr();
    if (depth > Limits.NESTING) {
      throw problem(at, "the nesting is past the limit of " + Limits.NESTING + " levels");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>(3);
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(items, line, at.getColumnNr());
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        Node value = value(depth + 1);
        if (entries.put(key, value) != null) {
          throw value.problem("the key " + Names.quote(key) + " is given twice");
        }
      }
      return new Node.Mapping(entries, line, at.getColumnNr());
    }
    return new Node.Scalar(
        parser.getText(), token == JsonToken.VALUE_STRING, line, at.getColumnNr());
  }

  private Problem problem(JsonLocation at, String cause) {
    return new Problem(Node.place(linesBefore + at.getLineNr(), at.getColumnNr()), cause);
  }
}
