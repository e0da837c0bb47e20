package org.puzzlekit.batch.output.policy;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.input.FileWalker;
import org.puzzlekit.batch.input.Input;
import org.puzzlekit.batch.input.InputSettings;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.WalkFilter;
import org.puzzlekit.batch.work.CopyIndex;
import org.puzzlekit.batch.work.Fingerprint;

/** What a file holds that may be replaced or passed over, found by reading it as an input. */
final class StoredPuzzles {
  private record Stored(String name, Fingerprint fingerprint) {}

  private final CopyIndex<Stored> copies = new CopyIndex<>();
  private final PuzzleKit kit;
  private @Nullable String unread;
  private boolean damaged;
  private boolean hasPixelArt;

  private StoredPuzzles(PuzzleKit kit) {
    this.kit = kit;
  }

  static StoredPuzzles of(Path file, OutputSettings settings) {
    StoredPuzzles stored = new StoredPuzzles(settings.kit());
    if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      Input input = new Input(FileNames.nameOf(file), file, null);
      read(input, settings.kit(), null, stored::add);
      if (settings.from() != null) {
        read(input, settings.kit(), settings.from(), stored::addForced);
      }
    }
    return stored;
  }

  /** The name helps to tell the format. */
  static StoredPuzzles of(ByteSource content, Path name, PuzzleKit kit) throws IOException {
    StoredPuzzles stored = new StoredPuzzles(kit);
    try (InputStream in = content.openStream()) {
      read(new Input(FileNames.nameOf(name), null, in), kit, null, stored::add);
    }
    return stored;
  }

  /** Starts with nothing, for puzzles that are added one by one. */
  static StoredPuzzles none(PuzzleKit kit) {
    return new StoredPuzzles(kit);
  }

  private static void read(
      Input input, PuzzleKit kit, @Nullable ReadableFormat from, Consumer<Piece> next) {
    new FileWalker(new InputSettings(kit, List.of(input), from, false, null), WalkFilter.NONE, next)
        .walk();
  }

  /** What the batch would read as a puzzle is one, whatever it looks like. */
  private void addForced(Piece piece) {
    if (piece instanceof Piece.Unparsed unparsed) {
      unparsed.parser().get().stream()
          .filter(reading -> !reading.isFailed())
          .forEach(reading -> add(piece.source().label(), reading));
    }
  }

  private void add(Piece piece) {
    String source = piece.source().label();
    if (piece instanceof Piece.Unparsed unparsed) {
      List<Reading> readings = unparsed.parser().get();
      boolean inBundle = unparsed.inBundle() || readings.size() > 1;
      for (Reading reading : readings) {
        // An earlier picture of a puzzle is no puzzle, though it may pass for pixel art.
        if (reading.format().info().isRendering()) {
          hasPixelArt |= !reading.isFailed();
        } else {
          add(inBundle ? source + "#" + reading.index() : source, reading);
        }
      }
    } else if (piece instanceof Piece.Finding finding) {
      Diagnostic cause = finding.diagnostic();
      damaged |= cause.severity() != Severity.NOTE && !cause.code().equals("not-a-puzzle");
      noteUnread(cause.describe(source));
    } else {
      noteUnread(((Piece.Unread) piece).what());
    }
  }

  void add(String name, Reading reading) {
    try {
      Fingerprint fingerprint = new Fingerprint(reading.puzzle(), reading.diagnostics(), kit);
      copies.add(fingerprint, new Stored(name, fingerprint));
      reading.omission().ifPresent(omission -> noteUnread(omission.describe(name)));
    } catch (FormatException e) {
      damaged = true;
      noteUnread(e.diagnostic().describe(name));
    } catch (Throwable fault) {
      damaged = true;
      noteUnread(name + ": " + IoErrors.name(fault));
    }
  }

  private void noteUnread(String what) {
    unread = unread == null ? what : unread;
  }

  boolean hasPuzzles() {
    return copies.all().findAny().isPresent();
  }

  boolean hasPixelArt() {
    return hasPixelArt;
  }

  /** Whether there are puzzles, or something damaged that may be one. */
  boolean mayHavePuzzles() {
    return damaged || hasPuzzles();
  }

  /** Whether one of the puzzles has all that this one has. */
  boolean holds(Fingerprint puzzle) {
    return copies.near(puzzle).anyMatch(stored -> stored.fingerprint.covers(puzzle));
  }

  /** As {@link #holds}, and with the same titles and credits. */
  boolean holdsExactly(Fingerprint puzzle) {
    return copies
        .near(puzzle)
        .anyMatch(
            stored ->
                stored.fingerprint.covers(puzzle)
                    && puzzle.partsNotIn(stored.fingerprint).isEmpty());
  }

  /** The first thing that could not be read; empty if all was. */
  Optional<String> unread() {
    return Optional.ofNullable(unread);
  }

  /** The name of the first puzzle that is not held elsewhere. */
  Optional<String> firstNotIn(Predicate<Fingerprint> isHeld) {
    return copies
        .all()
        .filter(stored -> !isHeld.test(stored.fingerprint))
        .map(Stored::name)
        .findFirst();
  }
}
