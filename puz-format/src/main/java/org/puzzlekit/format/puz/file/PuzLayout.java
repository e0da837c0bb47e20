package org.puzzlekit.format.puz.file;

/** Offsets from the start of the header, and the values found there. Shorts are little-endian. */
public final class PuzLayout {
  public static final String MAGIC = "ACROSS&DOWN";
  public static final int MAX_PREAMBLE = 4096;

  public static final int MAGIC_OFFSET = 0x02;
  static final int CIB_CHECKSUM = 0x0E;
  static final int MASKED_CHECKSUMS = 0x10;
  static final int VERSION = 0x18;
  public static final int LOCK_CHECKSUM = 0x1E;
  public static final int WIDTH = 0x2C;
  static final int HEIGHT = 0x2D;
  public static final int CLUE_COUNT = 0x2E;
  public static final int TYPE = 0x30;
  public static final int SOLUTION_STATE = 0x32;
  public static final int HEADER_SIZE = 0x34;

  static final int NORMAL = 0x0001;
  public static final int DIAGRAMLESS_BIT = 0x0400;

  public static final int PLAIN = 0;
  public static final int NO_SOLUTION = 2;
  public static final int LOCKED = 4;

  public static final int MAX_SIDE = 0xFF;
  public static final int MAX_SHORT = 0xFFFF;

  private PuzLayout() {}

  static int getShort(byte[] bytes, int offset) {
    return (bytes[offset] & 0xFF) | (bytes[offset + 1] & 0xFF) << 8;
  }

  static void putShort(byte[] bytes, int offset, int value) {
    bytes[offset] = (byte) value;
    bytes[offset + 1] = (byte) (value >> 8);
  }

  public static boolean isBlock(int value) {
    return value == '.' || value == ':';
  }
}
