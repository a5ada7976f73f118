package org.smallgain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubsetsCommandTest {
  private static final String FRIEDMAN = "casestudies/friedman2017/model.yaml";

  private static Cli run(String... options) {
    return Cli.run(Stream.concat(Stream.of("subsets", FRIEDMAN), Stream.of(options)).toArray());
  }

  private static List<String> lines(String... options) {
    return run(options).out().lines().toList();
  }

  @Test
  void everySubCommunityOfFriedmanIsProved() {
    Cli run = run();
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines().map(line -> line.replaceAll(".*\"species\":(\\[[^]]*]).*", "$1")))
        .hasSize(255)
        .doesNotHaveDuplicates();
    assertThat(run.err()).startsWith("255 models: 255 proved (100.0%)");
  }

  /** A separate prototype, in floating point, found weights for the same number. */
  @Test
  void gohsTestAloneProvesFewer() {
    assertThat(run("--method", "goh").err()).startsWith("255 models: 159 proved");
  }

  @Test
  void shardsTogetherAreTheWholeRun() {
    assertThat(
            Stream.of("1/3", "2/3", "3/3")
                .flatMap(shard -> lines("--size", "3", "--shard", shard).stream()))
        .hasSize(56)
        .containsExactlyInAnyOrderElementsOf(lines("--size", "3"));
  }

  @Test
  void knockOutsFollowTheOrderOfTheSpecies() {
    assertThat(lines("--knock-out")).hasSize(8).element(2).asString().contains("without Pch");
  }

  @Test
  void anImpossibleChoiceExitsTwo() {
    assertThat(run("--size", "9").exit()).isEqualTo(2);
    assertThat(run("--size", "2", "--knock-out").exit()).isEqualTo(2);
  }
}
