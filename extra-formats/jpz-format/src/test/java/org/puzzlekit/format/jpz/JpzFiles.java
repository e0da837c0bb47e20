package org.puzzlekit.format.jpz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Small files, and the way through the library and back. */
final class JpzFiles {
  static final PuzzleKit KIT = PuzzleKit.discover();

  static final String EVERYTHING =
      """
      <crossword-compiler xmlns="http://crossword.info/xml/crossword-compiler-applet">
        <applet-settings cursor-color="#00b100">
          <title>Pets &copy;</title><completion only-if-correct="false">Done</completion><actions/>
        </applet-settings>
        <rectangular-puzzle alphabet="ACOTY">
          <metadata>
            <title/><author> Anonymous </author><series>Animals</series>
            <instructions>Fill <i>all</i></instructions>
          </metadata>
          <crossword>
            <grid width="3" height="2">
              <cell x="1" y="1" solution="C" number="1" hint="true" background-color="#FFFFFF"/>
              <cell x="1" y="2" solution="O" solve-state="U" solve-status="pencil" bottom-bar="false"/>
              <cell x="2" y="1" solution="A" center-number="c" background-shape="star">
                <background-picture format="PNG"><encoded-image>AAAA</encoded-image></background-picture>
              </cell>
              <cell x="3" y="1" type="clue" solution="T" solve-state="T" number="2"/>
              <cell x="3" y="2" solution="OY" background-shape="circle" background-color="#FFCC00"/>
            </grid>
            <word id="7" x="1-3" y="1" solution="cat toy"><cells x="3" y="1-2"/></word>
            <word id="8"><cells x="1" y="1"/><cells x="1" y="2"/><note>Short</note></word>
            <clues><title><b>ACROSS</b></title>
              <clue word="7" number="1/2" format="3,3" citation="Why" tags="easy">
                <span>A&nbsp;</span>
                <i>pet</i>
                <span>'s thing</span>
              </clue>
            </clues>
            <clues><title>Down</title>
              <clue word="8" number="1">A <a href="firm.html">firm</a>,
                briefly</clue>
              <clue word="7" number="2" is-link="1">See 1</clue>
            </clues>
          </crossword>
        </rectangular-puzzle>
      </crossword-compiler>
      """;

  static final String ARROWWORD =
      """
      <rectangular-puzzle><crossword><grid width="3" height="1">
        <cell x="1" y="1" type="clue"><clue word="1">Towards</clue><clue>Loose</clue></cell>
        <cell x="2" y="1" solution="T"><arrow from="left" to="right"/></cell>
        <cell x="3" y="1" solution="O"/>
      </grid><word id="1" x="2-3" y="1"/></crossword></rectangular-puzzle>
      """;

  private JpzFiles() {}

  /** The grid CAT, O#O followed by these words and lists. */
  static String with(String rest) {
    return """
        <rectangular-puzzle><crossword><grid width='3' height='2'>
        <cell x='1' y='1' solution='C' number='1'/><cell x='2' y='1' solution='A'/>
        <cell x='3' y='1' solution='T' number='2'/><cell x='1' y='2' solution='O'/>
        <cell x='2' y='2' type='block'/><cell x='3' y='2' solution='O'/></grid>
        """
        + rest
        + "</crossword></rectangular-puzzle>";
  }

  static byte[] zip(String... namesAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndContents[i]));
        zip.write(namesAndContents[i + 1].getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  static Reading reading(PuzzleKit kit, byte[] file) {
    List<Reading> readings = new ArrayList<>();
    kit.readAll(new ByteArrayInputStream(file), kit.reader("jpz"), readings::add);
    return readings.get(0);
  }

  static Reading reading(String file) {
    return reading(KIT, file.getBytes(UTF_8));
  }

  static Crossword read(String file) throws FormatException {
    return reading(file).puzzle(Crossword.class);
  }

  static byte[] write(PuzzleKit kit, Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kit.encode(puzzle, kit.writer("jpz")).writeTo(out);
    return out.toByteArray();
  }

  static String write(Puzzle puzzle) throws IOException {
    return new String(write(KIT, puzzle), UTF_8);
  }

  static List<String> losses(Puzzle puzzle) throws IOException {
    return KIT.encode(puzzle, KIT.writer("jpz")).diagnostics().stream()
        .map(Diagnostic::code)
        .toList();
  }
}
