package org.puzzlekit.api.kind;

import java.util.Set;
import java.util.stream.Collectors;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/**
 * Collects text for a terminal. Whatever is printed is safe to show: a control character becomes a
 * visible symbol, so that no file can give the terminal orders. Not thread-safe.
 */
public final class Screen {
  /** The narrowest screen that a kind has to fit. */
  public static final int LEAST_WIDTH = 40;

  private static final char CONTROL_PICTURES = '␀';
  private static final char REPLACEMENT = 0xFFFD;

  private final int width;
  private final boolean color;
  private final StringBuilder text = new StringBuilder();

  /**
   * Starts an empty screen.
   *
   * @param width the columns of the terminal; less than {@link #LEAST_WIDTH} counts as that
   * @param color whether colours and styles are written, as ANSI escape sequences
   */
  public Screen(int width, boolean color) {
    this.width = Math.max(LEAST_WIDTH, width);
    this.color = color;
  }

  /** The text with a visible stand-in for each control character, line breaks included. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\t') {
        chars[i] = ' ';
      } else if (c < ' ') {
        chars[i] = (char) (CONTROL_PICTURES + c);
      } else if (Character.isISOControl(c) || reordersText) {
        chars[i] = REPLACEMENT;
      }
    }
    return new String(chars);
  }

  /** The columns that a terminal gives a text: two for each East Asian letter or emoji. */
  public static int widthOf(String text) {
    return printable(text).codePoints().map(WordWrap::columnsOf).sum();
  }

  /** The columns that a line may take. */
  public int width() {
    return width;
  }

  /** Whether backgrounds can be seen. If not, a kind has to tell colours apart in another way. */
  public boolean hasColor() {
    return color;
  }

  /** Adds text as it is, without wrapping. The character {@code \n} ends the line. */
  public Screen print(String text) {
    return append(text, "");
  }

  /** Adds text on a coloured background, in black or white. */
  public Screen print(String text, Rgb background) {
    return append(
        text,
        !color
            ? ""
            : (Shades.legibleOn(background).equals(Rgb.BLACK) ? "30" : "97")
                + ";48;2;"
                + Shades.channel(background, 16)
                + ";"
                + Shades.channel(background, 8)
                + ";"
                + Shades.channel(background, 0));
  }

  /** Adds text as it is, and ends the line. */
  public Screen println(String text) {
    return print(text).println();
  }

  /** Ends the line. */
  public Screen println() {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    text.setLength(end);
    text.append('\n');
    return this;
  }

  /** Adds whole lines of running text, wrapped between words. */
  public Screen paragraph(Text paragraph) {
    return paragraph("", paragraph);
  }

  /**
   * Adds running text after a label such as a clue's number. Its further lines are indented by the
   * label's width.
   */
  public Screen paragraph(String label, Text paragraph) {
    boolean hangs = widthOf(label) <= width / 3;
    int indent = hangs ? widthOf(label) : 2;
    Text whole = hangs ? paragraph : Text.builder().append(label).append(paragraph).build();
    String margin = hangs ? printable(label) : "";
    for (Text line : WordWrap.lines(whole, width - indent)) {
      text.append(margin);
      line.spans().forEach(span -> append(span.text(), color ? codeOf(span.styles()) : ""));
      println();
      margin = " ".repeat(indent);
    }
    return this;
  }

  /** Adds a heading in bold. */
  public Screen heading(String heading) {
    return paragraph(Text.builder().append(heading, Text.Style.BOLD).build());
  }

  /** Everything that was added, ready to be written to the terminal. */
  @Override
  public String toString() {
    return text.toString();
  }

  private Screen append(String run, String code) {
    int start = 0;
    for (int end = run.indexOf('\n'); end >= 0; end = run.indexOf('\n', start)) {
      append(run.substring(start, end), code).println();
      start = end + 1;
    }
    String safe = printable(run.substring(start));
    text.append(code.isEmpty() ? safe : "\033[" + code + "m" + safe + "\033[0m");
    return this;
  }

  private static String codeOf(Set<Text.Style> styles) {
    return styles.stream()
        .map(
            style ->
                switch (style) {
                  case BOLD -> "1";
                  case ITALIC -> "3";
                  case UNDERLINE -> "4";
                  case STRIKE -> "9";
                  case SUBSCRIPT, SUPERSCRIPT -> "";
                })
        .filter(code -> !code.isEmpty())
        .collect(Collectors.joining(";"));
  }
}
