package org.smallgain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One JSON model on each line. Lines are only cut apart here; each job parses its own. */
final class JsonLines implements Iterator<Job> {
  /** A blank line or a comment, perhaps after a byte-order mark in either of its forms. */
  private static final Pattern SKIPPED =
      Pattern.compile("(?s)(?:\uFEFF|\u00EF\u00BB\u00BF)*+\\s*+(?:#.*+|\u001A)?");

  /** Several workers each hold a line, and its parsed form. */
  private final int longest = Limits.textBytes() / 2;

  private final String origin;
  private final Choices choices;
  private final boolean wide;
  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int filled;
  private boolean afterReturn;
  private int line;
  private @Nullable Job ahead;

  private JsonLines(Path file, InputStream in, Optional<Charset> charset, Choices choices) {
    origin = file.toString();
    this.choices = choices;
    wide = charset.isPresent();
    // Latin-1 keeps each byte, so that a line in a bad encoding spoils only itself.
    reader = new InputStreamReader(in, charset.orElse(ISO_8859_1));
  }

  static JsonLines open(Path file, InputStream in, byte[] head, Choices choices) {
    choices.refuseTableOptions("JSON Lines");
    Optional<Charset> charset = Encodings.wide(head);
    String text = new String(head, charset.orElse(ISO_8859_1));
    String first = text.lines().filter(l -> !SKIPPED.matcher(l).matches()).findFirst().orElse("");
    if (Formats.isWorkbook(head)
        || first.matches("[^\\[{\\w]*(\\[.*|\\{\\s*)")
        || (!first.isEmpty() && head.length < Encodings.HEAD && !text.contains("{"))
        || file.toString().matches("(?is).*\\.(ya?ml|csv|tsv|xml|sbml|gz)")) {
      throw new Problem(
          "batch reads JSON Lines, with one whole model on each line, or a NumPy array of samples."
              + " For one model, use 'smallgain verify'");
    }
    JsonLines lines = new JsonLines(file, in, charset, choices);
    if (!lines.hasNext()) {
      throw new Problem("the file is empty");
    }
    return lines;
  }

  @Override
  public boolean hasNext() {
    try {
      while (ahead == null && filled >= 0) {
        line++;
        String text = readLine();
        if (text.length() > longest) {
          ahead = failing("line " + line + " is " + Limits.MEMORY);
        } else if (!SKIPPED.matcher(text).matches()) {
          ahead = job(text, line);
        }
      }
    } catch (IOException e) {
      filled = -1;
      ahead = failing("line " + line + " cannot be read: " + InputFiles.cause(e));
    }
    return ahead != null;
  }

  @Override
  public Job next() {
    Job job = hasNext() ? ahead : null;
    if (job == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return job;
  }

  /** The next line, cut off soon after the longest that can be parsed. */
  private String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    while (at < filled || refill()) {
      at += afterReturn && buffer[at] == '\n' ? 1 : 0;
      afterReturn = false;
      int from = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      if (text.length() <= longest) {
        text.append(buffer, from, at - from);
      }
      if (at < filled) {
        afterReturn = buffer[at++] == '\r';
        break;
      }
    }
    return text.toString();
  }

  private boolean refill() throws IOException {
    at = 0;
    filled = reader.read(buffer);
    return filled > 0;
  }

  private Job job(String text, int number) {
    return warnings -> {
      Choices own = choices.with(copy -> copy.warnings = warnings);
      String name = "line " + number;
      try {
        return new ModelTemplate(
                origin,
                own,
                given ->
                    new ModelDocument(JsonTree.read(decoded(text, given), number), name, given))
            .build(Map.of());
      } catch (InputException e) {
        String cause = String.valueOf(e.getMessage()).substring(origin.length() + 2);
        throw cause.startsWith(name) ? e : new InputException(origin + ": " + name + ": " + cause);
      }
    };
  }

  private String decoded(String text, Choices given) {
    return wide ? Encodings.trimmed(text) : Encodings.decode(text.getBytes(ISO_8859_1), given);
  }

  private Job failing(String cause) {
    return warnings -> {
      throw new InputException(origin + ": " + cause);
    };
  }
}
