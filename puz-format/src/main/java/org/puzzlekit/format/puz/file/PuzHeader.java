package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** The 52 bytes that open a file. Changes make copies, so reserved bytes ride along untouched. */
public final class PuzHeader {
  public static final PuzHeader FRESH =
      new PuzHeader(new byte[PuzLayout.HEADER_SIZE])
          .withText(PuzLayout.MAGIC_OFFSET, PuzLayout.MAGIC)
          .withVersion("1.3")
          .withShort(PuzLayout.TYPE, PuzLayout.NORMAL);

  private final byte[] bytes;

  PuzHeader(byte[] bytes) {
    this.bytes = bytes;
  }

  public int width() {
    return bytes[PuzLayout.WIDTH] & 0xFF;
  }

  public int height() {
    return bytes[PuzLayout.HEIGHT] & 0xFF;
  }

  public int getShort(int offset) {
    return PuzLayout.getShort(bytes, offset);
  }

  public boolean isDiagramless() {
    return (getShort(PuzLayout.TYPE) & PuzLayout.DIAGRAMLESS_BIT) != 0;
  }

  boolean hasVersion() {
    return bytes[PuzLayout.VERSION] >= '1'
        && bytes[PuzLayout.VERSION] <= '9'
        && bytes[PuzLayout.VERSION + 1] == '.';
  }

  public boolean isUtf8() {
    return hasVersion() && bytes[PuzLayout.VERSION] >= '2';
  }

  boolean countsNotes() {
    return !hasVersion() || isUtf8() || bytes[PuzLayout.VERSION + 2] >= '3';
  }

  public PuzHeader withVersion(String version) {
    return withText(PuzLayout.VERSION, version + "\0");
  }

  public PuzHeader withShort(int offset, int value) {
    if (getShort(offset) == value) {
      return this;
    }
    byte[] changed = bytes.clone();
    PuzLayout.putShort(changed, offset, value);
    return new PuzHeader(changed);
  }

  byte[] toBytes() {
    return bytes.clone();
  }

  private PuzHeader withText(int offset, String text) {
    byte[] changed = bytes.clone();
    System.arraycopy(text.getBytes(US_ASCII), 0, changed, offset, text.length());
    return new PuzHeader(changed);
  }
}
