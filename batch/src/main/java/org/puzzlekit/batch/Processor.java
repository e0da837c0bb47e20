package org.puzzlekit.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
import org.slf4j.LoggerFactory;

/** Detects and reads one file, and filters, transforms and encodes its puzzles. Thread-safe. */
final class Processor {
  private final Settings settings;
  private final PuzzleKit kit;

  /** Stops a reader at its second puzzle. */
  private static final class IsBundle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IsBundle() {
      super(null, null, false, false);
    }
  }

  Processor(Settings settings) {
    this.settings = settings;
    this.kit = settings.kit;
  }

  /**
   * Does a small file on a worker. A bundle starts again in its turn, to spread over all workers.
   */
  Lane.Step whole(Source source, Content content) {
    Probe probe = Probe.of(source.name(), content.start, source.named());
    List<Reading> readings = new ArrayList<>(1);
    try {
      ReadableFormat format = formatOf(probe);
      if (format == null) {
        return noPuzzle(source, probe);
      }
      kit.readAll(
          content.open(),
          format,
          reading -> {
            if (!readings.isEmpty()) {
              throw new IsBundle();
            }
            readings.add(reading);
          });
      return only(source, probe, readings.get(0));
    } catch (IsBundle e) {
      return new Lane.Expansion(lane -> streamed(source, content, lane));
    } catch (FormatException e) {
      return Item.failed(source, e);
    }
  }

  /** Reads a large file or a bundle on the lane's own thread, and submits each puzzle. */
  void streamed(Source source, Content content, Lane lane) {
    Probe probe = Probe.of(source.name(), content.start, source.named());
    ReadableFormat format;
    try {
      format = formatOf(probe);
    } catch (FormatException e) {
      lane.add(Item.failed(source, e));
      return;
    }
    if (format == null) {
      IOException failure = content.failure();
      lane.add(failure == null ? noPuzzle(source, probe) : Item.failed(source, failure));
      return;
    }
    // The first puzzle waits until it is known whether it has company.
    Deque<Reading> held = new ArrayDeque<>();
    kit.readAll(
        content.open(),
        format,
        reading -> {
          held.add(reading);
          while (reading.index() > 1 && !held.isEmpty()) {
            Reading member = held.remove();
            lane.submit(weightOf(member), () -> process(source, member, true));
          }
        });
    held.forEach(
        reading ->
            lane.submit(Content.SMALL + weightOf(reading), () -> only(source, probe, reading)));
  }

  private @Nullable ReadableFormat formatOf(Probe probe) throws FormatException {
    return settings.from != null ? settings.from : kit.detect(probe, Confidence.NONE).orElse(null);
  }

  private static Item noPuzzle(Source source, Probe probe) {
    Item item = new Item(source);
    if (Container.hasExtension(probe)) {
      return item.fail(
          "unreadable",
          "the name says ."
              + probe.extension()
              + ", but the content is neither an archive nor a puzzle");
    }
    String message = "not a puzzle in any known format";
    return source.named() ? item.fail("not-a-puzzle", message) : item.skip("not-a-puzzle", message);
  }

  private Item only(Source source, Probe probe, Reading reading) {
    // A forced format is tried on every file of a folder, but its read-me has not failed.
    if (settings.from != null
        && reading.isFailed()
        && !source.named()
        && !looksLike(settings.from, probe)) {
      return new Item(source)
          .skip("not-a-puzzle", "not a puzzle in the format " + settings.from.info().id());
    }
    return process(source, reading, false);
  }

  private boolean looksLike(ReadableFormat format, Probe probe) {
    try {
      return format.info().extensions().contains(probe.extension())
          || kit.detect(probe, Confidence.NONE).equals(Optional.of(format));
    } catch (FormatException e) {
      return true;
    }
  }

  private static long weightOf(Reading reading) {
    try {
      return reading.isFailed() ? 0 : (long) reading.puzzle().width() * reading.puzzle().height();
    } catch (FormatException e) {
      throw new AssertionError("only a failed reading has no puzzle", e);
    }
  }

  private Item process(Source source, Reading reading, boolean inBundle) {
    Item item = new Item(source);
    item.inBundle = inBundle;
    try {
      if (take(item, reading) && isWanted(item, reading.puzzle())) {
        Reading current = reading;
        for (UnaryOperator<Reading> transform : settings.transforms) {
          current = transform.apply(current);
        }
        if (take(item, current)) {
          prepare(item, current.puzzle(), current.format());
        }
      }
    } catch (IOException e) {
      item.fail(FormatException.from(e).diagnostic());
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      // A plugin's own kind of puzzle runs plugin code in methods such as id().
      LoggerFactory.getLogger(Processor.class).debug("cannot process {}", source.label(), e);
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
      item.status = Status.FAILED;
      return false;
    }
    item.puzzle = reading.puzzle();
    return true;
  }

  private boolean isWanted(Item item, Puzzle puzzle) {
    Optional<License> license = puzzle.metadata().license();
    if (!settings.kinds.isEmpty() && !settings.kinds.contains(puzzle.kind())) {
      item.skip(
          "other-kind", "a " + puzzle.kind() + ", not a " + String.join(" or ", settings.kinds));
    } else if (!settings.licenses.isEmpty()
        && !(license.isPresent() && license.get().isUsableUnder(settings.licenses))) {
      String terms =
          license
              .map(stated -> "its licence, " + stated + ", does not allow")
              .orElse("it states no licence that allows");
      item.skip("license-filter", terms + " use under " + String.join(" or ", settings.licenses));
    }
    return item.status == Status.OK;
  }

  private void prepare(Item item, Puzzle puzzle, ReadableFormat own) throws IOException {
    boolean builtInKind = puzzle instanceof Crossword || puzzle instanceof Nonogram;
    if (settings.output == null || settings.report != null || settings.dedupe || !builtInKind) {
      // Ids are cached, so this moves their cost, and a plugin's faults, off the ordered thread.
      requireNonNull(puzzle.id());
    }
    if (!builtInKind) {
      requireNonNull(puzzle.facts());
      requireNonNull(puzzle.answersDigest());
    }
    if (settings.output != null) {
      WritableFormat target = targetFor(puzzle, own);
      if (target == null && settings.targets.isEmpty()) {
        item.fail("refused", own.info().id() + " cannot be written; name a format to convert to");
        return;
      } else if (target == null) {
        String listed =
            settings.targets.stream()
                .map(format -> format.info().id())
                .collect(Collectors.joining(" or "));
        item.skip("other-kind", "a " + puzzle.kind() + " cannot be written as " + listed);
        return;
      }
      item.encoded = kit.encode(puzzle, target);
      item.diagnostics.addAll(item.encoded.diagnostics());
    }
    if (settings.strict) {
      item.applyStrictness();
    }
  }

  private @Nullable WritableFormat targetFor(Puzzle puzzle, ReadableFormat own) {
    for (WritableFormat format :
        settings.targets.isEmpty() ? settings.preferred : settings.targets) {
      if (format.info().kinds().contains(puzzle.kind())) {
        return format;
      }
    }
    if (!settings.targets.isEmpty()) {
      return null;
    }
    if (!own.info().isRendering()) {
      return own instanceof WritableFormat writable ? writable : null;
    }
    // A puzzle made from a picture would be lost in another picture, so it goes where it stays
    // whole.
    for (Format format : kit.formats()) {
      FormatInfo info = format.info();
      if (format instanceof WritableFormat writable
          && !info.isRendering()
          && info.kinds().contains(puzzle.kind())
          && info.features().containsAll(puzzle.features())) {
        return writable;
      }
    }
    return null;
  }
}
