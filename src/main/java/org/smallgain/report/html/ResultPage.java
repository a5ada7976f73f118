package org.smallgain.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.smallgain.Result;
import org.smallgain.Verdict;
import org.smallgain.io.CertificateFiles;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;
import org.smallgain.model.Models;
import org.smallgain.report.Markup;
import org.smallgain.report.Reading;
import org.smallgain.report.ResultText;
import org.smallgain.report.plot.Figure;
import org.smallgain.report.plot.Figures;
import org.smallgain.report.theorem.Block;
import org.smallgain.report.theorem.Text;
import org.smallgain.report.theorem.Theorem;

/** The page that {@code verify --report} writes. */
public final class ResultPage {
  /**
   * A certificate of more bytes than this is compressed, and then left out if it still has more.
   */
  private static final int LARGEST_CERTIFICATE = 1_000_000;

  /** Past this many interactions, even writing the certificate out would be slow. */
  private static final int MOST_INTERACTIONS = 100_000;

  private final Result result;
  private final Theorem theorem;
  private final Html page;

  private ResultPage(Result result) {
    this.result = result;
    theorem = Theorem.of(result.proof());
    page = new Html(result.model().name());
  }

  /** Takes sentences to add to the verdict, and the pictures. */
  public static String of(Result result, List<String> remarks, List<Figure> figures) {
    return new ResultPage(result).write(remarks, figures);
  }

  private String write(List<String> remarks, List<Figure> figures) {
    page.box(
        "verdict " + result.verdict(),
        () ->
            Stream.concat(ResultText.summary(result).stream(), remarks.stream())
                .forEach(line -> page.element("p", line)));
    page.raw(
        "<nav><a href=\"#model\">Model</a> <a href=\"#theorem\">What is proved</a>"
            + " <a href=\"#pictures\">Pictures</a> <a href=\"#proof\">Proof</a>"
            + " <a href=\"#certificate\">Certificate</a></nav>");
    page.section("model", "The model as read", this::model);
    page.section("theorem", "What is proved", this::statement);
    page.section("pictures", "Pictures", () -> pictures(figures));
    page.section("proof", "Proof", this::proof);
    page.section("certificate", "Certificate", this::certificate);
    if (!theorem.lemmas().isEmpty()) {
      page.section(
          "lemmas", "Lemmas used in the proof", () -> theorem.lemmas().forEach(this::lemma));
    }
    return page.toString();
  }

  private void model() {
    if (Models.centre(result.model()) instanceof LotkaVolterra centre) {
      page.paragraph("says", "A check against a transposed matrix: " + Reading.interaction(centre));
    }
    blocks(theorem.model());
  }

  private void statement() {
    if (!theorem.statement().isEmpty()) {
      page.box("theorem", () -> blocks(theorem.statement()));
    }
    page.box("note", () -> blocks(theorem.remarks()));
    if (result.verdict() == Verdict.UNDECIDED) {
      page.element("h3", "Why each method stopped");
      result.attempts().forEach(attempt -> page.element("p", attempt.toString()));
    }
  }

  private void pictures(List<Figure> figures) {
    if (result.model() instanceof ModelFamily) {
      page.element("p", "The pictures use the coefficients as given, at the centre of the family.");
    }
    figures.forEach(page::figure);
    if (result.model().species().size() > Figures.MOST_SPECIES) {
      page.paragraph(
          "note",
          "Graphs and trajectories are drawn for up to " + Figures.MOST_SPECIES + " species.");
    }
  }

  private void proof() {
    if (theorem.steps().isEmpty()) {
      page.element("p", "No method found a step that the checker could accept.");
    }
    for (Theorem.Part step : theorem.steps()) {
      page.element("h3", "Step " + step.number() + ". " + step.title());
      page.paragraph("says", ResultText.sentence(step.link()));
      blocks(step.blocks());
    }
  }

  private void lemma(Theorem.Lemma lemma) {
    page.raw(
        "<h3 id=\"lemma-%s\">Lemma %s. %s</h3>"
            .formatted(lemma.key(), theorem.numberOf(lemma.key()), Markup.escape(lemma.title())));
    blocks(lemma.statement());
    page.box("proof", () -> blocks(lemma.proof()));
  }

  private void certificate() {
    page.raw(
        "<p>The certificate holds the exact model, the claim and every step. Anyone can re-check it,"
            + " with no search, by <code>smallgain check certificate.json</code>.</p>");
    boolean huge =
        Models.centre(result.model()) instanceof LotkaVolterra model
            && model.interactions().count() > MOST_INTERACTIONS;
    Optional<String> link =
        huge
            ? Optional.empty()
            : link(CertificateFiles.text(result.certificate()).getBytes(StandardCharsets.UTF_8));
    page.raw(
        "<p>"
            + link.orElse(
                "It is too large for this page; <code>smallgain verify --certificate FILE</code> writes it.")
            + "</p>");
  }

  private static Optional<String> link(byte[] text) {
    if (text.length <= LARGEST_CERTIFICATE) {
      return Optional.of(Html.download("certificate.json", "application/json", text));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.size() > LARGEST_CERTIFICATE
        ? Optional.empty()
        : Optional.of(
            Html.download("certificate.json.gz", "application/gzip", packed.toByteArray())
                + " It is compressed; unpack it first.");
  }

  private void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        page.raw("<p>" + html(paragraph.text()) + "</p>");
      } else if (block instanceof Block.Equation equation) {
        page.raw("<p class=\"equation\">" + MathMl.inline(equation.tex()) + "</p>");
      } else if (block instanceof Block.Display display) {
        page.raw(MathMl.display(display.tex()));
      } else if (block instanceof Block.Table table) {
        page.table(
            Stream.concat(Stream.of(table.head()), table.rows().stream()).toList(), this::html);
      }
    }
  }

  private String html(Text text) {
    return text.spans().stream()
        .map(
            span ->
                switch (span.kind()) {
                  case WORDS -> Markup.escape(span.content());
                  case FORMULA -> MathMl.inline(span.content());
                  case LEMMA ->
                      "<a href=\"#lemma-%s\">Lemma&#160;%s</a>"
                          .formatted(span.content(), theorem.numberOf(span.content()));
                })
        .collect(Collectors.joining());
  }
}
