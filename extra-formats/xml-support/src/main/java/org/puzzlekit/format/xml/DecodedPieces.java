package org.puzzlekit.format.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.LineReader;

/**
 * Decodes a document in pieces that end with a tag. The bytes outrank the declared encoding, which
 * editors leave as it was when they save a file in another.
 */
final class DecodedPieces {
  private static final int HEAD_SIZE = 512;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
  private static final Set<String> READ_AS_WINDOWS_1252 =
      Set.of("US-ASCII", "ISO-8859-1", "windows-1252");

  private final InputStream in;
  private final ReadContext context;
  private final @Nullable LineReader wideLines;
  private final @Nullable Charset declared;
  private byte[] buffer = new byte[4096];
  private int start;
  private int end;

  DecodedPieces(InputStream source, ReadContext context) throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, HEAD_SIZE);
    byte[] head = in.readNBytes(HEAD_SIZE);
    in.unread(head);
    String text = new String(head, ISO_8859_1);
    int firstZero = text.indexOf(0);
    this.in = in;
    this.context = context;
    this.wideLines = firstZero >= 0 && firstZero < 4 ? new LineReader(in, context) : null;
    this.declared = declaredLegacyCharset(text);
  }

  /** Null at the end. No reference, and no mark that opens or closes a section, is ever split. */
  @Nullable String next() throws IOException {
    if (wideLines != null) {
      String line = wideLines.readLine();
      return line == null ? null : line + "\n";
    }
    int length = 0;
    int highBits = 0;
    byte last = 0;
    while (last != '>' && (start + length < end || fill())) {
      last = buffer[start + length++];
      highBits |= last;
    }
    int from = start;
    start += length;
    if (length == 0) {
      return null;
    }
    return highBits >= 0
        ? new String(buffer, from, length, ISO_8859_1)
        : decode(Arrays.copyOfRange(buffer, from, start));
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    } else if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, end + end / 2);
    }
    int read = in.read(buffer, end, buffer.length - end);
    end += Math.max(read, 0);
    return read > 0;
  }

  private String decode(byte[] piece) {
    return declared == null || Arrays.equals(new String(piece, UTF_8).getBytes(UTF_8), piece)
        ? context.decode(piece)
        : new String(piece, declared);
  }

  private static @Nullable Charset declaredLegacyCharset(String head) {
    Matcher declaration = DECLARED.matcher(head);
    if (!declaration.find() || !Charset.isSupported(declaration.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declaration.group(1));
    if (READ_AS_WINDOWS_1252.contains(charset.name())) {
      return Charset.forName("windows-1252");
    }
    return charset.name().contains("UTF") ? null : charset;
  }
}
