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

  private static final Pattern OTHER_START =
      Pattern.compile("\\[\\s*+($|[\\[{\"\\d].*)|[\\w.]++\\(\\s*+($|\\{.*)");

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
    opening = new String(head, 0, length);
    while (opening.startsWith("\uFEFF")) {
      opening = opening.substring(1);
    }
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
    return line.startsWith("{") || line.startsWith("/*") || OTHER_START.matcher(line).matches();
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
    if (count > 0 && !sawComment && hasComment(target, offset, offset + count)) {
      sawComment = true;
      omitted.describe("the comments");
    }
    return count;
  }

  /** The parser skips comments without a word. */
  private boolean hasComment(char[] text, int start, int end) {
    char open = quote;
    int at = escaped ? start + 1 : start;
    for (; at < end; at++) {
      char c = text[at];
      if (c == '"' || c == '\'') {
        open = open == 0 ? c : open == c ? 0 : open;
      } else if (c == '\\' && open != 0) {
        at++;
      } else if (c == '/' && open == 0) {
        return true;
      }
    }
    quote = open;
    escaped = at > end;
    return false;
  }

  @Override
  public void close() {
    // The stream belongs to whoever called the format.
  }
}
