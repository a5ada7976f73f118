package org.smallgain.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.Attempt;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.exact.Rational;
import org.smallgain.io.InputException;
import org.smallgain.io.ModelTemplate;
import org.smallgain.report.Json;
import org.smallgain.report.ResultJson;
import org.smallgain.report.SweepReport;
import org.smallgain.report.Words;
import org.smallgain.study.InOrder;
import org.smallgain.study.Sweep;
import org.smallgain.study.SweepAxis;

/** Decides the models of a sweep on all cores, and keeps no more of each than its outcome. */
final class SweepTester implements Sweep.Tester<InputException> {
  private static final int SHOWN_ERRORS = 5;

  private final ModelTemplate template;
  private final List<SweepAxis> axes;
  private final Options options;
  private final Optional<CertificateFolder> folder;
  private final StudyOutput output;
  private final boolean streaming;
  private long tested;
  private int errors;
  private int exit = Exit.YES;
  private Optional<String> name = Optional.empty();

  private record Trial(long index, List<BigDecimal> values) {}

  /** The remark is the model's name or, with an exit code other than 0, what went wrong. */
  private record Answer(Sweep.Point point, String line, String remark, int exit) {}

  /** If streaming, it prints a JSON line for each model as soon as it is its turn. */
  SweepTester(
      ModelTemplate template,
      List<SweepAxis> axes,
      Options options,
      Optional<CertificateFolder> folder,
      StudyOutput output,
      boolean streaming) {
    this.template = template;
    this.axes = axes;
    this.options = options;
    this.folder = folder;
    this.output = output;
    this.streaming = streaming;
  }

  @Override
  public List<Sweep.Point> test(List<List<BigDecimal>> values) throws InputException {
    long first = tested + 1;
    tested += values.size();
    Iterator<Trial> trials =
        IntStream.range(0, values.size())
            .mapToObj(k -> new Trial(first + k, values.get(k)))
            .iterator();
    List<Sweep.Point> points = new ArrayList<>();
    try (InOrder<Trial, Answer> answers = InOrder.start(trials, this::decide)) {
      while (answers.hasNext()) {
        Answer answer = answers.next();
        points.add(answer.point);
        exit = Math.max(exit, answer.exit);
        if (streaming) {
          output.line(answer.line);
        }
        if (answer.exit == Exit.YES) {
          name = Optional.of(answer.remark);
        } else if (errors++ < SHOWN_ERRORS) {
          output.note(Words.printable("smallgain: " + answer.remark));
        }
        output.step();
      }
    }
    return points;
  }

  private Answer decide(Trial trial) {
    Map<String, Rational> settings = new LinkedHashMap<>();
    for (int k = 0; k < axes.size(); k++) {
      settings.put(axes.get(k).name(), Rational.of(trial.values.get(k)));
    }
    Map<String, Object> fields =
        Json.object("index", trial.index, "values", SweepReport.values(axes, trial.values));
    try {
      Result result = SmallGain.verify(template.build(settings), options);
      if (streaming) {
        fields.putAll(ResultJson.of(result));
      }
      if (folder.isPresent()) {
        fields.put("certificate", folder.get().save(trial.index, result));
      }
      Sweep.Outcome outcome = new Sweep.Outcome(Optional.of(result.verdict()), result.method());
      boolean late =
          result.attempts().stream().anyMatch(a -> a.outcome() == Attempt.Outcome.TIMED_OUT);
      return new Answer(
          new Sweep.Point(trial.values, outcome, late),
          Json.line(fields),
          result.model().name(),
          Exit.YES);
    } catch (InputException e) {
      return failed(trial, fields, "at " + settings + ": " + e.getMessage(), Exit.BAD_INPUT);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return failed(trial, fields, "internal fault at " + settings + ": " + e, Exit.FAULT);
    }
  }

  private static Answer failed(Trial trial, Map<String, Object> fields, String error, int exit) {
    fields.put("error", error);
    Sweep.Outcome none = new Sweep.Outcome(Optional.empty(), Optional.empty());
    return new Answer(new Sweep.Point(trial.values, none, false), Json.line(fields), error, exit);
  }

  /** The model's name, if it could be built at some value. */
  Optional<String> name() {
    return name;
  }

  int exit() {
    return exit;
  }
}
