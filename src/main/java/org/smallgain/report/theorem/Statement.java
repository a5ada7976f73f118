package org.smallgain.report.theorem;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Proof;

/** The claim of a theorem: the verdict, and the facts that it does not already imply. */
final class Statement {
  private Statement() {}

  static List<Block> of(Proof proof) {
    Facts facts = proof.facts();
    List<Block> blocks = new ArrayList<>();
    Conclusion conclusion = facts.conclusion();
    if (conclusion != Conclusion.UNDECIDED) {
      blocks.addAll(verdict(facts));
    }
    if (facts.equilibrium().isEmpty() || facts.model() instanceof ModelFamily) {
      boolean region =
          proof.links().stream().anyMatch(link -> link.step() instanceof AttractionRegion);
      blocks.addAll(further(facts, region));
    }
    return blocks;
  }

  private static List<Block> verdict(Facts facts) {
    boolean family = facts.model() instanceof ModelFamily;
    boolean proved = facts.conclusion() == Conclusion.PROVED;
    boolean open =
        Models.centre(facts.model()) instanceof LotkaVolterra model && model.growth().isEmpty();
    return new Passage(facts.conclusion().name().toLowerCase(Locale.ROOT))
        .with(
            "subject", family ? (proved ? "Every" : "Some") + " member of the family" : "The model")
        .with(
            "growth",
            !open
                ? ""
                : proved
                    ? ", whatever the growth rates are"
                    : ", for some choice of the growth rates")
        .with("whose", family ? "The centre's" : "Its")
        .when("located", facts.equilibrium().isPresent())
        .insert(
            "equilibrium",
            facts
                .equilibrium()
                .map(x -> Tabulation.ofAll(facts.model()).ranges("x^*_i", x).blocks())
                .orElse(List.of()))
        .blocks();
  }

  private static List<Block> further(Facts facts, boolean region) {
    int n = facts.model().species().size();
    int[] persisting = IntStream.range(0, n).filter(facts::persists).toArray();
    int[] dying = IntStream.range(0, n).filter(facts::diesOut).toArray();
    boolean proved = facts.conclusion() == Conclusion.PROVED;
    return new Passage("facts")
        .with("whose", facts.model() instanceof ModelFamily ? " of every member" : "")
        .when("bounded", facts.bounded() && !proved)
        .when("persist", persisting.length > 0)
        .with("persisting", Tex.set(persisting))
        .when("die", dying.length > 0)
        .with("dying", Tex.set(dying))
        .when("stable", facts.locallyStable() && !proved)
        .when("region", region && !proved)
        .when("bracketed", facts.bounds().isPresent())
        .insert("bounds", facts.bounds().map(box -> bounds(facts.model(), box)).orElse(List.of()))
        .blocks();
  }

  private static List<Block> bounds(Model model, List<Range> box) {
    return Tabulation.ofAll(model)
        .column(
            "\\text{lower}",
            i -> Tex.number(box.get(i).lower().round(Tex.DIGITS, RoundingMode.FLOOR)))
        .column(
            "\\text{upper}",
            i -> Tex.number(box.get(i).upper().round(Tex.DIGITS, RoundingMode.CEILING)))
        .blocks();
  }
}
