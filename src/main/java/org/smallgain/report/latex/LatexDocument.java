package org.smallgain.report.latex;

import static org.smallgain.report.latex.LatexText.escape;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.smallgain.Result;
import org.smallgain.report.theorem.Block;
import org.smallgain.report.theorem.Text;
import org.smallgain.report.theorem.Theorem;

/** The theorem and its proof as a document, whose body can be copied into an appendix. */
public final class LatexDocument {
  private static final String PREAMBLE =
      """
      % Written by smallgain. It compiles as it is with pdflatex (run it twice).
      % For an appendix, copy the body; it needs the three packages and two environments below.
      \\documentclass[a4paper]{article}
      \\usepackage[margin=25mm]{geometry}
      \\usepackage{amsmath,amsthm,longtable}
      \\theoremstyle{definition}
      \\newtheorem{theorem}{Theorem}
      \\newtheorem{lemma}{Lemma}
      \\begin{document}
      \\begingroup\\sloppy
      """;
  private static final int LINE = 90;
  private static final int UNBROKEN_ROWS = 16;

  private final StringBuilder tex = new StringBuilder(PREAMBLE);

  private LatexDocument() {}

  public static String of(Result result) {
    Theorem theorem = Theorem.of(result.proof());
    LatexDocument document = new LatexDocument();
    document.line("\\section*{Global stability: " + escape(result.model().name()) + "}");
    document.blocks(theorem.model());
    if (!theorem.statement().isEmpty()) {
      document.environment("theorem", "", theorem.statement());
    }
    document.blocks(theorem.remarks());
    if (!theorem.steps().isEmpty()) {
      document.proof(theorem);
    }
    if (!theorem.lemmas().isEmpty()) {
      document.line("\\subsection*{Lemmas}");
      theorem.lemmas().forEach(document::lemma);
    }
    return document.tex.append("\\endgroup\n\\end{document}\n").toString();
  }

  private void proof(Theorem theorem) {
    boolean claimed = !theorem.statement().isEmpty();
    line("\\subsection*{" + (claimed ? "Proof of the theorem" : "Remarks") + "}");
    for (Theorem.Part step : theorem.steps()) {
      line("\\paragraph{Step " + step.number() + ". " + escape(step.title()) + ".}");
      blocks(step.blocks());
    }
    line(claimed ? "\\noindent This proves the theorem.\\qed\n" : "");
  }

  private void lemma(Theorem.Lemma lemma) {
    environment(
        "lemma",
        "[" + escape(lemma.title()) + "]\\label{smallgain:" + lemma.key() + "}",
        lemma.statement());
    environment("proof", "", lemma.proof());
  }

  private void environment(String name, String arguments, List<Block> content) {
    line("\\begin{" + name + "}" + arguments);
    blocks(content);
    tex.setLength(tex.length() - 1);
    line("\\end{" + name + "}\n");
  }

  /** Each block ends with an empty line. */
  private void blocks(List<Block> blocks) {
    boolean interrupted = false;
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        line((interrupted ? "\\noindent " : "") + latex(paragraph.text(), LatexText::escape));
      } else if (block instanceof Block.Equation equation) {
        line(
            "{\\smallskip\\raggedright\\leftskip=2em\\hangindent=3em\\noindent$\\displaystyle "
                + equation.tex()
                + "$\\par\\smallskip}");
      } else if (block instanceof Block.Display display) {
        tex.setLength(tex.length() - 1);
        line("\\[ " + display.tex() + " \\]");
      } else if (block instanceof Block.Table table) {
        table(table);
      }
      line("");
      interrupted = !(block instanceof Block.Paragraph);
    }
  }

  /** Only a long table may run over a page break. */
  private void table(Block.Table table) {
    String columns = "{r" + "l".repeat(table.head().size() - 1) + "}";
    boolean whole = table.rows().size() <= UNBROKEN_ROWS;
    line(
        (whole ? "\\begin{center}\\small\\begin{tabular}" : "{\\small\\begin{longtable}")
            + columns);
    line(
        "\\hline\\rule[-1.2ex]{0pt}{4.2ex}"
            + row(table.head())
            + "\\hline"
            + (whole ? "" : "\\endhead"));
    table.rows().forEach(row -> line(row(row)));
    line("\\hline" + (whole ? "\\end{tabular}\\end{center}" : "\\end{longtable}}"));
  }

  private static String row(List<Text> cells) {
    return cells.stream()
        .map(cell -> latex(cell, LatexText::brief))
        .collect(Collectors.joining(" & ", "", " \\\\"));
  }

  private static String latex(Text text, UnaryOperator<String> words) {
    return text.spans().stream()
        .map(
            span ->
                switch (span.kind()) {
                  case WORDS -> words.apply(span.content());
                  case FORMULA -> "$" + span.content() + "$";
                  case LEMMA -> "Lemma~\\ref{smallgain:" + span.content() + "}";
                })
        .collect(Collectors.joining());
  }

  /** Adds a line, broken at spaces, since TeX reads only so much at once. */
  private void line(String text) {
    tex.append(text.replaceAll(" +", " ").replaceAll("(.{" + LINE + "}\\S*) (?=\\S)", "$1\n"))
        .append('\n');
  }
}
