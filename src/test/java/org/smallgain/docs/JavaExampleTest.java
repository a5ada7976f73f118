package org.smallgain.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaExampleTest {
  private static final Path PAGE = Path.of("docs/java-api.md");

  @Test
  void theExampleCompilesAndPrintsWhatIsShown(@TempDir Path scratch) throws IOException {
    Path source =
        Files.writeString(scratch.resolve("Example.java"), Pages.blocks(PAGE, "java").get(0));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(Pages.blocks(PAGE, "text").get(0));
  }
}
