package org.puzzlekit.format.puz;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** The 52 bytes that open a file. Changes make copies, so reserved bytes ride along untouched. */
final class Header {
  static final Header FRESH =
      new Header(new byte[Layout.HEADER_SIZE])
          .withText(Layout.MAGIC_OFFSET, Layout.MAGIC)
          .withVersion("1.3")
          .withShort(Layout.TYPE, Layout.NORMAL);

  private final byte[] bytes;
  private final boolean utf8;

  Header(byte[] bytes) {
    this.bytes = bytes;
    utf8 = hasVersion() && bytes[Layout.VERSION] >= '2';
  }

  int width() {
    return bytes[Layout.WIDTH] & 0xFF;
  }

  int height() {
    return bytes[Layout.HEIGHT] & 0xFF;
  }

  int getShort(int offset) {
    return Layout.getShort(bytes, offset);
  }

  boolean isDiagramless() {
    return (getShort(Layout.TYPE) & Layout.DIAGRAMLESS_BIT) != 0;
  }

  boolean hasVersion() {
    return bytes[Layout.VERSION] >= '1'
        && bytes[Layout.VERSION] <= '9'
        && bytes[Layout.VERSION + 1] == '.';
  }

  boolean isUtf8() {
    return utf8;
  }

  boolean countsNotes() {
    return !hasVersion() || isUtf8() || bytes[Layout.VERSION + 2] >= '3';
  }

  Header withVersion(String version) {
    return withText(Layout.VERSION, version + "\0");
  }

  Header withShort(int offset, int value) {
    if (getShort(offset) == value) {
      return this;
    }
    byte[] changed = bytes.clone();
    Layout.putShort(changed, offset, value);
    return new Header(changed);
  }

  byte[] toBytes() {
    return bytes.clone();
  }

  private Header withText(int offset, String text) {
    byte[] changed = bytes.clone();
    System.arraycopy(text.getBytes(US_ASCII), 0, changed, offset, text.length());
    return new Header(changed);
  }
}
