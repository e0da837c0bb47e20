package org.puzzlekit.format.puz.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named block of data after the strings. */
public final class Section {
  public static final String REBUS_GRID = "GRBS";
  public static final String REBUS_TABLE = "RTBL";
  public static final String TIMER = "LTIM";
  public static final String FLAGS = "GEXT";
  public static final String USER_REBUS = "RUSR";

  /** In the order in which Across Lite writes them. */
  public static final List<String> KNOWN =
      List.of(REBUS_GRID, REBUS_TABLE, TIMER, FLAGS, USER_REBUS);

  static final int HEADER_SIZE = 8;

  public final String name;
  public final byte[] data;

  /** Stray bytes that stood before it. */
  public final byte[] gap;

  public Section(String name, byte[] data) {
    this(name, data, PuzFile.NONE);
  }

  public Section(String name, byte[] data, byte[] gap) {
    this.gap = gap;
    this.name = name;
    this.data = data;
  }

  /** The data of the first section with this name, which is the one that counts. */
  public static byte @Nullable [] find(List<Section> sections, String name) {
    for (Section section : sections) {
      if (section.name.equals(name)) {
        return section.data;
      }
    }
    return null;
  }
}
