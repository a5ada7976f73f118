package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.model.Model;
import org.smallgain.testing.Fixtures;

class TableTest extends Reading {
  private Model read(String compact, ReadOptions options) throws InputException {
    return ModelFiles.parse(lines(compact), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1,0.5,0 / 0.25,-2,3 / -0.125,0,-4",
        "-1, 0.5, 0, / 0.25, -2, 3, / -0.125, 0, -4,",
        "-1;0,5;0 / 0,25;-2;3 / -0,125;0;-4",
        "-1;0.5;0 / 0.25;-2;3 / -0.125;0;-4",
        "-1\\t0,5\\t0 / 0,25\\t-2\\t3 / -0,125\\t0\\t-4",
        "-1 0,5 0 / 0,25 -2 3 / -0,125 0 -4",
        "  -1    0.5 \\t 0 /  0.25   -2   3  / -0.125  0  -4",
        "\"-1\",\"0,5\",\"0\" / \"0,25\",\"-2\",\"3\" / \"-0,125\",\"0\",\"-4\"",
        "\u22121,.5,0 / 2.5E\u22121,\u20132,+3. / -1/8,0.0,-4.0D+00",
        "Table 1 /  / # fitted, 2020 / -1,0.5,0 / ,, / 0.25,-2,3 / -0.125,0,-4 / Source: a paper",
        "Table 1 / -1 0.5 0 / 0.25 -2 3 / -0.125 0 -4",
        "sep=; / -1;0,5;0 / 0,25;-2;3 / -0,125;0;-4",
        ",,, / ,-1,0.5,0 / ,0.25,-2,3 / ,-0.125,0,-4"
      })
  void bareMatrices(String table) throws Exception {
    assertSame(read(table, plain), expected(false, "x1", "x2", "x3"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c / a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4",
        "species,c,a,b / a,0,-1,0.5 / b,3,0.25,-2 / c,-4,-0.125,0",
        "\"a\" \"b\" \"c\" / \"a\" -1 0.5 0 / \"b\" 0.25 -2 3 / \"c\" -0.125 0 -4",
        "b c a / a 0,5 0 -1 / b -2 3 0,25 / c 0 -4 -0,125",
        "a,b,c / -1,0.5,0 / 0.25,-2,3 / -0.125,0,-4",
        "-1,0.5,0 / 0.25,-2,3 / -0.125,0,-4 / a,b,c",
        "a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4",
        "a,0,-1,0.5 / b,3,0.25,-2 / c,-4,-0.125,0 / ,c,a,b",
        "# id,c,a,b / a,0,-1,0.5 / b,3,0.25,-2 / c,-4,-0.125,0",
        ",V1,V2,V3 / a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4",
        ",0,1,2 / a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4",
        ",a,b,c / 0,-1,0.5,0 / 1,0.25,-2,3 / 2,-0.125,0,-4",
        "a b c / 1 -1 0.5 0 / 2 0.25 -2 3 / 3 -0.125 0 -4",
        ",name,C,A,B / 1,a,0,-1,0.5 / 2,b,3,0.25,-2 / 3,c,-4,-0.125,0",
        "c,b,a,species / 0,0.5,-1,a / 3,-2,0.25,b / -4,0,-0.125,c",
        "species c a b / 1 a 0 -1 0.5 / 2 b 3 0.25 -2 / 3 c -4 -0.125 0",
        "Fit,2020 / ,a,b,c / a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4 / n,3",
        "| |a|b|c| / |-|-|-|-| / |a|-1|0.5|0| / |b|0.25|-2|3| / |c|-0.125|0|-4|"
      })
  void labelledMatrices(String table) throws Exception {
    assertSame(read(table, plain), expected(false, "a", "b", "c"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",30,10,20 / 30,-1,0.5,0 / 10,0.25,-2,3 / 20,-0.125,0,-4",
        "otu,10,20,30 / 30,0.5,0,-1 / 10,-2,3,0.25 / 20,0,-4,-0.125",
        "10 20 30 / 30 0.5 0 -1 / 10 -2 3 0.25 / 20 0 -4 -0.125",
        ",X10,X20,X30 / 30,0.5,0,-1 / 10,-2,3,0.25 / 20,0,-4,-0.125",
        "30,-1,0.5,0 / 10,0.25,-2,3 / 20,-0.125,0,-4 / ,30,10,20"
      })
  void numericLabels(String table) throws Exception {
    assertSame(read(table, plain), expected(false, "30", "10", "20"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c,Growth (1/day) / a,-1,0.5,0,1.5 / b,0.25,-2,3,-0.75 / c,-0.125,0,-4,2",
        "r a b c / a 1.5 -1 0.5 0 / b -0.75 0.25 -2 3 / c 2 -0.125 0 -4",
        "r,c,b,a,species / 1.5,0,0.5,-1,a / -0.75,3,-2,0.25,b / 2,-4,0,-0.125,c",
        ",Effects,,,Growth / ,a,b,c,(1/day) / a,-1,0.5,0,1.5 / b,0.25,-2,3,-0.75 / c,-0.125,0,-4,2",
        ",A,,,r / ,(-),,,(1/d) / a,-1,0.5,0,1.5 / b,0.25,-2,3,-0.75 / c,-0.125,0,-4,2 / ,a,b,c",
        "mu,a,b,c / 1.5,-1,0.5,0 / -0.75,0.25,-2,3 / 2,-0.125,0,-4",
        "x,Effects,,,Growth / a,-1,0.5,0,1.5 / b,0.25,-2,3,-0.75 / c,-0.125,0,-4,2",
        "x,Effects,,,r / a,0,-1,0.5,1.5 / b,3,0.25,-2,-0.75 / c,-4,-0.125,0,2 / ,c,a,b,",
        "parameter_type\\tsource_taxon\\ttarget_taxon\\tvalue / growth_rate\\tNA\\ta\\t1.5"
            + " / growth_rate\\tNA\\tb\\t-0.75 / growth_rate\\tNA\\tc\\t2"
            + " / interaction\\ta\\ta\\t-1 / interaction\\tb\\ta\\t0.5 / interaction\\ta\\tb\\t0.25"
            + " / interaction\\tb\\tb\\t-2 / interaction\\tc\\tb\\t3 / interaction\\tc\\tc\\t-4"
            + " / interaction\\ta\\tc\\t-0.125"
      })
  void growthBesideTheMatrix(String table) throws Exception {
    assertSame(read(table, plain), expected(true, "a", "b", "c"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight / a,a,-1 / b,a,0.5 / a,b,0.25 / b,b,-2 / c,b,3 / a,c,-0.125 / c,c,-4",
        "Links / Value;To;From / -1;a;a / 0,5;a;b / 0,25;b;a / -2;b;b / 3;b;c / -0,125;c;a / -4;c;c",
        "from to value / 1 a a -1 / 2 b a 0.5 / 3 a b 0.25 / 4 b b -2 / 5 c b 3 / 6 a c -0.125"
            + " / 7 c c -4"
      })
  void edgeLists(String table) throws Exception {
    assertSame(read(table, plain), expected(false, "a", "b", "c"));
  }

  @Test
  void extraColumnsAreNamedInAWarning() throws Exception {
    String table =
        ",a,b,c,r,dose,notes / a,-1,0.5,0,1.5,7,odd one / b,0.25,-2,3,-0.75,8 / c,-0.125,0,-4,2,9,";
    assertSame(read(table, plain), expected(true, "a", "b", "c"));
    assertThat(warnings).singleElement().asString().contains("'dose', 'notes'");
  }

  @Test
  void speciesMayBeNamedLikeHeadingsOrGaps() throws Exception {
    assertSame(
        read("r,K,E. coli / -1,0.5,0 / 0.25,-2,3 / -0.125,0,-4", plain),
        expected(false, "r", "K", "E. coli"));
    assertSame(
        read(",r,NA,a:b / r,-1,0.5,0 / NA,0.25,-2,3 / a:b,-0.125,0,-4", plain),
        expected(false, "r", "NA", "a:b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "-1,0,0 / 0,-1 / 0,0,-1 => line 2: the table is ragged",
        "-1,0,0 / 0,-1,0,5 / 0,0,-1 => line 2: the table is ragged",
        ",a,b,x / a,-1,0,7 / b,-1,7 => line 3: the table is ragged",
        ",a,b / a,-1,0,5 / b,0,-1 => the table is ragged",
        "-1,NA / ,-1 => line 1, column 2: 2 values are missing (next: line 2, column 1)",
        "NA,0 / 0,NA => --missing 0",
        ",1,2 / 1,,3 / 2,3, => 3 values are missing",
        ",a,b / a,-1,0 / b,, => line 3, column 2: 2 values are missing",
        ",a,r / a,-1,nan => line 2, column 3: a value is missing",
        "-1,0 / 0,Inf => line 2, column 2: 'Inf' is not a number",
        "-1,0 / 0,5% => '5%' is not a number",
        "-1,0 / 0,1e99999 => exponent up to 9999",
        "1,-1,0 / 2,0,-1 => --growth-column",
        "species,a,b / a,-1,0,0.5 / b,0,-1,0.7 => --growth-column last",
        "7,9 / -1,0 / 0,-1 => --labels top",
        ",a,b / p,-1,0 / q,0,-1 => --labels left",
        ",ant,bee / ant,-1,0 / bea,0,-1 => line 3: no column is named 'bea'; did you mean 'bee'?",
        ",12,13 / 12,-1,0 / 14,0,-1 => no column is named '14'",
        ",a,b / a,-1,0 / a,0,-1 => two rows are named 'a'",
        ",a,b,a / a,-1,0,1 / b,0,-1,1 => two columns are named 'a'",
        ",a,b,r,growth / a,-1,0,1,1 / b,0,-1,1,1 => --growth-column",
        "-1\\t1,234 / 0\\t-1 => --decimal",
        "-1;1.234 / 0;-1 => --decimal",
        "-1;0,5 / 0.5;-1 => --decimal",
        ",a,b,a:b / a,-1,0,1 / b,0,-1,1 => 'a:b' is a higher-order term",
        ",a,b,a.b / a,-1,0,1 / b,0,-1,1 => 'a.b' is a higher-order term",
        ",a,b,I(a^2) / a,-1,0,1 / b,0,-1,1 => higher-order term",
        "a,b,a*b / -1,0,1 / 0,-1,1 => 'a*b' is a higher-order term",
        "source,target,value / a,a,-1 / b,b,-1 / a*b,a,1 => line 4, column 1: 'a*b' is a higher",
        "source,target,value,modifier / a,a,-1, / b,a,1,c => 'modifier' is a higher-order term",
        "parameter_type,source,target,value / triplet,a,a,-1 => 'triplet' is not growth_rate",
        "source,target,value / a,b,1 / a,b,2 => line 3: the effect of 'a' on 'b' was already given",
        "source,target,value / a,b,NA => line 2, column 3: a value is missing",
        "source,target,value / (Intercept),a,1 / b,a,1 => the growth rate of 'b' is missing",
        "a,a,-1 / a,b,1 / b,b,-1 => needs a header",
        "a,b / \"-1,0 / 0,-1 => line 2: a quotation mark is never closed",
        ",a,K / a,1,2 => --form competition",
        ",sp1,sp2,sp3 / sp1,-1,0,1 / sp2,0,-1,1 => 'sp3' looks like a species, but has no row",
        ",ant,wasp,bee / ant,-1,0,1 / bee,0,1,-1 => 'wasp' looks like a species",
        "c,b,a,id / 0,0,-1,a / 0,-1,0,b / -1,0,0,d => in another order",
        "just words => no numbers"
      })
  void doubtfulTablesAreRefused(String table, String message) {
    assertThat(refusal(() -> read(table, plain))).contains(message);
  }

  @Test
  void eachOptionSettlesItsDoubt() throws Exception {
    Model numbered = expected(true, "x1", "x2", "x3");
    assertSame(
        read("1.5,-1,0.5,0 / -0.75,0.25,-2,3 / 2,-0.125,0,-4", plain.withGrowthColumn("first")),
        numbered);
    assertSame(
        read("-1,0.5,0,1.5 / 0.25,-2,3,-0.75 / -0.125,0,-4,2", plain.withGrowthColumn("last")),
        numbered);
    assertSame(
        read("7,9,8 / -1,0.5,0 / 0.25,-2,3 / -0.125,0,-4", plain.withLabels("top")),
        expected(false, "7", "9", "8"));
    assertSame(
        read(",p,q,s / a,-1,0.5,0 / b,0.25,-2,3 / c,-0.125,0,-4", plain.withLabels("left")),
        expected(false, "a", "b", "c"));
    assertSame(
        read("-1,0.25,-0.125 / 0.5,-2,NA / ,3,-4", plain.withMissing("0").transposed()),
        expected(false, "x1", "x2", "x3"));
    assertSame(
        read(",a,u,b,c / a,-1,7,0.5,0 / b,0.25,7,-2,3 / c,-0.125,7,0,-4", plain.withLabels("both")),
        expected(false, "a", "b", "c"));
    String doubtful = "-1\\t1,234 / 0\\t-1";
    assertSame(
        read(doubtful, plain.withDecimal("point")),
        Fixtures.everyGrowth(Fixtures.matrix("-1 1234; 0 -1")));
    assertSame(
        read(doubtful, plain.withDecimal("comma")),
        Fixtures.everyGrowth(Fixtures.matrix("-1 1.234; 0 -1")));
    assertThat(refusal(() -> read("-1;0,5 / 0;-1", plain.withDecimal("point"))))
        .contains("'0,5' is not a number with a decimal point");
  }

  @Test
  void aPositiveDiagonalPromptsTheCompetitionForm() throws Exception {
    String table = ",a,b,r / a,1,0.5,2 / b,0.25,1,4";
    read(table, plain.withForm("glv"));
    assertThat(warnings).isEmpty();
    read(table, plain);
    assertThat(warnings).singleElement().asString().contains("--form competition");
    assertSame(
        read("x1,x2,r,K / 1,0.5,2,4 / 0.25,1,4,3", plain.withForm("competition")),
        Fixtures.model("2 4", "-1/2 -1/4; -1/3 -4/3"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,false",
    "windows-1252,false"
  })
  void encodingsAndLineEnds(String encoding, boolean mark) throws Exception {
    String table = "\u00E4,b,c\n\u20131,0.5,0\n0.25,-2,3\n-0.125,0,-4";
    String yaml =
        "species: [\u00E4, b, c]\ninteractions: [[-1, .5, 0], [.25, -2, 3], [-.125, 0, -4]]";
    for (String text : List.of(table, yaml)) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(encoding);
        assertSame(ModelFiles.read(file("m", bytes), plain), expected(false, "\u00E4", "b", "c"));
      }
    }
    assertThat(warnings.isEmpty()).isEqualTo(encoding.startsWith("UTF"));
  }

  @Test
  void anotherCodePageCanBeNamed() throws Exception {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = ",\u0436\n\u0436,-1".getBytes(cyrillic);
    assertThat(ModelFiles.read(file("m", bytes), plain.withEncoding(cyrillic)).species())
        .containsExactly("\u0436");
  }
}
