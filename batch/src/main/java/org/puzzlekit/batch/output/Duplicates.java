package org.puzzlekit.batch.output;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.work.CopyIndex;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/** Remembers the puzzles that were kept, by id, and drops the copies that add nothing needed. */
final class Duplicates {
  private final CopyIndex<Copy> kept = new CopyIndex<>();
  private final BestCopies best;
  // Copies that others have been dropped for, ahead of their turn.
  private final Map<String, Copy> owed = new LinkedHashMap<>();

  /** The best copies are kept wherever they come; if none are known, the first is kept. */
  Duplicates(BestCopies best) {
    this.best = best;
  }

  /** Skips the item if another copy can stand for it, with a loss for all that only it has. */
  boolean drop(Item item, Fingerprint copy, boolean strict) {
    if (best.arrives(item, copy)) {
      return false;
    }
    Copy closest = null;
    List<Fingerprint.Part> lost = List.of();
    for (Copy other : Iterables.concat(kept.near(copy).toList(), best.awaited(copy))) {
      if (other.canStandFor(copy)) {
        List<Fingerprint.Part> missing = copy.partsNotIn(other.fingerprint());
        if (closest == null || missing.size() < lost.size()) {
          closest = other;
          lost = missing;
        }
      }
    }
    if (closest == null) {
      return false;
    } else if (best.awaited(copy).contains(closest)) {
      owed.put(closest.name(), closest);
    }
    item.forgetEncoding();
    item.redundant = lost.isEmpty();
    // Locked answers are most likely those of the kept copy, but not surely enough to erase them.
    lost = lost.stream().filter(part -> !(part.answers() && copy.hidesAnswers())).toList();
    for (Fingerprint.Part part : lost) {
      String message =
          "the kept copy "
              + closest.fingerprint().describeShortfall(part)
              + "; the kept copy is "
              + closest.name();
      item.diagnostics.add(Diagnostic.of(Severity.LOSS, part.code(), message));
    }
    if (item.checkedIf(strict && !lost.isEmpty()).isOk()) {
      item.skip("duplicate", "a duplicate of " + closest.name());
    }
    return true;
  }

  /** Says why an item that was not dropped is kept beside another of its id. */
  void remark(Item item, Fingerprint copy) {
    kept.near(copy)
        .flatMap(other -> other.reasonToKeepBoth(copy).stream())
        .max(Comparator.comparing(Diagnostic::severity))
        .ifPresent(item.diagnostics::add);
  }

  void keep(Item item, Fingerprint copy) {
    kept.add(copy, Copy.of(item, copy));
  }

  /** Learns that an item is not in the output for a good reason, which its duplicates share. */
  void excuse(Item item) {
    owed.remove(item.name());
  }

  /**
   * The copies that others were dropped for, where the output has got nothing to stand for them.
   */
  List<String> neverKept() {
    return owed.values().stream()
        .filter(
            copy ->
                kept.near(copy.fingerprint())
                    .noneMatch(other -> other.canStandFor(copy.fingerprint())))
        .map(Copy::name)
        .toList();
  }
}
