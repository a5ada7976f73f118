package org.smallgain.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.Verdict;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.model.Model;
import org.smallgain.report.ResultJson;
import org.smallgain.report.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Decide whether a model is globally stable.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain verify model.yaml --set k=2 --certificate proof.json",
      "  smallgain verify A.csv --growth r.csv --without E.coli --json",
      "  smallgain verify model.yaml --report report.html --latex proof.tex",
      "  smallgain verify model.yaml --uncertainty 5%%",
      "",
      "A model.yaml, by its matrix or by its equations:",
      "  {growth: [1, -1], interactions: [[-1, -1], [2, 0]]}",
      "  {parameters: {k: 2}, equations: {x: x*(1 - x - y), y: y*(k*x - 1)}}",
      "",
      "Exit codes: 0 proved, 1 refuted or neutral, 2 bad input, 3 undecided, 4 a fault."
    })
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      description =
          "A table, workbook, NumPy array, YAML, JSON or SBML file. Row i of a matrix holds the effects on species i.")
  private Path file = Path.of("");

  @Option(names = "--certificate", paramLabel = "FILE", description = "Write the proof here.")
  private @Nullable Path certificate;

  @Mixin private final ReportOptions reports = new ReportOptions();
  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final UncertaintyOption uncertainty = new UncertaintyOption();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    Outputs outputs = new Outputs(model.inputs(file));
    reports.reserve(outputs);
    outputs.reserve(certificate);
    Model given = model.read(file);
    Options options = uncertainty.apply(search.options(), given, file);
    long start = System.nanoTime();
    Result result = SmallGain.verify(given, options);
    Optional<OptionalDouble> margin = uncertainty.largest(result, options, start);
    if (certificate != null) {
      CertificateFiles.write(result.certificate(), certificate);
    }
    reports.write(result, margin.map(ResultText::margin).stream().toList(), outputs);
    if (json()) {
      Map<String, Object> object = ResultJson.of(result);
      margin.ifPresent(m -> object.put("largestUncertainty", m.orElse(Double.NaN)));
      printJson(object);
    } else {
      out().print(ResultText.of(result) + margin.map(ResultText::margin).orElse(""));
      if (options.method().isPresent() && result.verdict() == Verdict.UNDECIDED) {
        out().print("\nWithout --method, every method that applies is tried.\n");
      }
    }
    return Exit.of(result.verdict());
  }
}
