package org.smallgain.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.ModelFiles;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Rule;
import org.smallgain.proof.Step;

/** The stored certificates are the fixtures of format version 1. They are never written anew. */
class StoredCertificatesTest {
  private static final String FOLDER = "proofs/certificates";

  static List<Path> certificates() throws IOException {
    return Pages.files(FOLDER, ".json");
  }

  static List<Path> models() throws IOException {
    return Pages.files("casestudies", ".yaml");
  }

  @ParameterizedTest
  @MethodSource("certificates")
  void eachStillProvesItsClaim(Path file) throws Exception {
    Certificate certificate = CertificateFiles.read(file);
    assertThat(SmallGain.check(certificate).verdict().name())
        .isEqualTo(certificate.claim().verdict().name());
    assertThat(CertificateFiles.parse(CertificateFiles.text(certificate)).steps())
        .isEqualTo(certificate.steps());
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachDecidedCaseStudyHasOne(Path file) throws Exception {
    Model model = ModelFiles.read(file);
    String name = file.getParent().getFileName() + "-" + file.getFileName();
    Path stored = Path.of(FOLDER, name.replace("-model.yaml", ".yaml").replace(".yaml", ".json"));
    if (Files.exists(stored)) {
      assertThat(Models.difference(CertificateFiles.read(stored).model(), model)).isEmpty();
    } else {
      assertThat(SmallGain.verify(model).verdict()).isEqualTo(Verdict.UNDECIDED);
    }
  }

  @Test
  void everyRuleIsUsedByOneAndNamedInTheIndexOfProofs() throws IOException {
    Set<String> used = new HashSet<>();
    for (Path file : certificates()) {
      Pattern.compile("\"rule\": *\"([a-z-]+)\"")
          .matcher(Files.readString(file))
          .results()
          .forEach(match -> used.add(match.group(1)));
    }
    assertThat(used).containsExactlyInAnyOrderElementsOf(rules(Step.class).toList());
    assertThat(Files.readString(Path.of("proofs/README.md")))
        .contains(used.stream().map(rule -> "`" + rule + "`").toList());
  }

  private static Stream<String> rules(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses())
            .flatMap(StoredCertificatesTest::rules)
            .distinct()
        : Stream.of(type.getAnnotation(Rule.class).value());
  }
}
