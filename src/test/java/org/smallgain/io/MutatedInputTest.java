package org.smallgain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.FalseCertificateException;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.testing.Fixtures;

/** Damaged input is read or refused, and never ends in another exception. */
class MutatedInputTest extends Reading {
  private static final int ROUNDS = Integer.getInteger("mutations", 150);
  private static final List<String> PIECES =
      List.of(
          "",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ":",
          "-",
          "0",
          "1",
          "9",
          ".",
          "e",
          "/",
          "^",
          "*",
          "&",
          "!",
          "<",
          ">",
          "\\",
          "%",
          "NA",
          "a",
          "r",
          "1e9999",
          "999999999",
          "null",
          "\0",
          "\u00FF",
          "\u00E2\u0088\u0092");

  private static byte[] mutated(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 40 : 3));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(4)) {
        case 0 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 1 -> text.replace(at, at + piece.length(), piece);
        default -> text.replace(at, end, piece);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private void survives(byte[] original, ThrowingConsumer<Path> reader) throws Throwable {
    reader.accept(file("input", original));
    Random random = new Random(original.length);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = mutated(original, random);
      try {
        reader.accept(file("input", bytes));
      } catch (InputException | FalseCertificateException e) {
        assertThat(e.getMessage()).doesNotContain("Exception", "java.");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(new String(bytes, ISO_8859_1), e);
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1,0.5 / 0.25,-2",
        "Title / x;a;b;r;dose / a;-1;0,5;1;7 / b;2;-2;3;8 / ;a;b;;",
        "\"1\" \"2\" / \"1\" -1 0 / \"2\" 1 -2",
        "parameter_type,source,target,value / growth_rate,NA,a,1 / interaction,a,a,-1",
        "{\"parameters\": {\"k\": 2}, \"growth\": {\"a\": \"k/3\"}, \"links\": [[\"a\", \"a\", -1]]}"
      })
  void texts(String text) throws Throwable {
    survives(lines(text).getBytes(ISO_8859_1), ModelFiles::read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,5 / 2", "\"x\" / \"b\" 1 / \"a\" 2", ",a,b / 0,1,2", "id,r,K / a,1,2 / b,3,4"})
  void growthFiles(String text) throws Throwable {
    survives(
        lines(text).getBytes(ISO_8859_1),
        path -> ModelFiles.parse("a,b\n-1,0\n0,-1", plain.withGrowth(path)));
  }

  @Test
  void theShortCutThroughYamlGivesTheParsersOwnTree() {
    String text =
        "# note\nname: \"a\n  b\"\nspecies: [a, b_2,\r\n  c.d]\nparameters: {k: 1}\ngrowth: [1,-2e-3, 1/k]\n"
            + "links:\n  - [a, a, -1]\n  - [a, b_2, +0.5]\nrows:\n- [1]\n- [2]";
    assertThat(LongLists.read(text)).contains(YamlTree.read(text));
    assertThat(LongLists.read("name: \"a\nspecies: [b]\n\"")).isEmpty();
    Random random = new Random(1);
    for (int round = 0; round < 20 * ROUNDS; round++) {
      String damaged = new String(mutated(text.getBytes(ISO_8859_1), random), ISO_8859_1);
      LongLists.read(damaged)
          .ifPresent(tree -> assertThat(tree).as(damaged).isEqualTo(YamlTree.read(damaged)));
    }
  }

  @Test
  void otherFormats() throws Throwable {
    survives(
        "a\nb\n".getBytes(ISO_8859_1),
        path -> ModelFiles.parse("-1,0\n0,-1", plain.withNames(path)));
    survives(Files.readAllBytes(SbmlTest.SAMPLE), ModelFiles::read);
    survives(BinaryFiles.npy("<f8", true, "(2, 2)", -1, 0.5, 2, -3), ModelFiles::read);
    survives(BinaryFiles.workbook(book -> BinaryFiles.modelSheet(book, "fit")), ModelFiles::read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-predators-one-prey", "may-leonard", "ivlev", "food-chain", "allee"})
  void modelsAndTheirCertificates(String name) throws Throwable {
    survives(Files.readAllBytes(Fixtures.caseFile(name)), ModelFiles::read);
    Result result = SmallGain.verify(ModelFiles.read(Fixtures.caseFile(name)));
    survives(
        CertificateFiles.text(result.certificate()).replaceAll("\\n *", "").getBytes(ISO_8859_1),
        path ->
            assertThat(SmallGain.check(CertificateFiles.read(path)).verdict())
                .isEqualTo(result.verdict()));
  }
}
