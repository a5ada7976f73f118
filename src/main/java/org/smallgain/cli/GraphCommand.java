package org.smallgain.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.SmallGain;
import org.smallgain.io.InputException;
import org.smallgain.io.OutputFiles;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.report.GraphReport;
import org.smallgain.search.graph.GraphSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "graph",
    description = "Show the trees and loops of a model, and the graph criteria that it meets.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain graph casestudies/solimano-beretta1982/model.yaml",
      "  smallgain graph matrix.csv --growth r.csv --json",
      "  smallgain graph model.yaml --dot web.dot && dot -Tsvg web.dot -o web.svg"
    })
final class GraphCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(names = "--dot", paramLabel = "FILE", description = "Write the graph here, for Graphviz.")
  private @Nullable Path dot;

  @Mixin private final ModelOptions options = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    new Outputs(options.inputs(file)).reserve(dot, "dot");
    if (!(options.read(file) instanceof LotkaVolterra model)) {
      throw new InputException(
          file
              + ": the model is not Lotka-Volterra, so its graph depends on the state;"
              + " 'smallgain verify --method graph' applies the criteria at its equilibria");
    }
    if (model.interactions().count() > GraphSearch.MOST_ENTRIES) {
      throw new InputException(
          "%s: the model has more than %s interactions; choose species with --only"
              .formatted(file, GraphSearch.MOST_ENTRIES));
    }
    GraphReport report =
        new GraphReport(
            model, SmallGain.verify(model, Options.defaults().withMethod(Method.GRAPH)));
    if (dot != null) {
      OutputFiles.write(dot, report.dot());
    }
    if (json()) {
      printJson(report.json());
    } else {
      out().print(report.text());
    }
    return Exit.YES;
  }
}
