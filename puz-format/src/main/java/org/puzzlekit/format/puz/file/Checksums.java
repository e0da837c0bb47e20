package org.puzzlekit.format.puz.file;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The format's 16-bit rotate-and-add sum, and the header fields that are made from it. */
public final class Checksums {
  private static final String MASK = "ICHEATED";
  private static final List<String> MASKED_PARTS =
      List.of("header", "solution", "player's grid", "text");

  private final int overall;
  private final int[] parts;

  Checksums(PuzFile file) {
    int cib = of(Arrays.copyOfRange(file.header.toBytes(), PuzLayout.WIDTH, PuzLayout.HEADER_SIZE));
    int all = cib;
    int solution = 0;
    int state = 0;
    int text = 0;
    // Each sum is one long dependency chain, so two in one loop cost little more than one.
    for (byte value : file.solution) {
      all = add(all, value);
      solution = add(solution, value);
    }
    for (byte value : file.state) {
      all = add(all, value);
      state = add(state, value);
    }
    int notes = file.strings.size() - 1;
    int counted = file.header.countsNotes() ? notes + 1 : notes;
    for (int i = 0; i < counted; i++) {
      byte[] string = file.strings.get(i);
      for (byte value : string) {
        all = add(all, value);
        text = add(text, value);
      }
      boolean isClue = i >= PuzFile.FIRST_CLUE && i < notes;
      if (!isClue && string.length > 0) {
        all = add(all, (byte) 0);
        text = add(text, (byte) 0);
      }
    }
    overall = all;
    parts = new int[] {cib, solution, state, text};
  }

  public static int of(byte[] bytes) {
    int sum = 0;
    for (byte value : bytes) {
      sum = add(sum, value);
    }
    return sum;
  }

  static int add(int sum, byte value) {
    return ((sum >>> 1 | sum << 15) + (value & 0xFF)) & 0xFFFF;
  }

  void writeInto(byte[] header) {
    PuzLayout.putShort(header, 0, overall);
    PuzLayout.putShort(header, PuzLayout.CIB_CHECKSUM, parts[0]);
    for (int i = 0; i < parts.length; i++) {
      header[PuzLayout.MASKED_CHECKSUMS + i] = (byte) (MASK.charAt(i) ^ parts[i]);
      header[PuzLayout.MASKED_CHECKSUMS + 4 + i] = (byte) (MASK.charAt(4 + i) ^ parts[i] >> 8);
    }
  }

  /** The names of the checksums that the header has wrong, by their offsets. */
  SortedMap<Integer, String> wrongIn(PuzHeader header) {
    byte[] found = header.toBytes();
    byte[] right = header.toBytes();
    writeInto(right);
    TreeMap<Integer, String> wrong = new TreeMap<>();
    if (PuzLayout.getShort(found, 0) != overall) {
      wrong.put(0, "overall");
    }
    if (PuzLayout.getShort(found, PuzLayout.CIB_CHECKSUM) != parts[0]) {
      wrong.put(PuzLayout.CIB_CHECKSUM, "CIB");
    }
    for (int i = 0; i < parts.length; i++) {
      int low = PuzLayout.MASKED_CHECKSUMS + i;
      if (found[low] != right[low] || found[low + 4] != right[low + 4]) {
        wrong.put(low, "masked " + MASKED_PARTS.get(i));
      }
    }
    return wrong;
  }
}
