package org.smallgain.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.cli.Cli;

/**
 * Runs every {@code console} block of every page. A line {@code $ ./smallgain …} is followed by its
 * output, in which a line of {@code ...} stands for any lines. Files are written to a scratch
 * folder.
 */
class ConsoleExamplesTest {
  private static final String PROMPT = "$ ./smallgain ";
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Set<String> OUTPUTS =
      Set.of(
          "--certificate", "--certificates", "--report", "--latex", "--dot", "--plot", "--plots");

  static Stream<Path> pages() throws IOException {
    return Pages.all().stream().filter(page -> !Pages.blocks(page, "console").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theOutputIsAsShown(Path page, @TempDir Path scratch) {
    Set<String> written = new HashSet<>();
    for (String block : Pages.blocks(page, "console")) {
      for (String example : block.split("(?m)^(?=\\$ )", -1)) {
        List<String> lines = example.stripTrailing().lines().toList();
        assertThat(lines.get(0)).startsWith(PROMPT);
        Cli run = Cli.run(arguments(lines.get(0).substring(PROMPT.length()), written, scratch));
        Pattern expected = pattern(lines.subList(1, lines.size()));
        assertThat(Stream.of(run.out(), run.out() + run.err(), run.err() + run.out()))
            .as("%s: %s", page, lines.get(0))
            .map(text -> text.replace(scratch + scratch.getFileSystem().getSeparator(), ""))
            .anyMatch(text -> expected.matcher(text).matches());
      }
    }
  }

  private static Object[] arguments(String line, Set<String> written, Path scratch) {
    List<Object> arguments = new ArrayList<>();
    String previous = "";
    for (Matcher words = WORD.matcher(line); words.find(); ) {
      String word = words.group(words.group(1) != null ? 1 : words.group(2) != null ? 2 : 3);
      if (OUTPUTS.contains(previous)) {
        written.add(word);
      }
      arguments.add(written.contains(word) ? scratch.resolve(word) : word);
      previous = word;
    }
    return arguments.toArray();
  }

  private static Pattern pattern(List<String> lines) {
    return Pattern.compile(
        lines.stream()
            .map(
                line ->
                    line.strip().equals("...") ? "(?s:.*?)(?m:^|\\z)" : Pattern.quote(line) + "\\R")
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @MethodSource("org.smallgain.docs.Pages#all")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    Stream<Path> targets =
        Pattern.compile("]\\((?!https?:|#)([^)#]+)")
            .matcher(prose)
            .results()
            .map(link -> page.resolveSibling(link.group(1)));
    assertThat(targets.filter(Files::notExists)).isEmpty();
  }
}
