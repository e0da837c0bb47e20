package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file split into its parts, none of them decoded. */
public final class PuzFile {
  /** The strings are title, author, copyright, the clues and the notes. */
  public static final int FIRST_CLUE = 3;

  public static final byte[] NONE = new byte[0];

  public PuzHeader header = PuzHeader.FRESH;
  public byte[] preamble = NONE;
  public byte[] solution = NONE;
  public byte[] state = NONE;
  public final List<byte[]> strings = new ArrayList<>(96);
  public final List<Section> sections = new ArrayList<>();
  public byte[] trailer = NONE;

  /** Whether the file ends with its notes and omits their NUL. */
  public boolean unterminated;

  /** Whether the strings ran out early, so that the last one need not be the notes. */
  public boolean lacksStrings;

  /** Both boards' characters, if a writer wrongly stored them as UTF-8. */
  public int @Nullable [] wideBoards;

  public int clueCount() {
    return strings.size() - FIRST_CLUE - 1;
  }

  /** The whole file, with every checksum computed afresh. */
  public byte[] toBytes() {
    int size =
        preamble.length + PuzLayout.HEADER_SIZE + solution.length + state.length + trailer.length;
    for (byte[] string : strings) {
      size += string.length + 1;
    }
    for (Section section : sections) {
      size += section.gap.length + Section.HEADER_SIZE + section.data.length + 1;
    }
    byte[] head = header.toBytes();
    new Checksums(this).writeInto(head);
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    out.put(preamble).put(head).put(solution).put(state);
    for (byte[] string : strings) {
      out.put(string).put((byte) 0);
    }
    for (Section section : sections) {
      out.put(section.gap).put(section.name.getBytes(ISO_8859_1));
      out.putShort((short) section.data.length).putShort((short) Checksums.of(section.data));
      out.put(section.data).put((byte) 0);
    }
    out.put(trailer);
    boolean dropLastNul = unterminated && sections.isEmpty() && trailer.length == 0;
    return dropLastNul ? Arrays.copyOf(out.array(), size - 1) : out.array();
  }
}
