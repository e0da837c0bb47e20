package org.puzzlekit.format.puz;

import java.util.Locale;

/** Offsets from the start of the header, and the values found there. Shorts are little-endian. */
final class PuzLayout {
  static final String MAGIC = "ACROSS&DOWN";
  static final int MAX_PREAMBLE = 4096;

  static final int MAGIC_OFFSET = 0x02;
  static final int CIB_CHECKSUM = 0x0E;
  static final int MASKED_CHECKSUMS = 0x10;
  static final int VERSION = 0x18;
  static final int LOCK_CHECKSUM = 0x1E;
  static final int WIDTH = 0x2C;
  static final int HEIGHT = 0x2D;
  static final int CLUE_COUNT = 0x2E;
  static final int TYPE = 0x30;
  static final int SOLUTION_STATE = 0x32;
  static final int HEADER_SIZE = 0x34;

  static final int NORMAL = 0x0001;
  static final int DIAGRAMLESS_BIT = 0x0400;

  static final int PLAIN = 0;
  static final int NO_SOLUTION = 2;
  static final int LOCKED = 4;

  static final int MAX_SIDE = 0xFF;
  static final int MAX_SHORT = 0xFFFF;

  private PuzLayout() {}

  static int getShort(byte[] bytes, int offset) {
    return (bytes[offset] & 0xFF) | (bytes[offset + 1] & 0xFF) << 8;
  }

  static void putShort(byte[] bytes, int offset, int value) {
    bytes[offset] = (byte) value;
    bytes[offset + 1] = (byte) (value >> 8);
  }

  /** The next index of a byte, or the length if there is none. */
  static int indexOf(byte[] data, byte wanted, int from) {
    int index = from;
    while (index < data.length && data[index] != wanted) {
      index++;
    }
    return index;
  }

  static String location(int offset) {
    return String.format(Locale.ROOT, "byte 0x%02X", offset);
  }
}
