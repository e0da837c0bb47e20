package org.puzzlekit.batch.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.batch.Fixtures.compress;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.tar;
import static org.puzzlekit.batch.Fixtures.write;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.batch.Fixtures;
import org.puzzlekit.model.crossword.Crossword;

class InputStageTest {
  @TempDir Path in;

  private final List<String> parsed = new ArrayList<>();

  /** A bundle with a member on each line, which notes when one is parsed. */
  private final class LineFormat implements ReadableFormat {
    @Override
    public FormatInfo info() {
      return FormatInfo.builder("lines", "Lines").extensions("lines").kinds(Crossword.KIND).build();
    }

    @Override
    public Confidence detect(Probe probe) {
      return Confidence.NONE;
    }

    @Override
    public boolean readsBundles() {
      return true;
    }

    @Override
    public void read(InputStream in, ReadContext context) throws IOException {
      for (String line : context.decode(in.readAllBytes()).lines().toList()) {
        context.acceptMember(
            line.length(),
            own -> {
              parsed.add(line);
              own.accept(Fixtures.crossword(line));
            });
      }
    }
  }

  private List<Piece> pieces(boolean cutsEveryBundle, WalkFilter filter) {
    PuzzleKit kit = PuzzleKit.builder().discover().addFormat(new LineFormat()).build();
    List<Piece> pieces = new ArrayList<>();
    List<Input> inputs = List.of(new Input("in", in, null));
    new FileWalker(new InputSettings(kit, inputs, null, cutsEveryBundle, null), filter, pieces::add)
        .walk();
    return pieces;
  }

  private static List<Reading> parse(Piece piece) {
    return ((Piece.Unparsed) piece).parser().get();
  }

  @Test
  void aLargeBundleIsCutWithoutParsingAMember() throws IOException {
    write(in.resolve("a.lines.gz"), compress("gz", "CAT\n".repeat(5000) + "DOG\n"));
    List<Piece> pieces = pieces(false, WalkFilter.NONE);
    assertThat(pieces).hasSize(5001).allMatch(piece -> ((Piece.Unparsed) piece).inBundle());
    assertThat(parsed).isEmpty();
    assertThat(parse(pieces.get(5000))).extracting(Reading::index).containsExactly(5001L);
    assertThat(parsed).containsExactly("DOG");
  }

  @Test
  void aSmallCompressedFileIsOnePieceUnlessItsPuzzlesTakeLong() throws IOException {
    write(in.resolve("a.lines.gz"), compress("gz", "CAT\nDOG\n"));
    assertThat(pieces(true, WalkFilter.NONE)).hasSize(2);
    List<Piece> pieces = pieces(false, WalkFilter.NONE);
    assertThat(parsed).isEmpty();
    assertThat(parse(Iterables.getOnlyElement(pieces))).hasSize(2);
  }

  @Test
  void aMemberKnowsItsLinesInTheWholeFile() throws IOException {
    write(in.resolve("a.nonpack"), non(1) + "====\n# nothing\n====\nwidth x\n====\n" + non(2));
    List<Piece> pieces = pieces(true, WalkFilter.NONE);
    assertThat(pieces).hasSize(3);
    assertThat(parse(pieces.get(1)).get(0).diagnostics())
        .extracting(Diagnostic::location)
        .containsExactly("line 10");
    assertThat(parse(pieces.get(2)).get(0).puzzle().width()).isEqualTo(2);
  }

  @Test
  void clutterInAnArchiveIsPassedOnAsUnread() throws IOException {
    write(in.resolve("a.tar"), tar(".git/HEAD", "x", "a.non", non(1)));
    assertThat(pieces(false, WalkFilter.NONE))
        .hasExactlyElementsOfTypes(Piece.Unread.class, Piece.Unparsed.class);
  }

  @Test
  void theFilterSeesRealPaths() throws IOException {
    Path real = write(in.resolve("a.non"), non(1)).toRealPath();
    write(in.resolve("b.non"), non(2));
    Files.createSymbolicLink(in.resolve("c.non"), real);
    assertThat(
            pieces(
                false,
                (path, named, folder) ->
                    path.equals(real) ? WalkFilter.Verdict.PASS_OVER : WalkFilter.Verdict.READ))
        .extracting(piece -> piece.source().label())
        .containsExactly("in/b.non");
  }
}
