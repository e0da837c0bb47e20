package org.puzzlekit.api.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.internal.Decoding;

/**
 * Streams the lines of a text file, in any encoding that {@link Context#reader} knows. A line ends
 * in LF, CRLF or CR, or in the CRCRLF that converting line ends twice leaves.
 */
public final class LineReader {
  private final Reader in;
  private final char[] buffer = new char[2048];
  private int start;
  private int end;
  private int blankLinesDue;
  private long number;

  /** Starts reading; the context gets the findings about the encoding. */
  public LineReader(InputStream in, Context context) throws IOException {
    this(context.reader(in));
  }

  /** Reads text that is decoded already. */
  public LineReader(Reader in) {
    this.in = in;
  }

  /** The next line without its line end or a byte order mark; null at the end of the file. */
  public @Nullable String readLine() throws IOException {
    String line = "";
    if (blankLinesDue > 0) {
      blankLinesDue--;
    } else {
      line = readToLineEnd();
    }
    number += line == null ? 0 : 1;
    return line == null ? null : Decoding.withoutMark(line);
  }

  private @Nullable String readToLineEnd() throws IOException {
    StringBuilder earlier = null;
    while (hasMore()) {
      int from = start;
      while (start < end && buffer[start] != '\n' && buffer[start] != '\r') {
        start++;
      }
      if (start < end && earlier == null) {
        String line = new String(buffer, from, start - from);
        skipLineEnd();
        return line;
      }
      earlier =
          (earlier == null ? new StringBuilder() : earlier).append(buffer, from, start - from);
      if (start < end) {
        skipLineEnd();
        break;
      }
    }
    return earlier == null ? null : earlier.toString();
  }

  private void skipLineEnd() throws IOException {
    int returns = 0;
    for (; hasMore() && buffer[start] == '\r'; start++) {
      returns++;
    }
    if (hasMore() && buffer[start] == '\n') {
      start++;
    } else {
      blankLinesDue = returns - 1;
    }
  }

  private boolean hasMore() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(0, in.read(buffer, 0, buffer.length));
    }
    return start < end;
  }

  /** The number of the line read last, from 1. */
  public long lineNumber() {
    return number;
  }

  /** The line read last as a diagnostic's location, such as {@code line 14}. */
  public String location() {
    return "line " + number;
  }
}
