package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.SmallGain;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Claim;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Rule;
import org.smallgain.proof.Step;
import org.smallgain.testing.Fixtures;

class CertificateFilesTest extends Reading {
  private static final String STORED =
      """
      {
        "format": "smallgain-certificate",
        "version": 1,
        "model": {
          "kind": "lotka-volterra",
          "name": "test",
          "species": ["x1", "x2"],
          "growth": ["1", "-1/3"],
          "interactions": [
            ["-1", "0"],
            ["0.5", "-2"]
          ]
        },
        "claim": {
          "verdict": "proved",
          "bounded": true,
          "persists": ["x1"],
          "diesOut": [],
          "equilibrium": [
            "1",
            ["0.08", "0.09"]
          ]
        },
        "steps": []
      }
      """;

  private static final Claim NOTHING =
      new Claim(Conclusion.UNDECIDED, false, List.of(), List.of(), Optional.empty());

  @Test
  void theFormatIsAsDocumented() throws Exception {
    List<Range> point =
        List.of(Range.of(Rational.ONE), new Range(Rational.of(8, 100), Rational.of(9, 100)));
    Certificate certificate =
        new Certificate(
            Fixtures.model("1 -1/3", "-1 0; 1/2 -2"),
            new Claim(Conclusion.PROVED, true, List.of("x1"), List.of(), Optional.of(point)),
            List.of());
    assertThat(CertificateFiles.text(certificate)).isEqualTo(STORED);
    assertThat(CertificateFiles.parse(STORED)).isEqualTo(certificate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-predators-one-prey", "exclusion", "classical", "ivlev", "allee"})
  void aStoredProofStillChecks(String name) throws Exception {
    var result = SmallGain.verify(ModelFiles.read(Fixtures.caseFile(name)));
    Path path = folder.resolve("proof.json");
    CertificateFiles.write(result.certificate(), path);
    Certificate read = CertificateFiles.read(path);
    assertThat(read.steps()).isNotEmpty();
    assertSame(read.model(), result.model());
    assertThat(SmallGain.check(read).verdict()).isEqualTo(result.verdict());
  }

  @Test
  void aLargeSparseModelIsStoredAsLinks() throws Exception {
    Matrix chain = Matrix.of(30, (i, j) -> Rational.of(j == i + 1 ? i + 1 : 0));
    Certificate certificate = new Certificate(Fixtures.everyGrowth(chain), NOTHING, List.of());
    String text = CertificateFiles.text(certificate);
    assertThat(text).contains("[\"x2\", \"x3\", \"2\"]").doesNotContain("interactions", "growth");
    assertThat(CertificateFiles.parse(text)).isEqualTo(certificate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "\"version\": 1 => \"version\": 2, \"new\": 0 => a newer smallgain is needed",
        "\"version\": 1 => \"version\": \"1\" => must be a small integer",
        "smallgain-certificate => other => not a certificate",
        "\"steps\" => \"extra\": 1, \"steps\" => unknown key 'extra'",
        "\"bounded\": true => \"bounded\": true, \"bounded\": false => given twice",
        "\"bounded\": true => \"bounded\": \"true\" => true or false",
        "\"diesOut\" => \"diesout\" => did you mean 'diesOut'?",
        "\"verdict\": \"proved\" => \"verdict\": \"Proved\" => unknown value 'Proved'",
        "\"0.5\" => 0.5 => line 11, column 8: a number must be a string",
        "\"0.5\" => \"1/2 + 1\" => not a decimal",
        "\"0.5\" => \"1e10000\" => exponent",
        "\"0.5\", \"-2\" => \"0.5\" => row 2",
        "[\"1\", \"-1/3\"] => null => must be a list",
        "[\"1\", \"-1/3\"] => [\"1\"] => differ in size",
        "\"0.08\", \"0.09\" => \"0.08\" => a lower and an upper end",
        "lotka-volterra => other => unknown kind",
        "\"steps\": [] => \"steps\": [{\"rule\": \"trust-me\"}] => unknown rule 'trust-me'",
        "\"steps\": [] => \"steps\": [{}] => the key 'rule' is missing"
      })
  void malformedCertificatesAreRefused(String old, String replacement, String message) {
    assertThat(STORED).contains(old);
    assertThat(refusal(() -> CertificateFiles.parse(STORED.replace(old, replacement))))
        .contains(message);
  }

  @Test
  void everyTruncationIsRefusedWithItsPlace() {
    for (int length = 1; length < STORED.length() - 1; length++) {
      String cut = STORED.substring(0, length);
      assertThat(refusal(() -> CertificateFiles.parse(cut))).contains("line ", "truncated");
    }
  }

  @Test
  void everyRuleHasItsOwnNameAndFieldsThatCanBeStored() {
    List<Class<?>> rules = new ArrayList<>();
    collect(Step.class, rules);
    assertThat(RecordCodec.rules(Step.class).values()).containsExactlyInAnyOrderElementsOf(rules);
    for (Class<?> rule : rules) {
      assertThat(rule).hasAnnotation(Rule.class);
      assertThat(rule.getRecordComponents()).noneMatch(field -> field.getName().equals("rule"));
      assertThat(rule.getRecordComponents()).allMatch(CertificateFilesTest::storable);
    }
  }

  private static void collect(Class<?> type, List<Class<?>> rules) {
    if (type.isSealed()) {
      Arrays.stream(type.getPermittedSubclasses()).forEach(kind -> collect(kind, rules));
    } else {
      rules.add(type);
    }
  }

  private static boolean storable(RecordComponent field) {
    Type type = field.getGenericType();
    return storableType(
        field.getType() == Optional.class
            ? ((ParameterizedType) type).getActualTypeArguments()[0]
            : type);
  }

  private static boolean storableType(Type type) {
    if (type instanceof ParameterizedType list) {
      return list.getRawType() == List.class && storableType(list.getActualTypeArguments()[0]);
    }
    Set<Class<?>> simple =
        Set.of(
            Rational.class,
            String.class,
            Expression.class,
            int.class,
            Integer.class,
            boolean.class,
            Boolean.class);
    return type instanceof Class<?> kind
        && (simple.contains(kind)
            || kind.isEnum()
            || Step.class.isAssignableFrom(kind)
            || (kind.isRecord()
                && Arrays.stream(kind.getRecordComponents())
                    .allMatch(CertificateFilesTest::storable)));
  }
}
