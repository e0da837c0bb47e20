package org.puzzlekit.format.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.Html;

/**
 * What the parser reads: the document with HTML references resolved, bare ampersands escaped, and
 * forbidden characters and the XML declaration left out. The parser therefore meets no entity but
 * XML's own five. Lines stay where they are, and nothing is mended before the parser asks for it,
 * so that a finding goes to the right puzzle of a bundle.
 */
final class MendedInput extends Reader {
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern ENTITY =
      Pattern.compile("<!ENTITY\\s++(\\w{1,32})\\s++[\"'](&#\\w{1,8};)[\"']");
  private static final Pattern DECLARATION = Pattern.compile("(?i)<\\?xml\\s[^<>]{0,200}+>");
  private static final int BATCH = 4000;
  private static final int MAX_WARNINGS_PER_LINE = 1000;

  private final DecodedPieces pieces;
  private final ReadContext context;
  private final StringBuilder mended = new StringBuilder();
  private int delivered;
  private String piece = "";
  private int at;
  private long line = 1;
  private char previous;
  private int warningsOnLine;
  private long warnedLine;
  // What ends the comment, instruction or CDATA section that is open; empty outside them.
  private String sectionEnd = "";

  MendedInput(InputStream in, ReadContext context) throws IOException {
    this.pieces = new DecodedPieces(in, context);
    this.context = context;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (delivered == mended.length()) {
      if (at == piece.length()) {
        String next = pieces.next();
        if (next == null) {
          return -1;
        }
        piece = next;
        at = 0;
      }
      mended.setLength(0);
      delivered = 0;
      while (at < piece.length() && mended.length() < BATCH) {
        mendNext();
      }
    }
    int count = Math.min(length, mended.length() - delivered);
    mended.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    return count;
  }

  private void mendNext() throws FormatException {
    char c = piece.charAt(at);
    if (!sectionEnd.isEmpty()) {
      sectionEnd = piece.startsWith(sectionEnd, at) ? "" : sectionEnd;
    } else if (c == '&') {
      mendReference();
      return;
    } else if (c == '<' && (piece.startsWith("<!", at) || piece.startsWith("<?", at))) {
      Matcher declaration = DECLARATION.matcher(piece).region(at, piece.length());
      if (declaration.lookingAt()) {
        declaration.group().chars().filter(Character::isWhitespace).forEach(this::copy);
        at = declaration.end();
        return;
      }
      openSection();
    }
    copy(c);
    at++;
  }

  private void openSection() throws FormatException {
    if (piece.startsWith("<![CDATA[", at)) {
      sectionEnd = "]]>";
    } else if (piece.startsWith("<!--", at)) {
      sectionEnd = "-->";
    } else if (piece.startsWith("<?", at)) {
      sectionEnd = "?>";
    } else if (piece.startsWith("<!ENTITY", at) && !restatesHtmlEntity()) {
      throw FormatException.unsupported(
          "the document declares an entity, and entities are never expanded or fetched",
          location());
    }
  }

  private boolean restatesHtmlEntity() {
    Matcher entity = ENTITY.matcher(piece).region(at, piece.length());
    return entity.lookingAt()
        && Html.unescape("&" + entity.group(1) + ";").equals(Html.unescape(entity.group(2)));
  }

  private void mendReference() {
    Matcher reference = REFERENCE.matcher(piece).region(at, piece.length());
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
    at += written.length();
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
