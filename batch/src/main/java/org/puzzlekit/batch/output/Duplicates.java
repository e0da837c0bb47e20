package org.puzzlekit.batch.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.model.Puzzle;

/** Remembers the puzzles that were kept, by id. */
final class Duplicates {
  private record Kept(
      Source source, long index, Optional<HashCode> answers, @Nullable Kept earlier) {
    String name() {
      return index == 0 ? source.label() : source.label() + "#" + index;
    }
  }

  private final Map<HashCode, Kept> byId = new HashMap<>();

  /** Skips the item if a kept puzzle has all that it has, and remarks on one that differs. */
  void check(Item item, Puzzle puzzle) {
    Optional<HashCode> answers = puzzle.answersDigest().map(Duplicates::compact);
    Kept first = null;
    Kept same = null;
    Kept conflicting = null;
    for (Kept kept = byId.get(compact(puzzle.id())); kept != null; kept = kept.earlier) {
      first = kept;
      if (answers.isEmpty() || answers.equals(kept.answers)) {
        same = kept;
      } else if (kept.answers.isPresent()) {
        conflicting = kept;
      }
    }
    if (same != null) {
      item.skip("duplicate", "a duplicate of " + same.name());
    } else if (conflicting != null) {
      String message =
          "it has the id of " + conflicting.name() + " but other answers, so both are kept";
      item.diagnostics.add(Diagnostic.of(Severity.WARNING, "answers-differ", message));
    } else if (first != null) {
      String message =
          "it has the id of " + first.name() + ", which lacks the answers, so both are kept";
      item.diagnostics.add(Diagnostic.of(Severity.NOTE, "answers-differ", message));
    }
  }

  void keep(Item item, Puzzle puzzle) {
    long index = item.inBundle ? requireNonNull(item.reading).index() : 0;
    Optional<HashCode> answers = puzzle.answersDigest().map(Duplicates::compact);
    byId.compute(
        compact(puzzle.id()), (id, earlier) -> new Kept(item.source, index, answers, earlier));
  }

  private static HashCode compact(String digest) {
    return Hashing.sha256().hashString(digest, UTF_8);
  }
}
