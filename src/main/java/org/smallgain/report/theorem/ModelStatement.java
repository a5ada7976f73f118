package org.smallgain.report.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.model.EquationModel;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;

/** A model's species and equations, as they were read. */
final class ModelStatement {
  private static final int MOST_TERMS = 1_000;

  /** If the whole model is too long to print, this much of it shows how it was read. */
  private static final int SAMPLE_TERMS = 150;

  private ModelStatement() {}

  static List<Block> of(Model model) {
    Model centre = Models.centre(model);
    Passage passage = new Passage("equations");
    if (centre instanceof LotkaVolterra community) {
      passage =
          new Passage("lotka-volterra")
              .with("n", community.size())
              .when("open", community.growth().isEmpty())
              .when("family", model instanceof ModelFamily)
              .with(
                  "share", model instanceof ModelFamily family ? Tex.number(family.share()) : "0");
    }
    List<Block> blocks =
        new ArrayList<>(
            passage
                .insert("species", species(model))
                .insert("equations", equations(centre))
                .blocks());
    blocks.addAll(new Passage("terms").when("linear", centre instanceof LotkaVolterra).blocks());
    return blocks;
  }

  private static List<Block> species(Model model) {
    List<String> names = model.species();
    if (IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("x" + (i + 1)))) {
      return List.of();
    }
    int shown = Math.min(names.size(), Tabulation.MOST_ROWS);
    List<Text.Span> spans = new ArrayList<>(Text.words("The species are ").spans());
    for (int i = 0; i < shown; i++) {
      spans.add(new Text.Span(Text.Kind.FORMULA, symbol(i)));
      spans.add(
          new Text.Span(
              Text.Kind.WORDS, " (" + names.get(i) + ")" + (i + 1 < names.size() ? ", " : ".")));
    }
    if (shown < names.size()) {
      spans.add(new Text.Span(Text.Kind.WORDS, "and " + (names.size() - shown) + " more."));
    }
    return List.of(new Block.Paragraph(new Text(spans)));
  }

  /** One paragraph for each equation, for as many as stay readable. */
  static List<Block> equations(Model model) {
    List<Block> blocks = new ArrayList<>();
    int n = model.species().size();
    boolean dense = model instanceof LotkaVolterra all && all.interactions().count() > MOST_TERMS;
    int terms = 0;
    for (int i = 0; i < n; i++) {
      terms +=
          model instanceof LotkaVolterra community ? community.interactions().row(i).count() : 0;
      if (i == Tabulation.MOST_ROWS || (dense && terms > SAMPLE_TERMS)) {
        String rest = i == 0 ? "The equations" : "The equations from number " + (i + 1) + " on";
        blocks.add(
            new Block.Paragraph(
                Text.words(rest + " are too many to print; the certificate holds them.")));
        break;
      }
      String side =
          model instanceof LotkaVolterra community
              ? symbol(i) + " (" + growthRate(community, i) + ")"
              : Tex.expression(
                  ((EquationModel) model).equations().get(i),
                  name -> symbol(model.species().indexOf(name)));
      blocks.add(new Block.Equation("\\dot " + symbol(i) + " = " + side));
    }
    return blocks;
  }

  private static String growthRate(LotkaVolterra model, int i) {
    StringBuilder sum = new StringBuilder(model.growth().isEmpty() ? "r_{" + (i + 1) + "}" : "");
    model.growth().ifPresent(rates -> Tex.addTerm(sum, rates.get(i), ""));
    Matrix.Row row = model.interactions().row(i);
    for (int k = 0; k < row.count(); k++) {
      Tex.addTerm(sum, row.value(k), symbol(row.column(k)));
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private static String symbol(int i) {
    return "x_{" + (i + 1) + "}";
  }
}
