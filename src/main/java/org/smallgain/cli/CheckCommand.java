package org.smallgain.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.smallgain.FalseCertificateException;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.proof.Certificate;
import org.smallgain.report.Json;
import org.smallgain.report.ResultJson;
import org.smallgain.report.ResultText;
import org.smallgain.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Verify a stored certificate, with no search.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain check proof.json",
      "  smallgain check proof.json --model A.csv --growth r.csv"
    })
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "CERTIFICATE", description = "The certificate file.")
  private Path file = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "Also require that the certificate is about this model.")
  private @Nullable Path modelFile;

  @Mixin private final ModelOptions model = new ModelOptions();

  private Duration limit = ChronoUnit.FOREVER.getDuration();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this time, with exit code 3 (default: no limit).")
  void timeout(String seconds) {
    limit = SearchOptions.limit(seconds, commandLine());
  }

  @Override
  public Integer call() throws InputException {
    if (modelFile == null) {
      model.requireUnused(
          "needs --model; a certificate holds its own model, which is never changed");
    }
    Certificate certificate = CertificateFiles.read(file);
    if (modelFile != null) {
      Model expected = model.read(modelFile);
      Optional<String> difference = Models.difference(certificate.model(), expected);
      if (difference.isPresent()) {
        return invalid("it is not about " + modelFile + ": " + difference.get());
      }
    }
    try {
      return valid(SmallGain.check(certificate, limit));
    } catch (FalseCertificateException e) {
      return invalid(String.valueOf(e.getMessage()));
    } catch (TimeoutException e) {
      return unchecked();
    }
  }

  private int unchecked() {
    String reason = "the time limit stopped the check";
    if (json()) {
      printJson(Json.object("valid", Optional.empty(), "reason", reason));
    } else {
      out().print(Words.printable("UNCHECKED: " + file + ": " + reason + "\n"));
    }
    return Exit.UNDECIDED;
  }

  private int valid(Result result) {
    if (json()) {
      Map<String, Object> object = Json.object("valid", true);
      object.putAll(ResultJson.of(result));
      printJson(object);
    } else {
      out().print("VALID: every step of " + file + " holds.\n\n" + ResultText.of(result));
    }
    return Exit.YES;
  }

  private int invalid(String reason) {
    if (json()) {
      printJson(Json.object("valid", false, "reason", reason));
    } else {
      out().print(Words.printable("INVALID: " + file + ": " + reason + "\n"));
    }
    return Exit.NO;
  }
}
