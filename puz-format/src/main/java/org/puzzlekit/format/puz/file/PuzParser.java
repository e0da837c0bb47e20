package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;

/** Splits bytes into a {@link PuzFile}, verifies its checksums, and salvages what damage leaves. */
public final class PuzParser {
  private static final byte[] MAGIC = PuzLayout.MAGIC.getBytes(US_ASCII);
  // Real files have at most six; a bound keeps a file of nothing but sections cheap.
  private static final int MAX_SECTIONS = 1000;
  private static final int MAX_GAP = 16;

  private final byte[] bytes;
  private final ReadContext context;
  private final PuzFile file = new PuzFile();
  private int start;
  private int position;
  private boolean sound;

  private PuzParser(byte[] bytes, ReadContext context) {
    this.bytes = bytes;
    this.context = context;
  }

  public static PuzFile parse(byte[] bytes, ReadContext context) throws FormatException {
    PuzParser parser = new PuzParser(bytes, context);
    parser.header();
    parser.boards();
    parser.strings();
    parser.verifyChecksums();
    parser.sections();
    return parser.file;
  }

  private void header() throws FormatException {
    while (!hasMagicAt(start + PuzLayout.MAGIC_OFFSET)) {
      if (++start + PuzLayout.MAGIC_OFFSET + MAGIC.length > bytes.length) {
        String found = bytes.length == 0 ? "the file is empty" : "the file has none";
        throw FormatException.malformed(
            "expected the signature " + PuzLayout.MAGIC + ", but " + found,
            PuzLayout.location(PuzLayout.MAGIC_OFFSET));
      }
    }
    TextTransfer.check(bytes, start);
    if (start > 0) {
      context.note("dialect", start + " bytes stand before the header", PuzLayout.location(0));
    }
    file.preamble = take(start);
    require(PuzLayout.HEADER_SIZE, "the header");
    file.header = new PuzHeader(take(PuzLayout.HEADER_SIZE));
    if (file.header.width() == 0
        || file.header.height() == 0
        || context.limit(Limit.GRID_SIDE) < PuzLayout.MAX_SIDE) {
      context.checkSize(
          file.header.width(), file.header.height(), PuzLayout.location(start + PuzLayout.WIDTH));
    }
    if (!file.header.hasVersion()) {
      context.note(
          "dialect",
          "the header names no version, so 1.3 is assumed",
          PuzLayout.location(start + PuzLayout.VERSION));
    }
  }

