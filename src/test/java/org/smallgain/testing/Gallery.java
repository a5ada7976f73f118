package org.smallgain.testing;

import static org.smallgain.testing.Fixtures.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.smallgain.FalseCertificateException;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelFiles;
import org.smallgain.io.ReadOptions;
import org.smallgain.model.EquationModel;
import org.smallgain.model.Expression;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.proof.AlwaysInvaded;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Claim;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphSelfLimited;
import org.smallgain.proof.GraphStable;
import org.smallgain.proof.SignStable;
import org.smallgain.proof.Step;
import org.smallgain.proof.TreeEquilibrium;
import org.smallgain.proof.UnstableSteadyState;

/** Results that between them use every rule, verdict and kind of model, and several sizes. */
public final class Gallery {
  /** Names that mean something in HTML, XML, TeX, CSV or this project's own templates. */
  public static final List<String> AWKWARD_NAMES =
      List.of(
          "<b>&",
          "a_1%",
          "=1+1",
          "\\input{x}$^~#",
          "\"q\", 'r' [s]",
          "<<n>> [[goh]] %s",
          "Müller's β-strain 狼",
          "</svg></title><i>",
          "Clostridium_difficile_and_its_unclassified_relatives_from_the_second_cohort");

  private static final Map<String, Result> RESULTS = build();

  private Gallery() {}

  public static List<String> names() {
    return List.copyOf(RESULTS.keySet());
  }

  public static Result get(String name) {
    return RESULTS.get(name);
  }

  private static Map<String, Result> build() {
    Map<String, Result> all = new LinkedHashMap<>();
    try {
      addCommunities(all);
      addEquations(all);
    } catch (InputException | FalseCertificateException e) {
      throw new AssertionError(e);
    }
    return all;
  }

  private static void addCommunities(Map<String, Result> all)
      throws InputException, FalseCertificateException {
    for (String name :
        List.of(
            "two-predators-one-prey",
            "predator-starves",
            "classical",
            "food-chain",
            "loop-balanced",
            "runaway-mutualism",
            "singular-mutualism",
            "hidden-cycle")) {
      all.put(name, SmallGain.verify(read(name)));
    }
    all.put("goh", SmallGain.verify(read("two-predators-one-prey", "k", "10")));
    all.put("polynomial", SmallGain.verify(read("two-predators-one-prey", "k", "42")));
    all.put("unstable", SmallGain.verify(read("two-predators-one-prey", "k", "60")));
    all.put("undecided", by(Method.SMALL_GAIN, read("two-predators-one-prey", "k", "5")));
    all.put("no-weights", by(Method.GOH, read("two-predators-one-prey", "k", "45")));
    all.put("bistable", SmallGain.verify(read("competition", "alpha", "2")));
    all.put("every-growth", SmallGain.verify(Fixtures.everyGrowth(Fixtures.matrix("-1 1; -1 -1"))));
    all.put("some-growth", SmallGain.verify(Fixtures.everyGrowth(Fixtures.matrix("-1 -2; -2 -1"))));
    all.put("family", uncertain(read("two-predators-one-prey"), 0.05));
    all.put("failing-family", uncertain(read("competition", "alpha", "0.9"), 0.3));

    LotkaVolterra pair = model("1 -1", "-1 -1; 2 -1");
    all.put(
        "tree",
        checked(
            pair,
            new GraphBounded(List.of()),
            new GraphSelfLimited(List.of()),
            new TreeEquilibrium(Fixtures.vector("0.67 0.33"), List.of())));
    all.put("stable", checked(pair, new GraphStable(List.of(), Fixtures.vector("2/3 1/3"))));
    all.put("signs", checked(new ModelFamily(pair, Rational.of(1, 2)), new SignStable()));
    all.put("invaded", checked(model("1", "1"), new AlwaysInvaded()));
    all.put("growing", checked(model("1", "0"), new AlwaysGrowing(Fixtures.vector("1"))));
    all.put("nothing", checked(pair));

    LotkaVolterra nine = random(AWKWARD_NAMES.size(), true);
    all.put(
        "awkward",
        SmallGain.verify(
            new LotkaVolterra(
                String.join(" ", AWKWARD_NAMES),
                AWKWARD_NAMES,
                nine.growth(),
                nine.interactions())));
    all.put("dense-12", SmallGain.verify(random(12, true)));
    all.put("dense-100", SmallGain.verify(random(100, true)));
    all.put("tree-100", SmallGain.verify(random(100, false)));
  }

