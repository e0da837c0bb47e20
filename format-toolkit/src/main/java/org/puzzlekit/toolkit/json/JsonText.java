package org.puzzlekit.toolkit.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.TitleLines;

/** What the parser reads: the document from its first bracket on. It also notices comments. */
final class JsonText extends Reader {
  /** A script's call round the value, as in {@code ipuz(...)}. */
  static final Pattern WRAPPER = Pattern.compile("\\s*+[A-Za-z_][\\w.]{0,60}+\\(\\s*+(?=\\{)");

  private final Reader in;
  private final Omitted omitted;
  private String opening;
  private char quote;
  private boolean escaped;
  private boolean sawComment;
  private boolean wrapped;

  JsonText(InputStream bytes, Omitted omitted, ReadContext context) throws IOException {
    this.in = context.reader(bytes);
    this.omitted = omitted;
    char[] head = new char[2 * TitleLines.MAX_LENGTH];
    int length = 0;
    for (int read = 0; length < head.length && read >= 0; length += Math.max(read, 0)) {
      read = in.read(head, length, head.length - length);
    }
    opening = new String(head, 0, length).replaceFirst("^\uFEFF++", "");
    if (!opening.startsWith("{")) {
      opening = TitleLines.blank(opening, JsonText::startsValue, omitted, context);
      Matcher wrapper = WRAPPER.matcher(opening);
      wrapped = wrapper.lookingAt();
      // The line ends stay, so that lines keep their numbers.
      opening =
          wrapped
              ? wrapper.group().replaceAll("\\S", "") + opening.substring(wrapper.end())
              : opening;
    }
  }

  static boolean startsValue(String line) {
    return line.startsWith("{")
        || line.startsWith("/*")
        || line.matches("\\[\\s*+($|[\\[{\"\\d].*)|[\\w.]++\\(\\s*+($|\\{.*)");
  }

  boolean isWrapped() {
    return wrapped;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = Math.min(length, opening.length());
    if (count > 0) {
      opening.getChars(0, count, target, offset);
      opening = opening.substring(count);
    } else {
      count = in.read(target, offset, length);
    }
    for (int i = offset; i < offset + count && !sawComment; i++) {
      watch(target[i]);
    }
    return count;
  }

  /** The parser skips comments without a word. */
  private void watch(char c) {
    if (quote != 0) {
      quote = c == quote && !escaped ? 0 : quote;
      escaped = c == '\\' && !escaped;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '/') {
      sawComment = true;
      omitted.describe("the comments");
    }
  }

  @Override
  public void close() {
    // The stream belongs to whoever called the format.
  }
}
