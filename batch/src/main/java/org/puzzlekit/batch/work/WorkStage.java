package org.puzzlekit.batch.work;

import com.google.common.base.Suppliers;
import com.google.common.hash.HashCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;

/** Parses a piece of input, and filters, transforms and encodes its puzzles. Thread-safe. */
public final class WorkStage {
  private final WorkSettings settings;
  private final Predicate<Puzzle> passedOver;
  private final Map<HashCode, Long> firstPositionOfId = new ConcurrentHashMap<>();

  /** Puzzles that are passed over give no item. */
  public WorkStage(WorkSettings settings, Predicate<Puzzle> passedOver) {
    this.settings = settings;
    this.passedOver = passedOver;
  }

  /** The items of the piece that has this position in the batch, in the order of its puzzles. */
  public List<Item> apply(Piece piece, long position) {
    Source source = piece.source();
    if (piece instanceof Piece.Finding finding) {
      return List.of(new Item(source).end(finding.diagnostic()).checkedIf(settings.strict()));
    } else if (piece instanceof Piece.Unread unread) {
      return List.of(Item.unread(source, unread.what()));
    }
    try {
      return parse((Piece.Unparsed) piece, position);
    } catch (Throwable fault) {
      return List.of(PluginFaults.fail(new Item(source), fault));
    }
  }

  private List<Item> parse(Piece.Unparsed piece, long position) {
    List<Reading> readings = piece.parser().get();
    boolean inBundle = piece.inBundle() || readings.size() > 1;
    // A forced format is tried on every file of a folder, but its read-me has not failed.
    if (piece.forced() && !inBundle && readings.get(0).isFailed()) {
      String format = readings.get(0).format().info().id();
      return List.of(
          new Item(piece.source()).skip("not-a-puzzle", "not a puzzle in the format " + format));
    }
    List<Diagnostic> found = readings.get(0).diagnostics();
    if (!inBundle
        && !piece.source().named()
        && readings.get(0).isFailed()
        && found.get(found.size() - 1).code().equals("not-a-puzzle")) {
      return List.of(
          new Item(piece.source()).skip("not-a-puzzle", "not a puzzle in any known format"));
    }
    List<Item> items = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      Item item = new Item(piece.source(), inBundle);
      attempt(
          item,
          () -> {
            if (!take(item, reading) || !passedOver.test(reading.puzzle())) {
              start(item, reading, position);
            } else {
              item.reported = false;
            }
          });
      if (item.reported) {
        items.add(item);
      }
    }
    return items;
  }

  private void start(Item item, Reading reading, long position) throws IOException {
    if (!item.isOk() || !isWanted(item, reading.puzzle())) {
      return;
    }
    if (!settings.dedupe() || settings.steps().isEmpty()) {
      finish(item, reading);
      return;
    }
    // Only the output stage knows what is a duplicate, but a likely one is not transformed ahead.
    item.fingerprint = new Fingerprint(reading.puzzle(), reading.diagnostics());
    Item changed = new Item(item.source, item.inBundle);
    item.transformed = Suppliers.memoize(() -> attempt(changed, () -> finish(changed, reading)));
    if (firstPositionOfId.merge(item.fingerprint.id(), position, Math::min) == position) {
      item.ranOutOfMemory = item.transformed.get().ranOutOfMemory;
    }
  }

  private void finish(Item item, Reading reading) throws IOException {
    Reading current = reading;
    if (!settings.steps().isEmpty()) {
      item.take(reading);
      for (PuzzleStep step : settings.steps()) {
        current = step.apply(current, item);
      }
      if (!take(item, current)) {
        return;
      }
    }
    Puzzle puzzle = current.puzzle();
    if (settings.dedupe()) {
      item.fingerprint = new Fingerprint(puzzle, current.diagnostics());
    }
    Targets targets = settings.targets();
    if (targets != null) {
      targets.encode(item, puzzle, current.format(), settings.kit());
      if (item.encoded != null) {
        item.unread = item.unread != null ? item.unread : notWrittenBack(current, item.encoded);
        item.lostAnswers = LostAnswers.find(reading, current, item.encoded, settings.kit());
      }
    }
    item.checkedIf(settings.strict() && item.isOk());
  }

  /** What the puzzle's own format passed over, such as comments, if it is written in that again. */
  private static @Nullable String notWrittenBack(Reading reading, Encoded encoded) {
    if (encoded.diagnostics().isEmpty() || !encoded.format().equals(reading.format())) {
      return null;
    }
    return encoded.diagnostics().stream()
        .filter(found -> found.code().equals("extras"))
        .map(Diagnostic::message)
        .findFirst()
        .orElse(null);
  }

  private boolean take(Item item, Reading reading) throws FormatException {
    item.take(reading);
    if (item.isOk()) {
      PluginFaults.provoke(reading.puzzle(), settings.needsIds());
    }
    return item.isOk();
  }

  private boolean isWanted(Item item, Puzzle puzzle) {
    List<String> kinds = settings.kinds();
    List<String> licenses = settings.licenses();
    Optional<License> license = puzzle.metadata().license();
    Optional<String> obstacle =
        settings.steps().stream()
            .flatMap(step -> step.obstacle(puzzle.kind()).stream())
            .findFirst();
    if (!kinds.isEmpty() && !kinds.contains(puzzle.kind())) {
      item.skip("other-kind", "a " + puzzle.kind() + ", not a " + String.join(" or ", kinds));
    } else if (obstacle.isPresent()) {
      item.skip("other-kind", obstacle.get());
    } else if (!licenses.isEmpty()
        && !(license.isPresent() && license.get().isUsableUnder(licenses))) {
      String terms =
          license
              .map(stated -> "its licence, " + stated + ", does not allow")
              .orElse("it states no licence that allows");
      item.skip("license-filter", terms + " use under " + String.join(" or ", licenses));
    }
    return item.isOk();
  }

  private interface Work {
    void run() throws IOException;
  }

  private static Item attempt(Item item, Work work) {
    try {
      work.run();
    } catch (IOException e) {
      item.end(FormatException.from(e).diagnostic());
    } catch (Throwable fault) {
      PluginFaults.fail(item, fault);
    }
    return item;
  }
}
