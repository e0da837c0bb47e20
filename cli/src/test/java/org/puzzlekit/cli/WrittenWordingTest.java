package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.cli.SmallFiles.IPUZ;
import static org.puzzlekit.cli.SmallFiles.KIT;
import static org.puzzlekit.cli.SmallFiles.XD;
import static org.puzzlekit.cli.SmallFiles.read;
import static org.puzzlekit.cli.SmallFiles.textOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;

/** Links, instructions and markup reach the written file, or are reported. */
class WrittenWordingTest {
  @Test
  void textsWithTheSameWordsKeepTheirOwnLinksAndPicturesInXd() throws IOException {
    String file =
        XD.replace(
                "Pet ~ CAT",
                "{![a.png|Who?|1|1]!} ~ CAT\nA1 ^Hint: {@Who?|x.html@}\nA1 ^Hint: {![hint.png]!}")
            .replace("Damp", "{![b.png|Who?|1|1]!}")
            .replace("Moo", "Who?")
            .replace("Title: T", "Title: {@Who?|t.html@}");
    Encoded copy = KIT.encode(read("a.xd", file).puzzle(), KIT.writer("xd"));
    assertThat(textOf(copy)).isEqualTo(file);
    assertThat(copy.diagnostics()).isEmpty();
  }

  @Test
  void aLinkThatXdCannotWriteBackIsReported() throws IOException {
    String file = XD.replace("Title: T", "Title: T\nDescription: {@Rules|r.html@}\nNotes: More");
    assertThat(KIT.encode(read("a.xd", file).puzzle(), KIT.writer("xd")).diagnostics())
        .anyMatch(loss -> loss.message().contains("a link"));
  }

  @Test
  void acrossTextKeepsInstructionsAndTakesTheOptionsOfPuz() throws IOException {
    PuzzleKit kit =
        PuzzleKit.builder()
            .discover()
            .option("across-text.markup", "quotes")
            .option("across-text.punctuation", "plain")
            .build();
    String file =
        IPUZ.replace("Pet", "<i>Tom</i>’s kind")
            .replace("\"puzzle\"", "\"intro\": \"Start here\", \"puzzle\"");
    assertThat(textOf(kit.encode(read("a.ipuz", file).puzzle(), kit.writer("across-text"))))
        .contains("\t\"Tom\"'s kind\n", "<NOTEPAD>\n\tStart here\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"puz", "across-text"})
  void quotationMarksLeaveTheEnumerationAndTheIdAlone(String format) throws IOException {
    PuzzleKit kit = PuzzleKit.builder().discover().option(format + ".markup", "quotes").build();
    Puzzle puzzle =
        read("a.ipuz", IPUZ.replace("Pet", "<i>Pet (3)</i>").replace("Moo", "Moo <i>(3)</i>"))
            .puzzle();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kit.encode(puzzle, kit.writer(format)).writeTo(out);
    List<Reading> copies = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(out.toByteArray()), "", copies::add);
    assertThat(copies.get(0).puzzle().id()).isEqualTo(puzzle.id());
    assertThat(out.toString(ISO_8859_1)).contains("\"Pet\" (3)", "Moo (3)");
  }
}
