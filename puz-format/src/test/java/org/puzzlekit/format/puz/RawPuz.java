package org.puzzlekit.format.puz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Lays out a file from the format's description, sharing no code with the writer. */
final class RawPuz {
  static final PuzzleKit KIT = PuzzleKit.discover();

  String preamble = "";
  String version = "1.3\0";
  String reserved = "\0".repeat(12);
  int width = 4;
  int height = 3;
  int type = 1;
  int tag;
  int lockChecksum;
  String solution = "CARTA..OTRAY";
  String state = "-----..-----";
  String title = "Wheels";
  String copyright = "";
  List<String> clues = new ArrayList<>(List.of("Wagon", "Pet", "Plaything", "Salver"));
  String notes = "";
  String sections = "";
  String trailer = "";

  static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static int sum(String bytes) {
    int sum = 0;
    for (int i = 0; i < bytes.length(); i++) {
      sum = (sum / 2 + (sum % 2) * 0x8000 + bytes.charAt(i)) % 0x10000;
    }
    return sum;
  }

  private static String le(int value) {
    return "" + (char) (value % 256) + (char) (value / 256);
  }

  private static String counted(String text) {
    return text.isEmpty() ? "" : text + "\0";
  }

  RawPuz with(Consumer<RawPuz> change) {
    change.accept(this);
    return this;
  }

  RawPuz section(String name, String data) {
    sections += name + le(data.length()) + le(sum(data)) + data + "\0";
    return this;
  }

  /** A section with one byte a cell, all zero but one. */
  RawPuz section(String name, int cell, int value) {
    return section(name, "\0".repeat(cell) + (char) value + "\0".repeat(width * height - cell - 1));
  }

  byte[] bytes() {
    String cib = "" + (char) width + (char) height + le(clues.size()) + le(type) + le(tag);
    String text =
        counted(title)
            + "Anonymous\0"
            + counted(copyright)
            + String.join("", clues)
            + (version.startsWith("1.2") ? "" : counted(notes));
    StringBuilder low = new StringBuilder();
    StringBuilder high = new StringBuilder();
    for (String part : List.of(cib, solution, state, text)) {
      low.append((char) ("ICHE".charAt(low.length()) ^ sum(part) % 256));
      high.append((char) ("ATED".charAt(high.length()) ^ sum(part) / 256));
    }
    String header =
        le(sum(cib + solution + state + text))
            + "ACROSS&DOWN\0"
            + le(sum(cib))
            + low
            + high
            + version
            + "\0\0"
            + le(lockChecksum)
            + reserved
            + cib;
    String strings =
        title + "\0Anonymous\0" + copyright + "\0" + String.join("\0", clues) + "\0" + notes + "\0";
    return (preamble + header + solution + state + strings + sections + trailer)
        .getBytes(ISO_8859_1);
  }

  Crossword crossword() throws FormatException {
    return read(bytes()).puzzle(Crossword.class);
  }

  static Reading read(byte[] file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file), KIT.reader("puz"), readings::add);
    return readings.get(0);
  }

  static byte[] write(Puzzle puzzle) throws IOException {
    return bytesOf(KIT.encode(puzzle, KIT.writer("puz")));
  }

  static byte[] bytesOf(Encoded encoded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return out.toByteArray();
  }
}
