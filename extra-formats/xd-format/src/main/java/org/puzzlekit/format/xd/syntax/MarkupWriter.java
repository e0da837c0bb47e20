package org.puzzlekit.format.xd.syntax;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Text;

/**
 * Puts a text on one line, escaping with version 4's {@code {\...\}} only what would be misread.
 */
public final class MarkupWriter {
  public static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFEFF&&[^\t\n]]");

  // Characters that need no second look, as in most clues.
  private static final CharMatcher PLAIN =
      CharMatcher.inRange(' ', '}')
          .and(CharMatcher.noneOf("{^"))
          .or(CharMatcher.inRange('\u00A0', '\u2027'))
          .precomputed();
  private static final String ESCAPE = "{\\";
  private static final String LINE_BREAK = "{\\\\}";

  private final Map<String, XdExtras.Source> unwritten;
  private final Context context;

  public MarkupWriter(XdExtras extras, Context context) {
    this.unwritten = new HashMap<>(extras.sources);
    this.context = context;
  }

  /** A metadata value, in which a backslash and a tilde mean nothing. */
  public String field(Text text, String place) {
    return takeSource(text, place).orElseGet(() -> noted(spell(text, false, false, LINE_BREAK)));
  }

  public String clue(Text text, String slot, boolean escapesTildes, boolean version4) {
    return takeSource(text, slot)
        .orElseGet(() -> noted(spell(text, true, escapesTildes, version4 ? LINE_BREAK : "\\")));
  }

  public boolean needsEscapes(Text text, boolean escapesTildes) {
    return spell(text, true, escapesTildes, "\n").contains(ESCAPE);
  }

  private Optional<String> takeSource(Text text, String place) {
    XdExtras.Source source = unwritten.get(place);
    if (source == null
        || !source.text().equals(text)
        || source.spelling().contains("\\")
        || source.spelling().contains(ClueParts.TILDE)) {
      return Optional.empty();
    }
    unwritten.remove(place);
    return Optional.of(source.spelling());
  }

  public void reportUnwrittenSources() {
    if (!unwritten.isEmpty()) {
      context.loss(
          "extras",
          "a link, picture or colour is left out of a text that is edited, joined or has escapes");
    }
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
    if (!text.hasMarkup() && PLAIN.matchesAllOf(text.plain())) {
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
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    String cleaned = UNPRINTABLE.matcher(lines).replaceAll(" ");
    if (!cleaned.equals(lines)) {
      context.loss("text", "xd cannot hold control characters; they become spaces");
    }
    return cleaned;
  }
}
