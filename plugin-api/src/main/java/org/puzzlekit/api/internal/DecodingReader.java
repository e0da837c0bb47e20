package org.puzzlekit.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Streams a document as text. Its {@link Encoding} is decided at the first byte beyond ASCII, from
 * the bytes that follow. A read stops before a byte that draws a finding, so that the finding goes
 * to the right puzzle of a bundle.
 */
public final class DecodingReader extends Reader {
  /** Learns of a byte that was read as Windows-1252. */
  public interface Listener {
    void legacyByte(Encoding encoding, long line);
  }

  private static final int SAMPLE = 64 * 1024;
  // Enough to hold two UTF-8 sequences, which is what tells a run from a lone one.
  private static final int LOOKAHEAD = 8;
  private static final byte ESCAPE = 0x1B;

  private final InputStream in;
  private final @Nullable Charset named;
  private final Listener listener;
  private byte[] buffer = new byte[8192];
  private int start;
  private int end;
  private boolean ended;
  private @Nullable IOException failure;
  private @Nullable Encoding encoding;
  private @Nullable Reader rest;
  private String decoded = "";
  private int delivered;
  private long line = 1;

  // The two bytes before the first one beyond ASCII help to judge it.
  private final byte[] before = {' ', ' '};

  /** The name is that of the declared encoding, or else of the one that the user gave. */
  public DecodingReader(InputStream in, @Nullable Charset named, Listener listener)
      throws IOException {
    this.in = in;
    this.named = named;
    this.listener = listener;
    fill(Decoding.WIDE_SAMPLE);
    Charset wide = Decoding.wideCharset(buffer, end, named);
    if (wide != null) {
      readRestAs(wide);
    } else if (end > 2
        && buffer[0] == (byte) 0xEF
        && buffer[1] == (byte) 0xBB
        && buffer[2] == (byte) 0xBF) {
      // Editors leave the mark on files that they save otherwise, so it decides nothing.
      start = 3;
    }
  }

  /** Has this many bytes ready, unless the stream ends or fails first. */
  private void fill(int wanted) {
    if (end - start >= wanted || ended) {
      return;
    }
    buffer = Arrays.copyOfRange(buffer, start, start + Math.max(wanted, buffer.length));
    end -= start;
    start = 0;
    try {
      while (end < wanted && !ended) {
        int read = in.read(buffer, end, buffer.length - end);
        ended = read < 0;
        end += Math.max(read, 0);
      }
    } catch (IOException e) {
      // The text before the failure is still of use.
      failure = e;
      ended = true;
    }
  }

  private void readRestAs(Charset charset) {
    InputStream tail =
        failure != null ? ReadAhead.failing(failure) : ended ? InputStream.nullInputStream() : in;
    rest =
        new InputStreamReader(
            Compression.rejoin(Arrays.copyOfRange(buffer, start, end), tail), charset);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (rest == null && delivered == decoded.length() && length > 0) {
      fill(1);
      if (start == end && failure != null) {
        throw failure;
      } else if (start == end) {
        return -1;
      }
      int ascii = copyAscii(target, offset, length);
      if (ascii > 0) {
        return ascii;
      }
      decodeNext();
    }
    if (rest != null) {
      return rest.read(target, offset, length);
    }
    int count = Math.min(length, decoded.length() - delivered);
    decoded.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    return count;
  }

  private int copyAscii(char[] target, int offset, int length) {
    int most = Math.min(length, end - start);
    byte[] bytes = buffer;
    int first = start;
    int stop = encoding == null && named != null ? ESCAPE : -1;
    int lines = 0;
    int count = 0;
    for (byte value;
        count < most && (value = bytes[first + count]) >= 0 && value != stop;
        count++) {
      lines += value == '\n' ? 1 : 0;
      target[offset + count] = (char) value;
    }
    line += lines;
    for (int i = Math.max(0, count - 2); i < count; i++) {
      before[0] = before[1];
      before[1] = bytes[first + i];
    }
    start += count;
    return count;
  }

  private void decodeNext() {
    if (encoding == null) {
      fill(SAMPLE);
      int sampleEnd = end;
      // The sample must not end inside a character.
      while (!ended && sampleEnd > end - LOOKAHEAD && (buffer[sampleEnd - 1] & 0xC0) == 0x80) {
        sampleEnd--;
      }
      encoding =
          Encoding.of(
              Bytes.concat(before, Arrays.copyOfRange(buffer, start, ended ? end : sampleEnd - 1)),
              named);
      if (encoding.kind() == Encoding.Kind.NAMED) {
        readRestAs(encoding.named());
        return;
      }
    }
    fill(LOOKAHEAD);
    int run = encoding.utf8At(buffer, start, end);
    if (run > 0 || buffer[start] >= 0) {
      decoded = new String(buffer, start, Math.max(run, 1), UTF_8);
    } else {
      decoded = String.valueOf(encoding.stray(buffer[start]));
      listener.legacyByte(encoding, line);
    }
    start += Math.max(run, 1);
    delivered = 0;
  }

  /** Leaves the stream open. */
  @Override
  public void close() {}
}