  private static void addEquations(Map<String, Result> all)
      throws InputException, FalseCertificateException {
    for (String name :
        List.of(
            "allee",
            "rosenzweig-macarthur",
            "ivlev",
            "square-root-response",
            "concave-isocline-cycle")) {
      all.put(name, SmallGain.verify(read(name)));
    }
    all.put("dulac", SmallGain.verify(read("rosenzweig-macarthur", "K", "2.5")));
    all.put("permanent", by(Method.HSU_LYAPUNOV, read("rosenzweig-macarthur", "K", "2.5")));
    all.put("cycle", SmallGain.verify(read("rosenzweig-macarthur", "K", "4")));
    all.put("starving", SmallGain.verify(read("rosenzweig-macarthur", "K", "0.8")));
    all.put("line", SmallGain.verify(equations("x*(2 - x^2)")));
    all.put("volterra", by(Method.VOLTERRA, equations("x*(2 - x^2 - y)", "y*(x - 1)")));
    all.put("local", by(Method.GRAPH, equations("x*(2 - x^2 - y)", "y*(x - y^2)")));
    all.put(
        "saddle",
        checked(
            equations("x*(x^2 - 1)"),
            new UnstableSteadyState(
                List.of(Range.of(Rational.ONE)),
                List.of(Fixtures.vector("-1")),
                Rational.ZERO,
                Fixtures.vector("1"))));
  }

  /** Self-limited species that all interact weakly, or that form a food web without loops. */
  public static LotkaVolterra random(int n, boolean dense) {
    Random random = new Random(n);
    List<Map<Integer, Rational>> rows =
        Stream.<Map<Integer, Rational>>generate(TreeMap::new).limit(n).toList();
    for (int i = 0; i < n; i++) {
      for (int j = 0; dense && j < n; j++) {
        rows.get(i).put(j, Rational.of(random.nextInt(100) - 60, n < 50 ? 200 : 1_000));
      }
      if (!dense && i > 0) {
        int prey = random.nextInt(i);
        rows.get(i).put(prey, Rational.of(3, 10));
        rows.get(prey).put(i, Rational.of(-4, 10));
      }
      rows.get(i).put(i, Rational.of(-1));
    }
    Matrix a =
        Matrix.ofRows(
            rows.stream()
                .map(
                    row ->
                        Matrix.Row.of(
                            row.keySet().stream().mapToInt(j -> j).toArray(),
                            List.copyOf(row.values())))
                .toList());
    return Fixtures.everyGrowth(a)
        .withGrowth(random.ints(n, -20, 100).mapToObj(r -> Rational.of(r, 100)).toList());
  }

  private static Model equations(String... sides) {
    return new EquationModel(
        "test",
        List.of("x", "y").subList(0, sides.length),
        Arrays.stream(sides).map(Expression::parse).toList());
  }

  private static Model read(String name) throws InputException {
    return ModelFiles.read(Fixtures.caseFile(name), ReadOptions.defaults());
  }

  private static Model read(String name, String parameter, String value) throws InputException {
    return ModelFiles.read(
        Fixtures.caseFile(name), ReadOptions.defaults().withParameter(parameter, value));
  }

  private static Result by(Method method, Model model) {
    return SmallGain.verify(model, Options.defaults().withMethod(method));
  }

  private static Result uncertain(Model model, double share) {
    return SmallGain.verify(model, Options.defaults().withUncertainty(share));
  }

  private static Result checked(Model model, Step... steps) throws FalseCertificateException {
    return SmallGain.check(
        new Certificate(model, Claim.of(Fixtures.accepted(model, steps)), List.of(steps)));
  }
}
