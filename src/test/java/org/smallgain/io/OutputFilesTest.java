package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest extends Reading {
  @Test
  void anInputIsNeverReplacedUnderAnyName() throws Exception {
    Path input = file("model.yaml", "kept");
    for (Path target :
        List.of(
            folder.resolve("./model.yaml"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      assertThat(refusal(() -> OutputFiles.requireWritable(target, List.of(input))))
          .contains("never replaced");
    }
  }

  @Test
  void aFileIsSwappedWholeAndKeepsItsLinksAndPermissions() throws Exception {
    Path old = file("proof.json", "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest"), old);
    try (var reader = Files.newBufferedReader(old)) {
      OutputFiles.write(link, "new");
      assertThat(reader.readLine()).isEqualTo("old");
    }
    assertThat(old).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("proof.json", "latest");
  }

  @Test
  void impossibleTargetsAreNamed() throws Exception {
    assertThat(refusal(() -> OutputFiles.write(folder, ""))).contains("it is a folder");
    assertThat(refusal(() -> OutputFiles.write(folder.resolve("a/b"), ""))).contains("no folder");
    assertThat(refusal(() -> OutputFiles.requireFolder(file("f", "")))).contains("not a folder");
  }
}
