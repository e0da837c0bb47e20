package org.puzzlekit.format.puz.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.text.PartsDecoder;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.format.puz.content.BoardValues;
import org.puzzlekit.format.puz.content.Spelling;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.Section;

/** Decodes the strings of a file by one encoding, and remembers how they were spelt. */
final class TextReader {
  /** By the string's place in the file. */
  final Map<Integer, Spelling> spellings = new HashMap<>();

  private final PuzFile file;
  private final Context context;
  private final Function<byte[], String> decoding;

  /** Turns a file in the encoding that the user named into one of version 2. */
  TextReader(PuzFile file, Context context) {
    this.file = file;
    this.context = context;
    boolean named = context.encoding().isPresent();
    if (!named && file.strings.stream().allMatch(Windows1252::isAscii)) {
      decoding = bytes -> new String(bytes, ISO_8859_1);
      return;
    }
    List<byte[]> parts = new ArrayList<>(file.strings);
    if (named) {
      parts.add(file.solution);
      file.sections.stream()
          .filter(TextReader::holdsText)
          .forEach(section -> parts.add(section.data));
    }
    PartsDecoder decoder = new PartsDecoder(parts, context);
    decoding = decoder.usesNamedEncoding() ? bytes -> new String(bytes, UTF_8) : decoder::decode;
    if (decoder.usesNamedEncoding()) {
      convertToUtf8(file, decoder);
    }
  }

  private static boolean holdsText(Section section) {
    return section.name.equals(Section.REBUS_TABLE) || section.name.equals(Section.USER_REBUS);
  }

  private static void convertToUtf8(PuzFile file, PartsDecoder decoder) {
    file.header = file.header.withVersion("2.0");
    file.strings.replaceAll(bytes -> decoder.decode(bytes).getBytes(UTF_8));
    file.sections.replaceAll(
        section ->
            holdsText(section)
                ? new Section(
                    section.name, decoder.decode(section.data).getBytes(UTF_8), section.gap)
                : section);
    if (file.wideBoards == null) {
      int cells = file.solution.length;
      file.wideBoards = new int[2 * cells];
      Arrays.fill(file.wideBoards, BoardValues.NO_GUESS);
      byte[] boards =
          ByteBuffer.allocate(cells + file.state.length).put(file.solution).put(file.state).array();
      for (int i = 0; i < boards.length; i++) {
        file.wideBoards[i] =
            boards[i] >= 0 ? boards[i] : decoder.decode(new byte[] {boards[i]}).codePointAt(0);
      }
    }
  }

  String string(int index, boolean trim) {
    byte[] bytes = file.strings.get(index);
    boolean ascii = Windows1252.isAscii(bytes);
    if (ascii && !trim) {
      return new String(bytes, ISO_8859_1);
    }
    String written = decoding.apply(bytes);
    String text = trim ? written.strip() : written;
    boolean utf8 = ascii ? file.header.isUtf8() : Arrays.equals(written.getBytes(UTF_8), bytes);
    if (utf8 != file.header.isUtf8()) {
      context.note(
          utf8 ? "dialect" : "legacy-encoding",
          utf8 ? "a version 1 file has text in UTF-8" : "a version 2 file has text in Windows-1252",
          "");
    }
    if (!Arrays.equals(
        bytes, file.header.isUtf8() ? text.getBytes(UTF_8) : Windows1252.encode(text))) {
      spellings.put(index, new Spelling(text, written, ByteBuffer.wrap(bytes)));
    }
    return text;
  }
}
