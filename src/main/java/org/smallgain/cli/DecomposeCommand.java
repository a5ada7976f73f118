package org.smallgain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.smallgain.Method;
import org.smallgain.Options;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.io.InputException;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.report.DecompositionJson;
import org.smallgain.report.DecompositionText;
import org.smallgain.search.smallgain.Decomposition;
import org.smallgain.search.smallgain.MetzlerSplit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decompose",
    description = "Show the predator-prey split, the Hurwitz witnesses and the small-gain map.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain decompose model.yaml",
      "  smallgain decompose model.yaml --predators young,adult --json"
    })
final class DecomposeCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(
      names = "--predators",
      paramLabel = "NAME",
      split = ",",
      description = "Check the split with these predators; exit 1 if hypothesis H fails for it.")
  private List<String> predators = new ArrayList<>();

  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    if (!(model.read(file) instanceof LotkaVolterra community)) {
      throw new InputException(file + ": decompose is for Lotka-Volterra models");
    }
    boolean given = !predators.isEmpty();
    MetzlerSplit split =
        given
            ? MetzlerSplit.given(community.interactions(), positions(community.species()))
            : MetzlerSplit.find(community.interactions());
    Decomposition parts = Decomposition.of(community, split);
    Result result = SmallGain.verify(community, Options.defaults().withMethod(Method.SMALL_GAIN));
    if (json()) {
      printJson(DecompositionJson.of(parts, result));
    } else {
      out().print(DecompositionText.of(parts, result, given));
    }
    return given && !parts.meetsHypothesis() ? Exit.NO : Exit.YES;
  }

  private int[] positions(List<String> species) throws InputException {
    for (String name : predators) {
      if (!species.contains(name)) {
        throw new InputException(file + ": --predators: no species is named " + name);
      }
    }
    return predators.stream().mapToInt(species::indexOf).toArray();
  }
}
