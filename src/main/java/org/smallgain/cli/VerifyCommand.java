package org.smallgain.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.io.CertificateFiles;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;
import org.smallgain.report.ResultJson;
import org.smallgain.report.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Decide whether a model is globally stable.")
final class VerifyCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(names = "--certificate", paramLabel = "FILE", description = "Write the proof here.")
  private @Nullable Path certificate;

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    if (certificate != null) {
      OutputFiles.requireWritable(certificate, model.inputs(file));
    }
    Result result = SmallGain.verify(model.read(file), search.options());
    if (certificate != null) {
      CertificateFiles.write(result.certificate(), certificate);
    }
    if (json()) {
      printJson(ResultJson.of(result));
    } else {
      out().print(ResultText.of(result));
    }
    return Exit.of(result.verdict());
  }
}