  private boolean hasMagicAt(int offset) {
    return offset + MAGIC.length <= bytes.length
        && Arrays.equals(bytes, offset, offset + MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  private void boards() throws FormatException {
    int cells = file.header.width() * file.header.height();
    require(
        cells, "the solution of a " + file.header.width() + "x" + file.header.height() + " grid");
    int[] wide = WideBoards.decode(bytes, position, cells);
    if (wide != null) {
      context.repair(
          "bad-value", "the boards are in UTF-8, where the format has one byte a cell", here());
      file.wideBoards = wide;
      file.solution = take(new String(wide, 0, cells).getBytes(UTF_8).length);
      file.state = take(new String(wide, cells, cells).getBytes(UTF_8).length);
    } else {
      file.solution = take(cells);
      file.state = take(Math.min(cells, remaining()));
    }
  }

  private void strings() {
    int expected = PuzFile.FIRST_CLUE + file.header.getShort(PuzLayout.CLUE_COUNT) + 1;
    int textStart = position;
    takeStrings(expected, false);
    sound = file.strings.size() == expected && new Checksums(file).wrongIn(file.header).isEmpty();
    if (!sound) {
      // The header's count may be too high, and then sections have been taken for clues.
      position = textStart;
      file.strings.clear();
      takeStrings(expected, true);
    }
    boolean endsInsideString = position > textStart && bytes[position - 1] != 0;
    boolean lacksOnlyNotes = file.strings.size() == expected - 1 && !endsInsideString;
    if (lacksOnlyNotes) {
      file.strings.add(PuzFile.NONE);
    }
    if (file.strings.size() < expected) {
      file.lacksStrings = true;
      int clues = Math.max(0, file.strings.size() - PuzFile.FIRST_CLUE);
      context.repair(
          "cut-short",
          "the text is cut short: the header promises %s clues, but at most %s follow"
              .formatted(expected - PuzFile.FIRST_CLUE - 1, clues),
          here());
    } else if (lacksOnlyNotes || endsInsideString) {
      file.unterminated = true;
      context.note("dialect", "the NUL after the notes is missing", here());
    }
  }

  private void takeStrings(int count, boolean stopAtSection) {
    while (file.strings.size() < count && remaining() > 0 && !(stopAtSection && atSoundSection())) {
      file.strings.add(take(PuzLayout.indexOf(bytes, (byte) 0, position) - position));
      position += remaining() == 0 ? 0 : 1;
    }
  }

  private void verifyChecksums() {
    if (sound) {
      return;
    }
    SortedMap<Integer, String> wrong =
        file.lacksStrings ? new TreeMap<>() : new Checksums(file).wrongIn(file.header);
    if (!wrong.isEmpty()) {
      context.repair(
          "checksum",
          "wrong checksums: " + String.join(", ", wrong.values()),
          PuzLayout.location(start + wrong.firstKey()));
    }
    if (!file.header.hasVersion() && (file.lacksStrings || !wrong.isEmpty())) {
      file.header = file.header.withVersion("1.3");
    }
  }

  private void sections() {
    while (file.sections.size() < MAX_SECTIONS) {
      byte[] gap = atSection() ? PuzFile.NONE : gapBeforeSoundSection();
      if (gap == null) {
        break;
      }
      int sectionStart = position;
      String name = nameAtPosition();
      int length = PuzLayout.getShort(bytes, position + 4);
      int checksum = PuzLayout.getShort(bytes, position + 6);
      position += Section.HEADER_SIZE;
      byte[] data = take(Math.min(length, remaining()));
      if (data.length < length) {
        context.repair(
            "cut-short",
            "the %s section is cut short: it has %s of %s bytes"
                .formatted(name, data.length, length),
            PuzLayout.location(sectionStart));
      } else if (Checksums.of(data) != checksum) {
        context.repair(
            "checksum",
            "wrong checksum of the " + name + " section",
            PuzLayout.location(sectionStart + 6));
      }
      position += remaining() > 0 && bytes[position] == 0 ? 1 : 0;
      file.sections.add(new Section(name, data, gap));
    }
    if (Section.KNOWN.contains(nameAtPosition())) {
      context.repair(
          "cut-short", "the " + nameAtPosition() + " section is cut short in its header", here());
    } else if (new String(bytes, position, remaining(), ISO_8859_1)
        .contains(PuzLayout.MAGIC + "\0")) {
      context.warning("trailing-data", "another puzzle follows this one, and is not read", here());
    } else if (remaining() > 0) {
      context.note("trailing-data", remaining() + " bytes follow the last section", here());
    }
    file.trailer = take(remaining());
  }

  /** Takes a few stray bytes, such as a doubled NUL or a line end, if a section follows them. */
  private byte @Nullable [] gapBeforeSoundSection() {
    int gapStart = position;
    while (position - gapStart < MAX_GAP && remaining() > 0 && !atSoundSection()) {
      position++;
    }
    int length = atSoundSection() ? position - gapStart : 0;
    position = gapStart;
    if (length == 0) {
      return null;
    }
    context.note("dialect", length + " stray bytes stand before a section", here());
    return take(length);
  }

  /** An unknown name counts only if its length leads to a NUL, since text may follow a file. */
  private boolean atSection() {
    if (remaining() < Section.HEADER_SIZE) {
      return false;
    }
    String name = nameAtPosition();
    int end = position + Section.HEADER_SIZE + PuzLayout.getShort(bytes, position + 4);
    return Section.KNOWN.contains(name)
        || (name.chars().allMatch(c -> c > ' ' && c < 0x7F)
            && end < bytes.length
            && bytes[end] == 0);
  }

  /** Whether a known section with the right checksum starts here. */
  private boolean atSoundSection() {
    if (remaining() < Section.HEADER_SIZE
        || bytes[position + 1] < 'E'
        || bytes[position + 1] > 'U'
        || !Section.KNOWN.contains(nameAtPosition())) {
      return false;
    }
    int data = position + Section.HEADER_SIZE;
    int end = data + PuzLayout.getShort(bytes, position + 4);
    return end <= bytes.length
        && Checksums.of(Arrays.copyOfRange(bytes, data, end))
            == PuzLayout.getShort(bytes, position + 6);
  }

  private String nameAtPosition() {
    return new String(bytes, position, Math.min(4, remaining()), ISO_8859_1);
  }

  private void require(int length, String what) throws FormatException {
    if (remaining() < length) {
      throw new FormatException(
          "cut-short",
          "the file is cut short: %s needs %s bytes, but %s are left"
              .formatted(what, length, remaining()),
          here());
    }
  }

  private String here() {
    return PuzLayout.location(position);
  }

  private int remaining() {
    return bytes.length - position;
  }

  private byte[] take(int length) {
    position += length;
    return length == 0 ? PuzFile.NONE : Arrays.copyOfRange(bytes, position - length, position);
  }
}
