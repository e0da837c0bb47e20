package org.puzzlekit.toolkit.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.api.text.TitleLines;

/**
 * What the parser reads: the document with HTML references resolved, bare ampersands escaped, and
 * forbidden characters and the XML declaration left out. The parser therefore meets no entity but
 * XML's own five. Lines stay where they are, and a read stops before anything that needs mending,
 * so that a finding goes to the right puzzle of a bundle.
 */
final class MendedInput extends Reader {
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern ENTITY =
      Pattern.compile("<!ENTITY\\s++(\\w{1,32})\\s++[\"'](&#\\w{1,8};)[\"']");
  private static final Pattern DECLARATION = Pattern.compile("(?i)<\\?xml\\s[^<>]{0,200}+>");
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
  private static final int HEAD_SIZE = 1024;
  private static final int LONGEST_REFERENCE = 35;
  private static final int LONGEST_DECLARATION = 210;
  private static final int MAX_WARNINGS_PER_LINE = 1000;

  private final Reader in;
  private final ReadContext context;
  private final StringBuilder mended = new StringBuilder();
  private final char[] buffer = new char[4096];
  private int start;
  private int end;
  private int delivered;
  private long line = 1;
  private char previous;
  private int warningsOnLine;
  private long warnedLine;
  // What ends the comment, instruction or CDATA section that is open; empty outside them.
  private String sectionEnd = "";

  MendedInput(InputStream source, Omitted omitted, ReadContext context) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(source, HEAD_SIZE);
    byte[] head = bytes.readNBytes(HEAD_SIZE);
    bytes.unread(head);
    this.in = context.reader(bytes, declaredCharset(new String(head, ISO_8859_1), context));
    this.context = context;
    while (ahead(1).equals("\uFEFF")) {
      start++;
    }
    if (!ahead(1).equals("<")) {
      String opening = ahead(2 * TitleLines.MAX_LENGTH);
      String rest = TitleLines.blank(opening, text -> text.startsWith("<"), omitted, context);
      start += opening.length() - rest.length();
      rest.getChars(0, rest.length(), buffer, start);
    }
  }

  /** Null for UTF-8, which is what programs declare when they do not know. */
  private static @Nullable Charset declaredCharset(String head, ReadContext context) {
    Matcher declaration = DECLARED.matcher(head);
    if (!declaration.find() || declaration.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return null;
    } else if (!Charset.isSupported(declaration.group(1))) {
      context.note("dialect", "the encoding " + declaration.group(1) + " is unknown", "line 1");
      return null;
    }
    return Charset.forName(declaration.group(1));
  }

  /** The next characters, or fewer at the end. */
  private String ahead(int count) throws IOException {
    if (end - start < count) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      for (int read = 0; end < count && read >= 0; end += Math.max(read, 0)) {
        read = in.read(buffer, end, buffer.length - end);
      }
    }
    return new String(buffer, start, Math.min(count, end - start));
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (delivered == mended.length()) {
      if (start == end && ahead(1).isEmpty()) {
        return -1;
      }
      int plain = copyPlain(target, offset, length);
      if (plain > 0 || length == 0) {
        return plain;
      }
      mended.setLength(0);
      delivered = 0;
      mendNext();
    }
    int count = Math.min(length, mended.length() - delivered);
    mended.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    return count;
  }

  /** Passes on the characters that need no second look, which are nearly all. */
  private int copyPlain(char[] target, int offset, int length) {
    int stop = start + Math.min(length, end - start);
    int at = start;
    char[] text = buffer;
    for (char closer = sectionEnd.isEmpty() ? '&' : sectionEnd.charAt(0); at < stop; at++) {
      char c = text[at];
      if (c >= ' ' && c != '<' && c != closer && c < 0xFFFE) {
        continue;
      }
      char next = at + 1 < end ? buffer[at + 1] : '!';
      if (c == closer || c >= 0xFFFE || (c == '<' && (next == '!' || next == '?'))) {
        break;
      } else if (c == '\n') {
        line += (at == start ? previous : buffer[at - 1]) == '\r' ? 0 : 1;
      } else if (c == '\r' && next == '\n') {
        line++;
      } else if (c < ' ' && c != '\t') {
        break;
      }
    }
    int count = at - start;
    System.arraycopy(buffer, start, target, offset, count);
    previous = count > 0 ? buffer[at - 1] : previous;
    start = at;
    return count;
  }

  private void mendNext() throws IOException {
    char c = buffer[start];
    if (c == '\r' && ahead(3).equals("\r\r\n")) {
      // Converting line ends twice leaves this.
      start++;
      return;
    } else if (!sectionEnd.isEmpty()) {
      sectionEnd = ahead(sectionEnd.length()).equals(sectionEnd) ? "" : sectionEnd;
    } else if (c == '&') {
      mendReference();
      return;
    } else if (c == '<' && (ahead(2).equals("<!") || ahead(2).equals("<?"))) {
      String markup = ahead(LONGEST_DECLARATION);
      Matcher declaration = DECLARATION.matcher(markup);
      if (declaration.lookingAt()) {
        declaration.group().chars().filter(Character::isWhitespace).forEach(this::copy);
        start += declaration.end();
        return;
      }
      openSection(markup);
    }
    copy(c);
    start++;
  }

  private void openSection(String markup) throws FormatException {
    if (markup.startsWith("<![CDATA[")) {
      sectionEnd = "]]>";
    } else if (markup.startsWith("<!--")) {
      sectionEnd = "-->";
    } else if (markup.startsWith("<?")) {
      sectionEnd = "?>";
    } else if (markup.startsWith("<!ENTITY") && !restatesHtmlEntity(markup)) {
      throw FormatException.unsupported(
          "the document declares an entity, and entities are never expanded or fetched",
          location());
    }
  }

  private static boolean restatesHtmlEntity(String markup) {
    Matcher entity = ENTITY.matcher(markup);
    return entity.lookingAt()
        && Html.unescape("&" + entity.group(1) + ";").equals(Html.unescape(entity.group(2)));
  }

  private void mendReference() throws IOException {
    Matcher reference = REFERENCE.matcher(ahead(LONGEST_REFERENCE));
    String written = reference.lookingAt() ? reference.group() : "&";
    String meant = Html.unescape(written);
    if (meant.equals(written) && mayWarn()) {
      context.repair(
          "bad-value",
          "\"" + written + "\" is no known reference; it was kept as text",
          location());
    }
    for (int i = 0; i < meant.length(); i++) {
      char c = meant.charAt(i);
      if ("<>&\"'\t\n\r".indexOf(c) >= 0) {
        mended.append("&#").append((int) c).append(';');
      } else {
        copy(c);
      }
    }
    start += written.length();
  }

  private void copy(int character) {
    char c = (char) character;
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    if (XmlWriter.isAllowed(c) || Character.isSurrogate(c)) {
      mended.append(c);
    } else if (mayWarn()) {
      context.warning(
          "bad-value",
          "XML does not allow the character U+"
              + HexFormat.of().withUpperCase().toHexDigits(c)
              + "; it was left out",
          location());
    }
  }

  /** Spares the work of wording millions of findings that nobody would be shown. */
  private boolean mayWarn() {
    warningsOnLine = warnedLine == line ? warningsOnLine + 1 : 1;
    warnedLine = line;
    return warningsOnLine <= MAX_WARNINGS_PER_LINE;
  }

  private String location() {
    return "line " + line;
  }

  @Override
  public void close() {
    // The stream belongs to whoever called the format.
  }
}
