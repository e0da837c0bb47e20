package org.puzzlekit.api.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads compressed members that follow one another, as gzip and bzip2 do. The libraries take a
 * further member that is damaged for the end of the file, or padding for damage.
 */
public final class Decompressor extends InputStream {
  /** Opens one member. When that has been read, the source must stand just behind it. */
  public interface MemberOpener {
    InputStream open(BufferedInputStream source) throws IOException;
  }

  public static final String TRAILING_DATA =
      "something else follows the compressed data, and was not read";

  // A library that meets damage loses all that it has decoded in the same call.
  private static final int SLICE = 256;

  private final BufferedInputStream source;
  private final byte[] signature;
  private final MemberOpener opener;
  private @Nullable InputStream member;
  private boolean trailingData;
  // The members after such a one are still read, as gzip reads them.
  private boolean wrongChecksum;

  /** Members start with the signature, one byte for each character. */
  public Decompressor(InputStream whole, String signature, MemberOpener opener) throws IOException {
    this.source = new BufferedInputStream(new UnclosedInput(whole), 32 * 1024);
    this.signature = signature.getBytes(ISO_8859_1);
    this.opener = opener;
    this.member = opener.open(source);
  }

  /** Whether the end has been reached and something other than padding followed it. */
  public boolean hasTrailingData() {
    return trailingData;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (member != null) {
      boolean deflated = member instanceof DeflatedMember;
      int read = member.read(buffer, offset, deflated ? length : Math.min(length, SLICE));
      if (read >= 0) {
        return read;
      }
      wrongChecksum |= member instanceof DeflatedMember done && done.hasWrongChecksum();
      close();
      member = atMember() ? opener.open(source) : null;
    }
    if (wrongChecksum) {
      throw new IOException("the gzip data is damaged: its checksum or length is wrong");
    }
    return -1;
  }

  private boolean atMember() throws IOException {
    do {
      source.mark(signature.length);
    } while (source.read() == 0);
    source.reset();
    byte[] start = source.readNBytes(signature.length);
    source.reset();
    boolean fits = Arrays.equals(start, 0, start.length, signature, 0, start.length);
    if (fits && start.length > 0 && start.length < signature.length) {
      throw new EOFException();
    }
    trailingData = !fits;
    return fits && start.length > 0;
  }

  @Override
  public void close() throws IOException {
    InputStream open = member;
    member = null;
    if (open != null) {
      open.close();
    }
  }
}
