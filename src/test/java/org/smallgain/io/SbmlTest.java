package org.smallgain.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Rational;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Model;
import org.smallgain.testing.Fixtures;

class SbmlTest extends Reading {
  static final Path SAMPLE = Path.of("src/test/resources/sbml/pond.xml");

  private Model edited(String old, String replacement) throws Exception {
    String text = Files.readString(SAMPLE);
    assertThat(text).contains(old);
    return ModelFiles.parse(text.replace(old, replacement), plain);
  }

  private static Model ruled(String math) throws InputException {
    return ModelFiles.parse(
        """
        <sbml level="2"><model><listOfParameters><parameter id="x"/></listOfParameters>
        <listOfRules><rateRule variable="x"><math>%s</math></rateRule></listOfRules></model></sbml>
        """
            .formatted(math));
  }

  // The sample's comment derives these.
  @Test
  void everyKindOfPartTakesEffect() throws Exception {
    Model model = ModelFiles.read(SAMPLE, plain);
    assertSame(model, Fixtures.model("0.3 -0.25 1", "-1/6 -0.05 0; 0.3 0 0; 0 0 -1"));
    assertThat(model.name()).isEqualTo("a pond");
    assertThat(warnings).singleElement().asString().contains("constants: 'food'");
  }

  @Test
  void parametersVolumesAndBoundarySpeciesCanBeSet() throws Exception {
    ReadOptions options =
        plain.withParameter("pond", "4").withParameter("death.k", "1").withParameter("food", "10");
    assertSame(
        ModelFiles.read(SAMPLE, options),
        Fixtures.model("1 -1 1", "-1/12 -0.025 0; 0.3 0 0; 0 0 -1"));
  }

  @Test
  void aConversionFactorScalesReactionsOnly() throws Exception {
    assertSame(
        edited("<model ", "<model conversionFactor=\"k\" "),
        Fixtures.model("0.03 -0.025 1", "-1/60 -0.005 0; 0.03 0 0; 0 0 -1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "<apply><root/><ci>x</ci></apply> => 8",
        "<apply><root/><degree><cn>3</cn></degree><ci>x</ci></apply> => 4",
        "<apply><power/><ci>x</ci><cn type=\"rational\">-1<sep/>2</cn></apply> => 1/8",
        "<apply><minus/><cn>0</cn><apply><divide/><cn>1</cn><ci>x</ci></apply></apply> => -1/64",
        "<apply><exp/><apply><minus/><ci>x</ci><cn>64</cn></apply></apply> => 1",
        "<semantics><apply><plus/><ci>x</ci><cn>1</cn><cn>2</cn></apply><annotation/></semantics> => 67"
      })
  void formulasAtSixtyFour(String math, String value) throws Exception {
    EquationModel model = (EquationModel) ruled(math);
    assertThat(model.equations().get(0).evaluate(Map.of("x", Rational.of(64))))
        .isEqualTo(Rational.parse(value));
  }

  @Test
  void aPlainLogIsToBaseTen() throws Exception {
    assertThat(((EquationModel) ruled("<apply><log/><ci>x</ci></apply>")).equations().get(0))
        .hasToString("log(x)/log(10)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "</model> => <listOfEvents><event id=\"dose\"/></listOfEvents></model> => <event> 'dose'",
        "</listOfRules> => <algebraicRule/></listOfRules> => <algebraicRule> is not supported",
        "id=\"death\" => id=\"death\" fast=\"true\" => the fast reaction 'death'",
        "<sbml => <sbml xmlns:comp=\"c\" comp:required=\"true\" => the package 'comp'",
        "level=\"3\" => level=\"1\" => level 1",
        "<ci>food</ci> => <csymbol definitionURL=\"symbols/time\"/> => the symbol 'time'",
        "<ci>product</ci> => <csymbol definitionURL=\"symbols/delay\"/> => the symbol 'delay'",
        "<ci>food</ci> => <piecewise/> => <piecewise> is not supported",
        "<minus/> => <max/> => <max> is not supported",
        "<ci>food</ci> => <ci>fod</ci> => did you mean 'food'?",
        "<ci>food</ci> => <ci>birth</ci> => circular",
        "rateRule variable=\"x3\" => rateRule variable=\"pond\" => the changing compartment 'pond'",
        "rateRule variable=\"x3\" => rateRule variable=\"x1\" => also constant or set by a rule",
        "size=\"2\" => constant=\"true\" => --set pond=",
        "value=\"0.1\" => value=\"INF\" => 'INF'",
        "</sbml> => </sbm> => not valid XML"
      })
  void whatWouldChangeTheDynamicsIsRefusedByName(String old, String replacement, String message) {
    assertThat(refusal(() -> edited(old, replacement))).contains(message);
  }

  @Test
  void noEntityIsResolved() throws Exception {
    Path other = file("other.txt", "private-words");
    String doctype = "<!DOCTYPE sbml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    String text = doctype + Files.readString(SAMPLE).replace("<ci>food</ci>", "<ci>&e;</ci>");
    assertThat(refusal(() -> ModelFiles.parse(text)))
        .contains("DOCTYPE")
        .doesNotContain("private-words");
  }

  @Test
  void definitionsThatDoubleAtEachLevelAreRefused() {
    String nested = "<ci>x1</ci>";
    for (int k = 0; k < 40; k++) {
      nested = "<apply><ci>square</ci>" + nested + "</apply>";
    }
    String math = nested;
    assertThat(refusal(() -> edited("<ci>food</ci>", math))).contains("past the limit");
  }
}
