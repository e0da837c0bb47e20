package org.puzzlekit.api.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.internal.Decoding;

/**
 * Streams the lines of a text file whatever its encoding and line ends: UTF-8, UTF-16, UTF-32 or
 * Windows-1252, with LF, CRLF or CR. Without a wide encoding each line is decoded on its own, since
 * bundles are often files of several encodings joined together.
 */
public final class LineReader {
  private final BufferedReader lines;
  private final Context context;
  private final boolean decoded;
  private long number;

  /** Starts reading; the context gets a note for a line that is not Unicode. */
  public LineReader(InputStream in, Context context) throws IOException {
    PushbackInputStream source = new PushbackInputStream(in, 4);
    byte[] start = source.readNBytes(4);
    source.unread(start);
    Charset wide = Decoding.wideCharset(start, start.length);
    this.lines =
        new BufferedReader(new InputStreamReader(source, wide != null ? wide : ISO_8859_1), 2048);
    this.context = context;
    this.decoded = wide != null;
  }

  /** The next line without its line end or a byte order mark; null at the end of the file. */
  public @Nullable String readLine() throws IOException {
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    number++;
    return Decoding.withoutMark(
        decoded || isAscii(line) ? line : decode(line.getBytes(ISO_8859_1)));
  }

  /** The number of the line read last, from 1. */
  public long lineNumber() {
    return number;
  }

  /** The line read last as a diagnostic's location, such as {@code line 14}. */
  public String location() {
    return "line " + number;
  }

  private String decode(byte[] bytes) {
    String text = Decoding.utf8(bytes, 0, bytes.length);
    if (text != null) {
      return text;
    }
    context.note(Decoding.LEGACY_CODE, Decoding.LEGACY_MESSAGE, location());
    return Decoding.legacyFile(bytes, bytes.length);
  }

  private static boolean isAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
