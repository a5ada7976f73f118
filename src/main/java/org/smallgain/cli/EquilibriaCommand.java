package org.smallgain.cli;

import java.nio.file.Path;
import org.smallgain.io.InputException;
import org.smallgain.model.ExpressionException;
import org.smallgain.report.EquilibriaReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "equilibria",
    description = "List the equilibria, with their Jacobians and local stability.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain equilibria casestudies/saint-antoine/model.yaml",
      "  smallgain equilibria casestudies/hsu1978/model.yaml --set K=4 --json"
    })
final class EquilibriaCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Mixin private final ModelOptions options = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    try {
      EquilibriaReport report = new EquilibriaReport(options.read(file));
      if (json()) {
        printJson(report.json());
      } else {
        out().print(report.text());
      }
    } catch (ExpressionException e) {
      throw new InputException(file + ": the equilibria cannot be listed: " + e.getMessage());
    }
    return Exit.YES;
  }
}
