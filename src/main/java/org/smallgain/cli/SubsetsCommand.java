package org.smallgain.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.smallgain.io.InputException;
import org.smallgain.io.Job;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.report.Words;
import org.smallgain.study.SubCommunities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "subsets",
    description = "Decide every sub-community on all cores, and print one JSON line for each.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain subsets A.csv --growth r.csv > results.jsonl",
      "  smallgain subsets model.yaml --size 3 --method goh",
      "  smallgain subsets model.yaml --knock-out --certificates proofs"
    })
final class SubsetsCommand extends Subcommand {
  private static final BigInteger MOST = BigInteger.TEN.pow(10);

  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path file = Path.of("");

  @Option(names = "--size", paramLabel = "K", description = "Only the sets of K species.")
  private @Nullable Integer size;

  @Option(names = "--knock-out", description = "Only the sets that lack a single species.")
  private boolean knockOut;

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final StudyOptions study = new StudyOptions();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  public Integer call() throws InputException {
    if (knockOut && size != null) {
      throw new InputException("give --size or --knock-out, not both");
    }
    Model whole = model.read(file);
    SubCommunities chosen = choose(whole.species());
    if (chosen.count().compareTo(MOST) > 0) {
      throw new InputException(
          file
              + ": there are more than 10^10 such sub-communities; try --size, --knock-out or --only");
    }
    Iterator<List<String>> sets =
        knockOut ? SubCommunities.knockOuts(whole.species()) : chosen.iterator();
    Iterator<Job> jobs =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return sets.hasNext();
          }

          @Override
          public Job next() {
            List<String> members = sets.next();
            return warnings -> part(whole, members);
          }
        };
    return study.run(
        jobs,
        () -> OptionalLong.of(chosen.count().longValue()),
        search.options(),
        model.inputs(file));
  }

  private SubCommunities choose(List<String> species) throws InputException {
    int n = species.size();
    if (size == null && !knockOut) {
      return new SubCommunities(species, 1, n);
    }
    int wanted = size == null ? n - 1 : size;
    if (wanted < 1 || wanted > n) {
      throw new InputException(
          "%s: a model of %s species has no sub-community of %s".formatted(file, n, wanted));
    }
    return new SubCommunities(species, wanted, wanted);
  }

  private Model part(Model whole, List<String> members) throws InputException {
    List<String> absent = new ArrayList<>(whole.species());
    absent.removeAll(new HashSet<>(members));
    String name =
        whole.name() + (knockOut ? " without " + absent.get(0) : " " + Words.set(members));
    try {
      return Models.renamed(whole.only(members), name);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + Words.set(members) + ": " + e.getMessage());
    }
  }
}
