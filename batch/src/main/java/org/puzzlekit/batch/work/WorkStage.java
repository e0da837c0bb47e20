package org.puzzlekit.batch.work;

import com.google.common.base.Suppliers;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.batch.select.Condition;
import org.puzzlekit.model.Puzzle;

/** Parses a piece of input, and filters, transforms and encodes its puzzles. Thread-safe. */
public final class WorkStage {
  private final WorkSettings settings;
  private final Picker picker;
  private final @Nullable Encoder encoder;
  private final Predicate<Puzzle> passedOver;
  private final boolean transformsAhead;
  private final Map<HashCode, Long> firstPositionOfId = new ConcurrentHashMap<>();

  /**
   * Puzzles that are passed over give no item.
   *
   * @param transformsAhead whether the first copy of a puzzle is transformed before it is known to
   *     be kept
   */
  public WorkStage(
      WorkSettings settings, KeyUse keys, Predicate<Puzzle> passedOver, boolean transformsAhead) {
    this.settings = settings;
    this.picker = new Picker(settings, keys);
    this.encoder =
        settings.targets() == null ? null : new Encoder(settings.targets(), settings, keys);
    this.transformsAhead = transformsAhead;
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

  private List<Item> parse(Piece.Unparsed piece, long position) throws IOException {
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
    HashCode digest =
        settings.dedupe() && piece.bytes() != null ? piece.bytes().hash(Hashing.sha256()) : null;
    for (Reading reading : readings) {
      Item item = new Item(piece.source(), inBundle);
      item.sourceDigest = digest == null ? null : digest + "#" + reading.index();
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
    List<Condition> waiting = item.isOk() ? picker.pick(item, reading.puzzle()) : List.of();
    if (!item.isOk()) {
      return;
    }
    if (!settings.dedupe() || settings.steps().isEmpty()) {
      finish(item, reading, waiting);
      return;
    }
    // Only the output stage knows what is a duplicate, but a likely one is not transformed ahead.
    item.fingerprint =
        new Fingerprint(reading.puzzle(), reading.diagnostics(), settings.kit(), item.sourceDigest);
    Item changed = new Item(item.source, item.inBundle);
    changed.matches = item.matches;
    changed.sourceDigest = item.sourceDigest;
    item.transformed =
        Suppliers.memoize(() -> attempt(changed, () -> finish(changed, reading, waiting)));
    if (transformsAhead
        && firstPositionOfId.merge(item.fingerprint.id(), position, Math::min) == position) {
      item.ranOutOfMemory = item.transformed.get().ranOutOfMemory;
    }
  }

  private void finish(Item item, Reading reading, List<Condition> waiting) throws IOException {
    Reading current = reading;
    if (!settings.steps().isEmpty()) {
      item.take(reading);
      for (PuzzleStep step : settings.steps()) {
        current = step.apply(current, item);
      }
      take(item, current);
      waiting.forEach(condition -> picker.test(condition, item));
    }
    if (item.isOk() && settings.edit() != null) {
      current = settings.edit().apply(current);
      take(item, current);
    }
    if (!item.isOk()) {
      return;
    }
    if (settings.dedupe()) {
      item.fingerprint =
          new Fingerprint(
              current.puzzle(), current.diagnostics(), settings.kit(), item.sourceDigest);
    }
    if (encoder != null) {
      encoder.encode(item, reading, current);
    }
    item.checkedIf(settings.strict() && item.isOk());
  }

  private boolean take(Item item, Reading reading) throws FormatException {
    item.take(reading);
    if (item.isOk()) {
      PluginFaults.provoke(reading.puzzle(), settings.needsIds());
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
