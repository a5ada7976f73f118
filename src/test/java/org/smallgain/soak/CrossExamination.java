package org.smallgain.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.smallgain.FalseCertificateException;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.Step;
import org.smallgain.testing.RandomModels;

/**
 * Tries every method on a seeded model against every other, against simulation, against the model
 * in disguise, and against the checker's answer to damaged certificates. Safe for many threads.
 */
public final class CrossExamination {
  private static final List<Method> QUICK =
      List.of(Method.SMALL_GAIN, Method.GOH, Method.GRAPH, Method.REFUTATION, Method.ELIMINATION);
  private static final List<Method> PLANAR =
      List.of(Method.HSU_LYAPUNOV, Method.DULAC, Method.VOLTERRA);
  private static final int MUTANTS = 4;

  /** Every search ends by itself, so a busy machine must not be what stops one. */
  static final Options PATIENT = Options.defaults().withTimeout(Duration.ofHours(1));

  private final Map<String, Long> counts = new ConcurrentSkipListMap<>();

  /** How often each thing was tried or seen. */
  public Map<String, Long> counts() {
    return counts;
  }

  void count(String what) {
    counts.merge(what, 1L, Long::sum);
  }

  /** The model of a seed: 2 to 5 species, of each kind in turn. */
  public static LotkaVolterra model(long seed) {
    List<RandomModels> kinds = List.of(RandomModels.values());
    RandomModels kind = kinds.get((int) (seed % kinds.size()));
    Random random = new Random(new Random(seed).nextLong());
    return kind.draw(random, 2 + random.nextInt(4));
  }

  /** Every fault found with this seed's model. */
  public List<String> examine(long seed) {
    LotkaVolterra model = model(seed);
    Random random = new Random(~seed);
    List<String> faults = new ArrayList<>();
    Result whole = SmallGain.verify(model, PATIENT);
    count("models");
    count("verdict: " + whole.verdict() + whole.method().map(m -> " by " + m).orElse(""));
    List<Result> results = new ArrayList<>(List.of(whole));
    List<Method> methods = new ArrayList<>(QUICK);
    methods.addAll(model.size() == 2 ? PLANAR : List.of());
    methods.addAll(model.size() <= 3 && seed % 7 == 0 ? List.of(Method.POLYNOMIAL) : List.of());
    for (Method method : methods) {
      results.add(SmallGain.verify(model, PATIENT.withMethod(method)));
      count("runs of a single method");
    }
    List<Facts> known = new ArrayList<>(results.stream().map(r -> r.proof().facts()).toList());
    for (Result result : results) {
      recheck(result.certificate(), faults);
    }
    known.addAll(mutatedSteps(results, random));
    compare(known, faults);
    simulate(model, known, random, faults);
    Result hidden = SmallGain.verify(RandomModels.disguised(model, random), PATIENT);
    if (hidden.verdict() != whole.verdict()) {
      faults.add("in disguise it is " + hidden.verdict() + ", not " + whole.verdict());
    }
    neighbour(model, whole, random, faults);
    return faults.stream().map(fault -> "seed " + seed + ": " + fault).toList();
  }

  void recheck(Certificate certificate, List<String> faults) {
    try {
      SmallGain.check(certificate);
      count("certificates checked again");
    } catch (FalseCertificateException e) {
      faults.add("its own certificate fails: " + e.getMessage());
    }
  }

  /** Damaged steps may still be right. Whatever the checker takes from them is examined too. */
  List<Facts> mutatedSteps(List<Result> results, Random random) {
    List<Facts> accepted = new ArrayList<>();
    for (int k = 0; k < MUTANTS; k++) {
      Certificate source = results.get(k == 0 ? 0 : random.nextInt(results.size())).certificate();
      if (!source.steps().isEmpty()) {
        count("damaged certificates");
        accepted.add(asFarAsAccepted(source.model(), Mutation.of(source.steps(), random)));
      }
    }
    return accepted;
  }

