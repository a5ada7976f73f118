package org.smallgain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallgain.cli.Cli;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelFiles;
import org.smallgain.io.ReadOptions;
import org.smallgain.model.Model;
import org.smallgain.proof.Certificate;

/** Lines may be added to {@code api.txt}. None may ever be changed or removed. */
class PromisesTest {
  private static final List<Class<?>> API =
      List.of(
          SmallGain.class,
          Options.class,
          Method.class,
          Result.class,
          Verdict.class,
          Attempt.class,
          Attempt.Outcome.class,
          FalseCertificateException.class,
          Model.class,
          ModelFiles.class,
          ReadOptions.class,
          CertificateFiles.class,
          InputException.class);

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static Stream<String> commands() {
    return matches("(?m)^  ([a-z]+)  +[A-Z]", Cli.run("--help").out());
  }

  static List<String> surface() throws NoSuchMethodException {
    Stream<String> methods =
        Stream.concat(
                API.stream().flatMap(type -> Arrays.stream(type.getDeclaredMethods())),
                Stream.of(Certificate.class.getMethod("model")))
            .filter(
                m -> Modifier.isPublic(m.getModifiers()) && !m.isAnnotationPresent(Internal.class))
            .map(java.lang.reflect.Method::toGenericString);
    Stream<String> constants =
        API.stream().flatMap(type -> Arrays.stream(type.getFields())).map(Field::toGenericString);
    Stream<String> options =
        commands()
            .flatMap(
                command ->
                    matches("(?m)^ {2}(?:-\\w,| {3}) (--[a-z-]+)", Cli.run(command, "--help").out())
                        .map(option -> "smallgain " + command + " " + option));
    return Stream.of(methods, constants, options)
        .flatMap(lines -> lines)
        .map(line -> line.replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", ""))
        .sorted()
        .toList();
  }

  @Test
  void theSignaturesAndOptionsAreThosePromised() throws IOException, NoSuchMethodException {
    assertThat(surface())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }

  @Test
  void everyCommandHasExamplesAndCompletes() {
    String script = Cli.run("completion").out();
    assertThat(commands())
        .contains("verify", "sweep")
        .allSatisfy(
            command -> {
              assertThat(Cli.run(command, "--help").out()).contains("Examples:");
              assertThat(script).contains("_picocli_smallgain_" + command);
            });
    assertThat(script).contains("--uncertainty", "small-gain");
  }
}
