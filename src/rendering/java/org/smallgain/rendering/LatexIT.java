package org.smallgain.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.report.latex.LatexDocument;
import org.smallgain.testing.Gallery;

/** Compiles the LaTeX with pdflatex. */
class LatexIT {
  private static String run(String program, String... arguments) throws Exception {
    Path output = Programs.OUTPUT.resolve(program + ".out");
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(Programs.find(program).getPath()), Arrays.stream(arguments))
                    .toList())
            .directory(Programs.OUTPUT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    assertThat(process.exitValue()).as(text).isZero();
    return text;
  }

  /** The second run resolves the references. */
  private static String compile(String name, String document) throws Exception {
    Files.writeString(Files.createDirectories(Programs.OUTPUT).resolve(name + ".tex"), document);
    String[] arguments = {
      "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name + ".tex"
    };
    run("pdflatex", arguments);
    return run("pdflatex", arguments);
  }

  @ParameterizedTest
  @MethodSource("org.smallgain.testing.Gallery#names")
  void compilesAndFitsThePage(String name) throws Exception {
    assertThat(compile(name, LatexDocument.of(Gallery.get(name))))
        .doesNotContain("Overfull \\hbox", "undefined");
  }

  @Test
  void namesArePrintedAndNotObeyed() throws Exception {
    compile("names", LatexDocument.of(Gallery.get("awkward")));
    assertThat(run("pdftotext", "-enc", "UTF-8", "names.pdf", "-").replaceAll("[\\s_]", ""))
        .contains("<b>&", "a1%", "=1+1", "\\input{x}$^~#", "[U+72FC]");
  }

  @Test
  void anyCharacterCompiles() throws Exception {
    List<String> names =
        IntStream.concat(
                IntStream.range(0, 0x500),
                IntStream.of(0x1EA1, 0x2013, 0x2026, 0x2212, 0xD800, 0x1F43A))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    c -> c / 16,
                    TreeMap::new,
                    Collectors.mapping(Character::toString, Collectors.joining())))
            .values()
            .stream()
            .toList();
    LotkaVolterra web = Gallery.random(names.size(), false);
    Result result =
        SmallGain.verify(new LotkaVolterra("[*", names, web.growth(), web.interactions()));
    assertThat(compile("characters", LatexDocument.of(result)))
        .contains("Output written")
        .doesNotContain("Overfull \\hbox");
  }
}