  Facts asFarAsAccepted(Model model, List<Step> steps) {
    Proof proof = Proof.about(model);
    try {
      for (Step step : steps) {
        proof = proof.then(step);
      }
    } catch (Rejection rejection) {
      count("damaged certificates rejected");
    }
    return proof.facts();
  }

  /** A nearby model must agree with this model's steps, and with a family that holds it. */
  private void neighbour(LotkaVolterra model, Result whole, Random random, List<String> faults) {
    Rational share = Rational.near(random.nextBoolean() ? 0.03 : 0.3);
    LotkaVolterra near =
        new LotkaVolterra(
            model.name(),
            model.species(),
            model.growth().map(r -> r.stream().map(v -> moved(v, share, random)).toList()),
            model.interactions().map((i, j, value) -> moved(value, share, random)));
    count("damaged certificates");
    List<Facts> known =
        new ArrayList<>(List.of(asFarAsAccepted(near, whole.certificate().steps())));
    known.add(SmallGain.verify(near, PATIENT.withMethod(Method.REFUTATION)).proof().facts());
    Options robust = PATIENT.withUncertainty(share.doubleValue());
    Facts family = SmallGain.verify(model, robust.withMethod(Method.ELIMINATION)).proof().facts();
    count("families: " + Verdict.valueOf(family.conclusion().name()));
    known.add(family);
    List<String> found = new ArrayList<>();
    compare(known, found);
    simulate(near, known, random, found);
    found.forEach(fault -> faults.add("nearby: " + fault));
  }

  private static Rational moved(Rational value, Rational share, Random random) {
    return ModelFamily.moved(value, random.nextBoolean() ? share : share.negate());
  }

  private static boolean says(List<Facts> known, Verdict verdict) {
    return known.stream().anyMatch(facts -> facts.conclusion().name().equals(verdict.name()));
  }

  static void compare(List<Facts> known, List<String> faults) {
    if (says(known, Verdict.PROVED)
        && (says(known, Verdict.REFUTED) || says(known, Verdict.NEUTRAL))) {
      faults.add("both proved and refuted");
    }
    for (int species = 0; species < known.get(0).model().species().size(); species++) {
      int i = species;
      if (known.stream().anyMatch(f -> f.persists(i))
          && known.stream().anyMatch(f -> f.diesOut(i))) {
        faults.add("species " + i + " both persists and dies out");
      }
    }
  }

  /** Every fact is about the limit, so a trajectory gets ever more time to come into line. */
  void simulate(Model model, List<Facts> known, Random random, List<String> faults) {
    if (known.stream().noneMatch(Facts::bounded)) {
      return;
    }
    Trajectory trajectory = new Trajectory(model, random);
    count("trajectories");
    for (double time = 30; time < 1e8; time *= 3) {
      Optional<double[]> x = trajectory.advance(time);
      if (x.isEmpty()) {
        count("trajectories too slow to finish");
        return;
      }
      if (known.stream().allMatch(facts -> agrees(facts, x.get()))) {
        return;
      }
    }
    faults.add("a trajectory does not end where the proof says");
  }

  private static boolean agrees(Facts facts, double[] x) {
    boolean attracts =
        says(List.of(facts), Verdict.PROVED) && !(facts.model() instanceof ModelFamily);
    return IntStream.range(0, x.length)
        .allMatch(
            i ->
                (!facts.bounded() || x[i] < 1e9)
                    && (!facts.diesOut(i) || x[i] < 5e-3)
                    && (!facts.persists(i) || x[i] > 1e-200)
                    && facts.bounds().map(box -> isNear(x[i], box.get(i))).orElse(true)
                    && facts
                        .equilibrium()
                        .filter(e -> attracts)
                        .map(e -> isNear(x[i], e.get(i)))
                        .orElse(true));
  }

  static boolean isNear(double x, Range range) {
    double slack = 5e-3 * (1 + x);
    return x >= range.lower().doubleValue() - slack && x <= range.upper().doubleValue() + slack;
  }
}
