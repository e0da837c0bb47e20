package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Makes small files, sound or damaged, in a folder. */
record TinyInputs(Path folder) {
  /** A nonogram of one cell. */
  static final String DOT = "width 1\nheight 1\nrows\n1\ncolumns\n1\n";

  /** A crossword with a block, too small to lock. */
  static final String CAT =
      "Title: Cat\n\n\nCAT\nO#O\n\n\nA1. Pet ~ CAT\n\nD1. Firm ~ CO\nD2. Towards ~ TO\n";

  /** A grid of words. Locked with 1234, it passes the checksum with 2344 too. */
  static final String WORDS = "Title: Words\n\n\nCATS\nAREA\nTENT\n\n\nA1. Pets ~ CATS\n";

  /** A nonogram with two solutions. */
  static final String TWO_WAYS = "width 2\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n";

  /** A path that no other case uses. */
  Path fresh(String name) throws IOException {
    return Files.createTempDirectory(folder, "case").resolve(name);
  }

  /** Writes a byte for each character. */
  Path file(String name, String text) throws IOException {
    return Files.writeString(fresh(name), text, ISO_8859_1);
  }

  Path non(String text) throws IOException {
    return file("a.non", text);
  }

  /** The solver looks at the clock only now and then, so a small puzzle never times out. */
  Path slowNonogram() throws IOException {
    return non("rows\n" + "1\n".repeat(200) + "columns\n" + "1\n".repeat(200));
  }

  Path xd(String text) throws IOException {
    return file("a.xd", text);
  }

  /** A crossword of two cells, with further keys. */
  Path ipuz(String keys) throws IOException {
    return file(
        "a.ipuz",
        ("{'version':'http://ipuz.org/v2','kind':['http://ipuz.org/crossword#1'],"
                + "'dimensions':{'width':2,'height':1},'puzzle':[[1,0]],"
                + keys
                + "}")
            .replace('\'', '"'));
  }

  Path converted(Path input, String name) throws IOException {
    Path output = fresh(name);
    return written(output, Ran.run("convert", input, "-o", output));
  }

  Path locked(String xd, int key) throws IOException {
    Path output = fresh("locked.puz");
    return written(output, Ran.run("lock", xd(xd), "--key", key, "-o", output));
  }

  /** {@link #CAT} as .puz, changed as a text with a character for each byte. */
  Path puz(UnaryOperator<String> change) throws IOException {
    return changed(converted(xd(CAT), "a.puz"), change);
  }

  static Path changed(Path file, UnaryOperator<String> change) throws IOException {
    return Files.writeString(file, change.apply(Files.readString(file, ISO_8859_1)), ISO_8859_1);
  }

  private static Path written(Path output, Ran ran) throws IOException {
    if (ran.status() != 0) {
      throw new IOException(ran.err());
    }
    return output;
  }
}
