package org.smallgain.report.html;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.smallgain.report.Markup;

/**
 * Turns the small part of TeX that theorems use into MathML, which browsers typeset by themselves.
 * The Java libraries for this either draw through AWT and its fonts, or are no longer kept.
 */
public final class MathMl {
  private static final Pattern TOKEN =
      Pattern.compile("\\\\(?:text|mathrm)\\{[^}]*}|\\\\[a-zA-Z]+|\\\\.|[0-9]+(?:\\.[0-9]+)?|\\S");
  private static final Map<String, String> LETTERS =
      table(
          "beta β gamma γ delta δ varepsilon ε eta η theta θ rho ρ sigma σ omega ω Delta Δ Sigma Σ infty ∞ top ⊤ ldots …");
  private static final Map<String, String> OPERATORS =
      table("le ≤ ge ≥ ne ≠ to → mapsto ↦ in ∈ pm ± times × cdot ⋅ sum ∑ prod ∏ int ∫");
  private static final Set<String> FUNCTIONS =
      Set.of("\\ln", "\\exp", "\\max", "\\inf", "\\liminf", "\\limsup");
  private static final Set<String> BREAKS =
      Set.of("+", "-", "=", "<", ">", "\\le", "\\ge", "\\allowbreak");
  private static final String OPENERS = "+ - = < > ( [ , { \\le \\ge \\left";
  private static final String THIN = "<mspace width=\"0.17em\"></mspace>";

  /** The dot accent of common fonts is too faint to tell a rate from a value. */
  private static final String DOT = "<mtext class=\"dot\">.</mtext>";

  /** A browser breaks no line inside a formula, so one with more tokens is cut into several. */
  private static final int UNBROKEN = 18;

  private final List<String> tokens;
  private int next;

  private MathMl(String tex) {
    tokens = TOKEN.matcher(tex).results().map(MatchResult::group).toList();
  }

  private static Map<String, String> table(String pairs) {
    return Pattern.compile("(\\w+) (\\S)")
        .matcher(pairs)
        .results()
        .collect(Collectors.toMap(pair -> "\\" + pair.group(1), pair -> pair.group(2)));
  }

  /**
   * A formula within a line.
   *
   * @throws IllegalArgumentException if it has a command that is not known here
   */
  public static String inline(String tex) {
    MathMl parser = new MathMl(tex);
    StringBuilder html = new StringBuilder("<math>");
    int start = 0;
    int depth = 0;
    while (parser.next < parser.tokens.size()) {
      if (parser.tokens.size() > UNBROKEN
          && parser.next - start > (depth == 0 ? 4 : UNBROKEN)
          && BREAKS.contains(parser.peek())
          && !parser.followsOpener()) {
        html.append("</math><wbr><math>");
        start = parser.next;
      }
      depth += parser.peek().equals("(") ? 1 : parser.peek().equals(")") ? -1 : 0;
      html.append(parser.scripted());
    }
    return html.append("</math>").toString();
  }

  /** A formula on a line of its own. */
  static String display(String tex) {
    return "<math display=\"block\">" + new MathMl(tex).row("") + "</math>";
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean followsOpener() {
    return next == 0 || (" " + OPENERS + " ").contains(" " + tokens.get(next - 1) + " ");
  }

  private String row(String closer) {
    StringBuilder row = new StringBuilder();
    while (!peek().equals(closer)) {
      row.append(scripted());
    }
    next++;
    return element("mrow", row.toString());
  }

  private String scripted() {
    boolean function = FUNCTIONS.contains(peek());
    boolean spaced = function && !followsOpener();
    String base = atom();
    String below = "";
    String above = "";
    while (peek().matches("[_^']")) {
      switch (tokens.get(next++)) {
        case "_" -> below = atom();
        case "^" -> above = peek().equals("*") ? star() : atom();
        default -> base = element("mrow", base + "<mo lspace=\"0\" rspace=\"0\">′</mo>");
      }
    }
    String tag = below.isEmpty() ? "msup" : above.isEmpty() ? "msub" : "msubsup";
    String whole = below.isEmpty() && above.isEmpty() ? base : element(tag, base + below + above);
    return (spaced ? THIN : "") + whole + (function && !peek().equals("(") ? THIN : "");
  }

  private String star() {
    next++;
    return "<mo>∗</mo>";
  }

  private String atom() {
    boolean sign = followsOpener();
    String token = tokens.get(next++);
    return switch (token) {
      case "{" -> row("}");
      case "\\frac" -> element("mfrac", atom() + atom());
      case "\\sqrt" -> element("msqrt", atom());
      case "\\dot" -> element("mover", atom() + DOT);
      case "\\bar" -> "<mover accent=\"true\">" + atom() + "<mo>¯</mo></mover>";
      case "\\left" ->
          element(
              "mrow",
              element("mo", tokens.get(next++))
                  + row("\\right")
                  + element("mo", tokens.get(next++)));
      case "\\," -> THIN;
      case "\\allowbreak" -> "";
      case "+", "-" ->
          "<mo form=\"%s\">%s</mo>".formatted(sign ? "prefix" : "infix", token.replace('-', '−'));
      case "(", ")", "[", "]", "|", "/", "\\{", "\\}" ->
          "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">"
              + token.substring(token.length() - 1)
              + "</mo>";
      case "=", "<", ">", "," -> "<mo form=\"infix\">" + Markup.escape(token) + "</mo>";
      default -> word(token);
    };
  }

  private static String word(String token) {
    if (token.endsWith("}") && token.length() > 1) {
      String text = Markup.escape(token.substring(token.indexOf('{') + 1, token.length() - 1));
      return element("mtext", text.replace(" ", "&#160;"));
    }
    if (FUNCTIONS.contains(token)) {
      return element("mi", token.substring(1).replace("lim", "lim&#8201;"));
    }
    if (OPERATORS.containsKey(token)) {
      return element("mo", OPERATORS.get(token));
    }
    if (!token.matches("[0-9.]+|[a-zA-Z]") && !LETTERS.containsKey(token)) {
      throw new IllegalArgumentException("no MathML for " + token);
    }
    return element(
        Character.isDigit(token.charAt(0)) ? "mn" : "mi", LETTERS.getOrDefault(token, token));
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
