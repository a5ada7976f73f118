package org.smallgain.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.testing.Fixtures;

/** What the tests of the readers share: a folder, and one model to write in many ways. */
abstract class Reading {
  static final String MATRIX = "-1 0.5 0; 0.25 -2 3; -0.125 0 -4";
  static final String GROWTH = "1.5 -0.75 2";

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();
  final ReadOptions plain = ReadOptions.defaults().withWarnings(warnings::add);

  static LotkaVolterra expected(boolean growth, String... species) {
    return new LotkaVolterra(
        "expected",
        List.of(species),
        growth ? Optional.of(Fixtures.vector(GROWTH)) : Optional.empty(),
        Fixtures.matrix(MATRIX));
  }

  static void assertSame(Model read, Model expected) {
    assertThat(Models.difference(read, expected)).as("%s", read).isEmpty();
  }

  static String refusal(Executable reading) {
    return assertThrows(InputException.class, reading).getMessage();
  }

  /** Lines parted by " / ", with \t for a tab. */
  static String lines(String compact) {
    return compact.replace(" / ", "\n").replace("\\t", "\t") + "\n";
  }

  Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }
}
