package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.EquationStep;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphStep;
import org.smallgain.proof.Proof;
import org.smallgain.proof.RefutationStep;
import org.smallgain.proof.Step;

/**
 * What a checked proof says, as mathematics.
 *
 * @param statement the claim; empty if nothing was proved
 * @param remarks what stands outside the claim: that it is undecided, and how numbers are shown
 * @param lemmas those that the steps use, each after the ones that it needs
 */
public record Theorem(
    List<Block> model,
    List<Block> statement,
    List<Part> steps,
    List<Lemma> lemmas,
    List<Block> remarks) {
  private static final String LEMMA = "lemma-";
  private static final String PROOF = "Proof. ";

  /**
   * One step of the proof.
   *
   * @param number such as 2, or 1.2 for a step within the first
   */
  public record Part(String number, String title, Proof.Link link, List<Block> blocks) {}

  /** A general fact, with its proof. */
  public record Lemma(String key, String title, List<Block> statement, List<Block> proof) {}

  public static Theorem of(Proof proof) {
    List<Part> steps = new ArrayList<>();
    addSteps(proof, "", steps);
    List<Block> remarks = new ArrayList<>();
    if (proof.facts().conclusion() == Conclusion.UNDECIDED) {
      remarks.addAll(new Passage("undecided").blocks());
    }
    remarks.addAll(new Passage("numbers").blocks());
    return new Theorem(
        ModelStatement.of(proof.facts().model()),
        Statement.of(proof),
        steps,
        lemmas(steps),
        remarks);
  }

  /** The number of a lemma, from 1. */
  public int numberOf(String key) {
    return 1 + lemmas.stream().map(Lemma::key).toList().indexOf(key);
  }

  private static void addSteps(Proof proof, String prefix, List<Part> parts) {
    for (int k = 0; k < proof.links().size(); k++) {
      Proof.Link link = proof.links().get(k);
      Passage passage = passage(link);
      List<Block> blocks = new ArrayList<>();
      int[] remaining = link.before().remaining();
      if (remaining.length < link.before().model().species().size() && isRestricted(link.step())) {
        blocks.addAll(new Passage("remaining").with("set", Tex.set(remaining)).blocks());
      }
      blocks.addAll(passage.blocks());
      String number = prefix + (k + 1);
      parts.add(new Part(number, passage.title(), link, blocks));
      RefutationPassages.inner(link).ifPresent(inner -> addSteps(inner, number + ".", parts));
    }
  }

  /** Whether a rule is about the remaining species, and not the whole model. */
  private static boolean isRestricted(Step step) {
    return !(step instanceof RefutationStep
        || step instanceof EquationStep
        || step instanceof GraphBounded);
  }

  private static Passage passage(Proof.Link link) {
    Passage passage = new Passage(link.step().rule());
    if (link.step() instanceof EquationStep step) {
      return EquationPassages.fill(passage, step, link.after());
    }
    if (link.step() instanceof RefutationStep step) {
      return RefutationPassages.fill(passage, step, link.before());
    }
    if (link.step() instanceof GraphStep step) {
      return GraphPassages.fill(passage, step, link.before(), link.after());
    }
    return new CommunityPassages(passage, link.before()).fill(link.step());
  }

  /** A lemma cites only earlier ones, so one pass from the last finds all that are needed. */
  private static List<Lemma> lemmas(List<Part> steps) {
    Set<String> cited = new HashSet<>();
    steps.forEach(step -> cite(step.blocks, cited));
    List<String> keys =
        Passage.all().keySet().stream().filter(key -> key.startsWith(LEMMA)).toList();
    List<Lemma> lemmas = new ArrayList<>();
    for (int k = keys.size() - 1; k >= 0; k--) {
      String key = keys.get(k).substring(LEMMA.length());
      if (cited.contains(key)) {
        Passage passage = new Passage(keys.get(k));
        List<Block> blocks = passage.blocks();
        cite(blocks, cited);
        List<Block> proof = new ArrayList<>(blocks.subList(1, blocks.size()));
        proof.set(0, withoutLead((Block.Paragraph) proof.get(0)));
        lemmas.add(0, new Lemma(key, passage.title(), blocks.subList(0, 1), proof));
      }
    }
    return lemmas;
  }

  private static Block withoutLead(Block.Paragraph paragraph) {
    List<Text.Span> spans = new ArrayList<>(paragraph.text().spans());
    spans.set(0, new Text.Span(Text.Kind.WORDS, spans.get(0).content().substring(PROOF.length())));
    return new Block.Paragraph(new Text(spans));
  }

  private static void cite(List<Block> blocks, Set<String> cited) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        paragraph.text().spans().stream()
            .filter(span -> span.kind() == Text.Kind.LEMMA)
            .forEach(span -> cited.add(span.content()));
      }
    }
  }
}
