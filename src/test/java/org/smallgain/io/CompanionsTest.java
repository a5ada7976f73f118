package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.testing.Fixtures;

class CompanionsTest extends Reading {
  private static final String BARE = lines("-1,0.5,0 / 0.25,-2,3 / -0.125,0,-4");
  private static final String LABELLED = "a,b,c\n" + BARE;

  private Model withGrowth(String matrix, String growth) throws Exception {
    return ModelFiles.parse(matrix, plain.withGrowth(file("r.txt", lines(growth))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 / -0.75 / 2",
        "1,5 / -0,75 / 2",
        "1,5 / -0,75 / 2,0",
        "Growth rate / 1,50 / -0,75 / 2,00",
        "Table 2 / Growth /  / 1.5 / -0.75 / 2",
        "1.5,-0.75,2",
        "1,5;-0,75;2",
        "growth 1.5 -0.75 2",
        "c,a,b / 2,1.5,-0.75",
        ",c,a,b / 0,2,1.5,-0.75",
        "c a b / 1 2 1.5 -0.75",
        "c,2 / a,1.5 / b,-0.75",
        "\"x\" / \"b\" -0.75 / \"a\" 1.5 / \"c\" 2",
        "\"x\" / \"b\" -0,75 / \"a\" 1,5 / \"c\" 2",
        "\"\",\"x\" / \"1\",1.5 / \"2\",-0.75 / \"3\",2",
        ",0 / 0,1.5 / 1,-0.75 / 2,2",
        ",0 / c,2 / a,1.5 / b,-0.75",
        ",species,r / 1,c,2 / 2,a,1.5 / 3,b,-0.75",
        "r,species / 2,c / 1.5,a / -0.75,b",
        "value,species / 2,c / 1.5,a / -0.75,b",
        "species;K;r / c;9;2 / a;9;1,5 / b;9;-0,75"
      })
  void growthFiles(String growth) throws Exception {
    assertSame(withGrowth(LABELLED, growth), expected(true, "a", "b", "c"));
  }

  @Test
  void numericNamesAreMatchedToo() throws Exception {
    String matrix = lines(",3,1,2 / 3,-1,0.5,0 / 1,0.25,-2,3 / 2,-0.125,0,-4");
    assertSame(withGrowth(matrix, "1,-0.75 / 2,2 / 3,1.5"), expected(true, "3", "1", "2"));
    assertSame(withGrowth(matrix, "1,2,3 / -0.75,2,1.5"), expected(true, "3", "1", "2"));
  }

  @Test
  void aBareMatrixTakesTheNamesOfItsGrowthFileAndSaysSo() throws Exception {
    assertSame(withGrowth(BARE, "q,1.5 / p,-0.75 / s,2"), expected(true, "q", "p", "s"));
    assertThat(warnings).singleElement().asString().contains("in its order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "1 / 2 => 2 values for 3 species",
        "1 / NA / 2 => line 2, column 1: a value is missing",
        "a,1 / b, / c,2 => line 2, column 2: a value is missing",
        "a,1 / b,1 / d,2 => no value is labelled 'c'",
        "a,1 / b,1 / c,2 / a,3 => 'a' has two values",
        "a,1 / b,1 / c,2 / d,3 => 4 values for 3 species",
        "0,5 / 1,7 / 2,1 => --decimal",
        "a,1.5,2 / b,1,2 / c,1,2 => --growth-column",
        "K / 1 / 2 / 3 => swapped"
      })
  void doubtfulGrowthIsRefused(String growth, String message) {
    assertThat(refusal(() -> withGrowth(LABELLED, growth))).contains("r.txt", message);
  }

  @Test
  void theGrowthRatesOfLinksMustBeNamed() throws Exception {
    String links = lines("source,target,value / 2,2,-1 / 1,1,-4");
    assertThat(refusal(() -> withGrowth(links, "0.5 / 3"))).contains("needs its name");
    assertThat(((LotkaVolterra) withGrowth(links, "1,0.5 / 2,3")).rates())
        .isEqualTo(Fixtures.vector("3 0.5"));
  }

  @Test
  void oneFileMayHoldGrowthAndCapacity() throws Exception {
    var both = file("rk.csv", lines("species,r,K / x2,4,3 / x1,2,4"));
    assertSame(
        ModelFiles.parse(
            "1,0.5\n0.25,1", plain.withForm("competition").withGrowth(both).withCapacity(both)),
        Fixtures.model("2 4", "-1/2 -1/4; -1/3 -4/3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E. coli / b / c",
        "species / E. coli / b / c",
        "E. coli,b,c",
        "\"E. coli\" \"b\" \"c\"",
        "\"\",\"x\" / \"1\",\"E. coli\" / \"2\",\"b\" / \"3\",\"c\""
      })
  void nameFiles(String names) throws Exception {
    assertSame(
        ModelFiles.parse(BARE, plain.withNames(file("n", lines(names)))),
        expected(false, "E. coli", "b", "c"));
  }

  @Test
  void namesThatDoNotFitAreRefused() throws Exception {
    ReadOptions four = plain.withNames(file("n", lines("p / q / s / t")));
    assertThat(refusal(() -> ModelFiles.parse(BARE, four))).contains("4 names for 3 species");
    ReadOptions shuffled = plain.withNames(file("n", lines("b / a / c")));
    assertThat(refusal(() -> ModelFiles.parse(LABELLED, shuffled))).contains("another order");
  }
}
