package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.format.puz.locks.Locks;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** What a program meets first, with every format present. */
class LibraryTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();

  @TempDir Path folder;

  private static Puzzle sample(String name) throws IOException {
    return KIT.read(Ran.SAMPLES.resolve(name)).puzzle();
  }

  @Test
  void locksAndFindsTheKeyAgain() throws IOException {
    Crossword open = (Crossword) sample("bright-and-early.puz");
    KIT.write(Locks.lock(open, 468).crossword(), folder.resolve("a.puz"));
    Crossword locked = KIT.read(folder.resolve("a.puz")).puzzle(Crossword.class);

    assertThat(locked.solution()).isEqualTo(Crossword.Solution.LOCKED);
    assertThat(Locks.unlock(locked).key()).hasValue(468);
    assertThat(Locks.unlock(locked, 468).crossword().grid()).isEqualTo(open.grid());
    assertThat(Locks.unlock(open).key()).isEmpty();
    assertThatThrownBy(() -> Locks.unlock(locked, 1111)).isInstanceOf(FormatException.class);
    assertThatThrownBy(() -> Locks.lock(open, 10_000)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void writesAndReadsABundleAndKeepsItIfAPuzzleIsRefused() throws IOException {
    List<Puzzle> puzzles = List.of(sample("teapot.non"), sample("toadstool.non"));
    Path file = folder.resolve("all.nonpack.gz");
    KIT.writeAll(puzzles, file);

    assertThatThrownBy(() -> KIT.writeAll(List.of(puzzles.get(0), sample("shoreline.ipuz")), file))
        .hasMessageContaining("puzzle 2");
    assertThatThrownBy(() -> KIT.writeAll(puzzles, folder.resolve("one.non")))
        .hasMessageContaining("several puzzles");
    assertThat(KIT.readPuzzles(file))
        .extracting(Puzzle::id)
        .containsExactly(puzzles.get(0).id(), puzzles.get(1).id());
    assertThat(folder.toFile().list()).containsExactly("all.nonpack.gz");
  }

  @Test
  void errorsNameTheCallersFileAndSayWhatToDo() throws IOException {
    Puzzle teapot = sample("teapot.non");
    Files.createDirectories(folder.resolve("taken.non/inner"));
    PuzzleKit empty = PuzzleKit.builder().build();

    for (String name : List.of("missing/a.non", "taken.non")) {
      assertThatThrownBy(() -> KIT.write(teapot, folder.resolve(name)))
          .hasMessageContaining(name)
          .hasMessageNotContaining(".part");
    }
    assertThatThrownBy(() -> sample("attic.zip"))
        .hasMessageContaining("archive")
        .hasMessageContaining("Batch");
    assertThatThrownBy(() -> KIT.read(folder)).hasMessageContaining("Batch");
    assertThatThrownBy(() -> empty.read(Ran.SAMPLES.resolve("teapot.non")))
        .hasMessageContaining("puzzlekit-all");
    assertThatThrownBy(() -> empty.write(teapot, folder.resolve("a.non")))
        .hasMessageContaining("puzzlekit-all");
    assertThatThrownBy(() -> empty.writer("non")).hasMessageContaining("puzzlekit-all");
  }

  @Test
  void aRefusalNamesTheSlipBehindIt() throws IOException {
    Crossword twice =
        ((Crossword) sample("bright-and-early.puz")).toBuilder().across(1, "New").build();

    assertThatThrownBy(() -> KIT.write(twice, folder.resolve("a.puz")))
        .hasMessageContaining("1 Across has more than one clue");
    assertThatThrownBy(() -> KIT.writeAll(List.of(twice), folder.resolve("a.zip")))
        .hasMessageContaining("Batch");
  }

  @Test
  void aHashIsFlaggedInAGridWithoutBlocks() {
    Grid hashed = Grid.of("AB", "CD").with(0, 0, cell -> cell.withAnswer("#"));

    assertThat(Crossword.builder(hashed).build().flaws())
        .extracting(Flaw::code)
        .containsExactly("bad-value");
    assertThat(Crossword.builder(hashed.with(1, 1, cell -> Cell.BLOCK)).build().flaws()).isEmpty();
  }

  @Test
  void aClueThatNoReaderWouldTakeIsNotWrittenSilently() throws IOException {
    Nonogram absurd =
        Nonogram.builder(List.of(Block.line(3000, 1)), List.of(Block.line(1))).build();

    for (String format : List.of("non", "olsak", "cwd")) {
      assertThat(KIT.encode(absurd, KIT.writer(format)).diagnostics())
          .as(format)
          .extracting(Diagnostic::code)
          .contains("limit");
    }
  }
}
