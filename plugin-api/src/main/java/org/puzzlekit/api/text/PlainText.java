package org.puzzlekit.api.text;

import com.anyascii.AnyAscii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Option;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/**
 * Makes strings of a puzzle's texts for a format that has no markup. The format declares {@link
 * #MARKUP} and {@link #PUNCTUATION} among its options, so that the user can choose how.
 */
public final class PlainText {
  /** Drops markup, or shows it by quotation marks or by HTML tags. */
  public static final Option MARKUP =
      Option.choice(
          "markup", "what becomes of italics and other markup", "plain", "quotes", "tags");

  /** Keeps typographic signs, or writes them in ASCII. */
  public static final Option PUNCTUATION =
      Option.choice(
          "punctuation",
          "plain writes straight quotes, hyphens and dots, for programs that read Latin-1",
          "keep",
          "plain");

  private static final Pattern TYPOGRAPHY =
      Pattern.compile("[\\u2000-\\u200A\\u2010-\\u2027\\u2032-\\u203A\\u2212\\u02C6\\u02DC]");

  private final Context context;
  private final boolean plainPunctuation;

  /** Takes the writer's context, which gets a loss for each change of wording. */
  public PlainText(Context context) {
    this.context = context;
    plainPunctuation = context.option(PUNCTUATION).equals("plain");
  }

  /** The string to write for a text. */
  public String of(Text text) {
    String flat = text.hasMarkup() ? flatten(text) : text.plain();
    return plainPunctuation ? withPlainPunctuation(flat) : flat;
  }

  /**
   * The notes, for a format that has no place for instructions. Some puzzles cannot be solved
   * without them, so they go first.
   */
  public String notesWithInstructions(Metadata metadata) {
    String notes = of(metadata.get(Metadata.Field.NOTES));
    String instructions = of(metadata.get(Metadata.Field.INSTRUCTIONS));
    if (instructions.isBlank() || notes.contains(instructions)) {
      return notes;
    }
    context.loss("notes", "the instructions are put at the start of the notes instead");
    return notes.isEmpty() ? instructions : instructions + "\n\n" + notes;
  }

  private String flatten(Text text) {
    return switch (context.option(MARKUP)) {
      case "tags" -> Html.render(text).replace("<br>", "\n");
      case "quotes" -> withItalicsQuoted(text);
      default -> text.plain();
    };
  }

  /**
   * Brackets at the end stay outside the quotation marks, or an enumeration would become part of
   * the clue and its id.
   */
  private static String withItalicsQuoted(Text text) {
    String plain = text.plain();
    Text.Span last = text.spans().get(text.spans().size() - 1);
    boolean endsInItalics = last.styles().contains(Text.Style.ITALIC);
    int bracket =
        endsInItalics && plain.stripTrailing().endsWith(")") ? plain.lastIndexOf('(') : -1;
    int end = bracket < 0 ? plain.length() : plain.substring(0, bracket).stripTrailing().length();
    StringBuilder quoted = new StringBuilder();
    boolean inQuotes = false;
    int at = 0;
    for (Text.Span span : text.spans()) {
      boolean italic = span.styles().contains(Text.Style.ITALIC);
      if (at < end) {
        quoted
            .append(italic == inQuotes ? "" : "\"")
            .append(plain, at, Math.min(end, at + span.text().length()));
        inQuotes = italic;
      }
      at += span.text().length();
    }
    return quoted.append(inQuotes ? "\"" : "").append(plain, end, plain.length()).toString();
  }

  private String withPlainPunctuation(String text) {
    String changed =
        TYPOGRAPHY
            .matcher(text)
            .replaceAll(sign -> Matcher.quoteReplacement(AnyAscii.transliterate(sign.group())));
    if (!changed.equals(text)) {
      context.loss("text", "curly quotes, long dashes and the like are written in ASCII");
    }
    if (changed.chars().anyMatch(c -> c > 0xFF)) {
      context.note(
          "dialect",
          "letters and symbols beyond Latin-1 stay, as changing them would change the id",
          "");
    }
    return changed;
  }
}
