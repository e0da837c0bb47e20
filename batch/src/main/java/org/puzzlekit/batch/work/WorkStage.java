package org.puzzlekit.batch.work;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
import org.slf4j.LoggerFactory;

/** Parses a piece of input, and filters, transforms and encodes its puzzles. Thread-safe. */
public final class WorkStage {
  private final WorkSettings settings;

  public WorkStage(WorkSettings settings) {
    this.settings = settings;
  }

  /** At least one item, in the order of the puzzles. */
  public List<Item> apply(Piece piece) {
    if (piece instanceof Piece.Finding finding) {
      return List.of(new Item(piece.source()).end(finding.diagnostic()));
    }
    Piece.Unparsed unparsed = (Piece.Unparsed) piece;
    List<Reading> readings = unparsed.parser().get();
    boolean inBundle = unparsed.inBundle() || readings.size() > 1;
    // A forced format is tried on every file of a folder, but its read-me has not failed.
    if (unparsed.forced() && !inBundle && readings.get(0).isFailed()) {
      String format = readings.get(0).format().info().id();
      return List.of(
          new Item(piece.source()).skip("not-a-puzzle", "not a puzzle in the format " + format));
    }
    List<Item> items = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      items.add(process(piece.source(), reading, inBundle));
    }
    return items;
  }

  private Item process(Source source, Reading reading, boolean inBundle) {
    Item item = new Item(source);
    item.inBundle = inBundle;
    try {
      if (take(item, reading) && isWanted(item, reading.puzzle())) {
        Reading current = reading;
        for (UnaryOperator<Reading> transform : settings.transforms()) {
          current = transform.apply(current);
        }
        if (take(item, current)) {
          prepare(item, current.puzzle(), current.format());
        }
      }
    } catch (IOException e) {
      item.end(FormatException.from(e).diagnostic());
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      // A plugin's own kind of puzzle runs plugin code in methods such as id().
      LoggerFactory.getLogger(WorkStage.class).debug("cannot process {}", source.label(), e);
      item.puzzle = null;
      item.fail(
          "plugin-error",
          "a puzzle from the " + reading.format().info().id() + " plugin failed: " + e);
    }
    return item;
  }

  private static boolean take(Item item, Reading reading) throws FormatException {
    item.reading = reading;
    item.diagnostics.clear();
    item.diagnostics.addAll(reading.diagnostics());
    if (reading.isFailed()) {
      item.state = Item.State.FAILED;
      return false;
    }
    item.puzzle = reading.puzzle();
    return true;
  }

  private boolean isWanted(Item item, Puzzle puzzle) {
    Optional<License> license = puzzle.metadata().license();
    if (!settings.kinds().isEmpty() && !settings.kinds().contains(puzzle.kind())) {
      item.skip(
          "other-kind", "a " + puzzle.kind() + ", not a " + String.join(" or ", settings.kinds()));
    } else if (!settings.licenses().isEmpty()
        && !(license.isPresent() && license.get().isUsableUnder(settings.licenses()))) {
      String terms =
          license
              .map(stated -> "its licence, " + stated + ", does not allow")
              .orElse("it states no licence that allows");
      item.skip("license-filter", terms + " use under " + String.join(" or ", settings.licenses()));
    }
    return item.isOk();
  }

  private void prepare(Item item, Puzzle puzzle, ReadableFormat own) throws IOException {
    boolean builtInKind = puzzle instanceof Crossword || puzzle instanceof Nonogram;
    if (settings.needsIds() || !builtInKind) {
      // Ids are cached, so this moves their cost, and a plugin's faults, off the ordered thread.
      requireNonNull(puzzle.id());
    }
    if (!builtInKind) {
      requireNonNull(puzzle.facts());
      requireNonNull(puzzle.answersDigest());
    }
    Targets targets = settings.targets();
    if (targets != null) {
      WritableFormat target = targets.choose(puzzle, own, settings.kit());
      if (target == null) {
        targets.reject(item, puzzle, own);
        return;
      }
      item.encoded = settings.kit().encode(puzzle, target);
      item.diagnostics.addAll(item.encoded.diagnostics());
    }
    if (settings.strict()) {
      item.applyStrictness();
    }
  }
}
