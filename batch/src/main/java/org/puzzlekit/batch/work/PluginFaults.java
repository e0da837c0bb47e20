package org.puzzlekit.batch.work;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.model.Puzzle;
import org.slf4j.LoggerFactory;

/**
 * Deals with the plugin code that runs outside any call to the plugin: the methods of its own kind
 * of puzzle, and of its attachments.
 */
public final class PluginFaults {
  private PluginFaults() {}

  /** Calls what records and listeners will ask of a puzzle, while a fault can still fail it. */
  static void provoke(Puzzle puzzle, boolean needsId) {
    // The model is part of the API, and its own methods do not fail.
    boolean ofTheModel =
        puzzle.getClass().getName().startsWith(Puzzle.class.getPackageName() + ".");
    if (needsId || !ofTheModel) {
      // Ids are cached, so this also moves their cost off the ordered thread.
      requireNonNull(puzzle.id());
      puzzle.attachments().forEach(attachment -> provoke(attachment.facts(puzzle)));
    }
    if (!ofTheModel) {
      provoke(Map.of("kind", puzzle.kind(), "width", puzzle.width(), "height", puzzle.height()));
      provoke(puzzle.facts());
      requireNonNull(puzzle.metadata());
      requireNonNull(puzzle.answersDigest());
    }
  }

  private static void provoke(Map<String, Object> facts) {
    facts.forEach((key, value) -> provoke(List.of(key, value)));
  }

  private static void provoke(Object value) {
    if (value instanceof List<?> list) {
      list.forEach(PluginFaults::provoke);
    } else {
      requireNonNull(value.toString());
    }
  }

  /** Fails an item for something unchecked that was thrown while working on it. */
  public static Item fail(Item item, Throwable fault) {
    LoggerFactory.getLogger(PluginFaults.class)
        .debug("cannot process {}", item.source.label(), fault);
    item.puzzle = null;
    item.output = null;
    if (fault instanceof OutOfMemoryError) {
      return item.fail("out-of-memory", "there was not enough memory for this puzzle");
    }
    String plugin = item.format == null ? "a plugin" : "the " + item.format + " plugin";
    return item.fail(
        "plugin-error", "a puzzle from " + plugin + " failed: " + IoErrors.name(fault));
  }
}
