package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ByteReader;

/** Splits bytes into a {@link PuzFile}, verifies its checksums, and salvages what damage leaves. */
public final class PuzParser {
  // Real files have at most six; a bound keeps a file of nothing but sections cheap.
  private static final int MAX_SECTIONS = 1000;
  private static final int MAX_GAP = 16;

  private final byte[] bytes;
  private final ByteReader in;
  private final ReadContext context;
  private final PuzFile file = new PuzFile();
  private int start;
  private boolean sound;

  private PuzParser(byte[] bytes, ReadContext context) {
    this.bytes = bytes;
    this.in = new ByteReader(bytes);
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
    start =
        in.peekText(bytes.length).indexOf(PuzLayout.MAGIC, PuzLayout.MAGIC_OFFSET)
            - PuzLayout.MAGIC_OFFSET;
    if (start < 0) {
      String found = bytes.length == 0 ? "the file is empty" : "the file has none";
      throw FormatException.malformed(
          "expected the signature " + PuzLayout.MAGIC + ", but " + found,
          ByteReader.location(PuzLayout.MAGIC_OFFSET));
    }
    TextTransfer.check(bytes, start);
    if (start > 0) {
      context.note("dialect", start + " bytes stand before the header", ByteReader.location(0));
    }
    file.preamble = in.take(start);
    in.require(PuzLayout.HEADER_SIZE, "the header");
    file.header = new PuzHeader(in.take(PuzLayout.HEADER_SIZE));
    if (file.header.width() == 0
        || file.header.height() == 0
        || context.limit(Limit.GRID_SIDE) < PuzLayout.MAX_SIDE) {
      context.checkSize(
          file.header.width(), file.header.height(), ByteReader.location(start + PuzLayout.WIDTH));
    }
    if (!file.header.hasVersion()) {
      context.note(
          "dialect",
          "the header names no version, so 1.3 is assumed",
          ByteReader.location(start + PuzLayout.VERSION));
    }
  }

  private void boards() throws FormatException {
    int cells = file.header.width() * file.header.height();
    in.require(
        cells, "the solution of a " + file.header.width() + "x" + file.header.height() + " grid");
    int[] wide = WideBoards.decode(bytes, in.position(), cells);
    if (wide != null) {
      context.repair(
          "bad-value",
          "the boards are in UTF-8, where the format has one byte a cell",
          in.location());
      file.wideBoards = wide;
      file.solution = in.take(new String(wide, 0, cells).getBytes(UTF_8).length);
      file.state = in.take(new String(wide, cells, cells).getBytes(UTF_8).length);
    } else {
      file.solution = in.take(cells);
      file.state = in.take(cells);
    }
  }

  private void strings() {
    int expected = PuzFile.FIRST_CLUE + file.header.getShort(PuzLayout.CLUE_COUNT) + 1;
    int textStart = in.position();
    takeStrings(expected, false);
    sound = file.strings.size() == expected && new Checksums(file).wrongIn(file.header).isEmpty();
    if (!sound) {
      // The header's count may be too high, and then sections have been taken for clues.
      in.seek(textStart);
      file.strings.clear();
      takeStrings(expected, true);
    }
    boolean endsInsideString = in.position() > textStart && in.peek(-1) != 0;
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
          in.location());
    } else if (lacksOnlyNotes || endsInsideString) {
      file.unterminated = true;
      context.note("dialect", "the NUL after the notes is missing", in.location());
    }
  }

  private void takeStrings(int count, boolean stopAtSection) {
    while (file.strings.size() < count
        && in.remaining() > 0
        && !(stopAtSection && atSoundSection())) {
      file.strings.add(in.takeUntil(0));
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
          ByteReader.location(start + wrong.firstKey()));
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
      int sectionStart = in.position();
      String name = in.peekText(4);
      int length = shortAt(4);
      int checksum = shortAt(6);
      in.take(Section.HEADER_SIZE);
      byte[] data = in.take(length);
      if (data.length < length) {
        context.repair(
            "cut-short",
            "the %s section is cut short: it has %s of %s bytes"
                .formatted(name, data.length, length),
            ByteReader.location(sectionStart));
      } else if (Checksums.of(data) != checksum) {
        context.repair(
            "checksum",
            "wrong checksum of the " + name + " section",
            ByteReader.location(sectionStart + 6));
      }
      in.take(in.peek(0) == 0 ? 1 : 0);
      file.sections.add(new Section(name, data, gap));
    }
    if (Section.KNOWN.contains(in.peekText(4))) {
      context.repair(
          "cut-short",
          "the " + in.peekText(4) + " section is cut short in its header",
          in.location());
    } else if (in.peekText(in.remaining()).contains(PuzLayout.MAGIC + "\0")) {
      context.warning(
          "trailing-data", "another puzzle follows this one, and is not read", in.location());
    } else if (in.remaining() > 0) {
      context.note(
          "trailing-data", in.remaining() + " bytes follow the last section", in.location());
    }
    file.trailer = in.take(in.remaining());
  }

  /** Takes a few stray bytes, such as a doubled NUL or a line end, if a section follows them. */
  private byte @Nullable [] gapBeforeSoundSection() {
    int gapStart = in.position();
    while (in.position() - gapStart < MAX_GAP && in.remaining() > 0 && !atSoundSection()) {
      in.take(1);
    }
    int length = atSoundSection() ? in.position() - gapStart : 0;
    in.seek(gapStart);
    if (length == 0) {
      return null;
    }
    context.note("dialect", length + " stray bytes stand before a section", in.location());
    return in.take(length);
  }

  /** An unknown name counts only if its length leads to a NUL, since text may follow a file. */
  private boolean atSection() {
    if (in.remaining() < Section.HEADER_SIZE) {
      return false;
    }
    String name = in.peekText(4);
    return Section.KNOWN.contains(name)
        || (name.chars().allMatch(c -> c > ' ' && c < 0x7F)
            && in.peek(Section.HEADER_SIZE + shortAt(4)) == 0);
  }

  /** Whether a known section with the right checksum starts here. */
  private boolean atSoundSection() {
    if (in.remaining() < Section.HEADER_SIZE || !Section.KNOWN.contains(in.peekText(4))) {
      return false;
    }
    int data = in.position() + Section.HEADER_SIZE;
    int end = data + shortAt(4);
    return end <= bytes.length && Checksums.of(Arrays.copyOfRange(bytes, data, end)) == shortAt(6);
  }

  private int shortAt(int distance) {
    return PuzLayout.getShort(bytes, in.position() + distance);
  }
}
