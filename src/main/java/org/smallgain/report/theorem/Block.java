package org.smallgain.report.theorem;

import java.util.List;

/** A part of a theorem or a proof that starts on a new line. */
public sealed interface Block {
  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** A formula that starts a line, and may run over several. */
  record Equation(String tex) implements Block {}

  /** A short formula on a line of its own. */
  record Display(String tex) implements Block {}

  /** A table that is narrow enough for a page. */
  record Table(List<Text> head, List<List<Text>> rows) implements Block {}
}
