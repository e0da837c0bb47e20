package org.puzzlekit.format.xd.syntax;

import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Text;

/**
 * Puts a text on one line, escaping with version 4's {@code {\...\}} only what would be misread.
 */
public final class MarkupWriter {
  private static final String ESCAPE = "{\\";
  private static final String LINE_BREAK = "{\\\\}";

  private final Map<Text, String> sources;
  private final Context context;

  public MarkupWriter(Map<Text, String> sources, Context context) {
    this.sources = sources;
    this.context = context;
  }

  /** A metadata value, in which a backslash and a tilde mean nothing. */
  public String field(Text text) {
    return noted(spell(text, false, false, LINE_BREAK));
  }

  public String clue(Text text, boolean escapesTildes, boolean version4) {
    return noted(spell(text, true, escapesTildes, version4 ? LINE_BREAK : "\\"));
  }

  public boolean needsEscapes(Text text, boolean escapesTildes) {
    return spell(text, true, escapesTildes, "\n").contains(ESCAPE);
  }

  /** A value that would otherwise pass for a placeholder, such as N/A. */
  String literal(String value) {
    return noted(ESCAPE + value + "\\}");
  }

  private String noted(String line) {
    if (line.contains(ESCAPE)) {
      context.note(
          "dialect",
          "a text needs an escape of xd version 4, which most programs show as it is",
          "");
    }
    return line;
  }

  private String spell(Text text, boolean inClue, boolean escapesTildes, String lineBreak) {
    String source = sources.isEmpty() ? null : sources.get(text);
    if (source != null && !source.contains("\\") && !source.contains(" ~ ")) {
      return source;
    } else if (source != null) {
      context.loss(
          "extras", "a link, picture or colour in a text with escapes is reduced to its words");
    }
    if (!text.hasMarkup() && isPlain(text.plain())) {
      return text.plain();
    }
    StringBuilder line = new StringBuilder();
    for (Text.Span span : text.spans()) {
      StringBuilder closing = new StringBuilder();
      for (Text.Style style : span.styles()) {
        char sign = MarkupReader.SIGNS.charAt(MarkupReader.STYLES.indexOf(style));
        line.append('{').append(sign);
        closing.insert(0, sign + "}");
      }
      String run = clean(span.text());
      for (int i = 0; i < run.length(); i++) {
        char c = run.charAt(i);
        if (c == '\n') {
          line.append(lineBreak);
        } else if (needsEscape(run, i, escapesTildes, !closing.isEmpty())
            || (inClue && line.isEmpty() && c == '^')) {
          line.append("{\\").append(c).append("\\}");
        } else {
          line.append(c);
        }
      }
      line.append(closing);
    }
    return line.toString();
  }

  /** Whether no character can need a second look, as in most clues. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '{' || c == '^' || c == '~' || ((c < ' ' || c > '~') && !isPrintable(c))) {
        return false;
      }
    }
    return true;
  }

  // A line break stands in for the ends of the run, where anything may be next to it.
  private static boolean needsEscape(String run, int i, boolean escapesTildes, boolean styled) {
    char before = i > 0 ? run.charAt(i - 1) : '\n';
    char after = i + 1 < run.length() ? run.charAt(i + 1) : '\n';
    return switch (run.charAt(i)) {
      case '{' ->
          after == '\n' || (after > ' ' && after < 0x7F && !Character.isLetterOrDigit(after));
      case '}' -> styled && (before == '\n' || MarkupReader.SIGNS.indexOf(before) >= 0);
      case '~' -> escapesTildes && isSpace(before) && isSpace(after);
      default -> false;
    };
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** The text with LF for every line end, and without what cannot stand in a text file. */
  public String clean(String text) {
    StringBuilder cleaned = new StringBuilder(text.length());
    for (int c : text.replace("\r\n", "\n").replace('\r', '\n').codePoints().toArray()) {
      boolean kept = c == '\n' || c == '\t' || isPrintable(c);
      if (!kept) {
        context.loss("text", "xd cannot hold control characters; they become spaces");
      }
      cleaned.appendCodePoint(kept ? c : ' ');
    }
    return cleaned.toString();
  }

  public static boolean isPrintable(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR
        && c != 0xFEFF;
  }
}
