package org.puzzlekit.format.puz;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named block of data after the strings. */
final class Section {
  static final String REBUS_GRID = "GRBS";
  static final String REBUS_TABLE = "RTBL";
  static final String TIMER = "LTIM";
  static final String FLAGS = "GEXT";
  static final String USER_REBUS = "RUSR";

  /** In the order in which Across Lite writes them. */
  static final List<String> KNOWN = List.of(REBUS_GRID, REBUS_TABLE, TIMER, FLAGS, USER_REBUS);

  static final int HEADER_SIZE = 8;

  final String name;
  final byte[] data;

  /** Stray bytes that stood before it. */
  final byte[] gap;

  Section(String name, byte[] data) {
    this(name, data, PuzFile.NONE);
  }

  Section(String name, byte[] data, byte[] gap) {
    this.gap = gap;
    this.name = name;
    this.data = data;
  }

  /** The data of the first section with this name, which is the one that counts. */
  static byte @Nullable [] find(List<Section> sections, String name) {
    for (Section section : sections) {
      if (section.name.equals(name)) {
        return section.data;
      }
    }
    return null;
  }
}
