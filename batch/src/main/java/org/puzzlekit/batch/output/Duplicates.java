package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.HashCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/** Remembers the puzzles that were kept, by id, and drops the copies that add nothing needed. */
final class Duplicates {
  private record Kept(String source, long index, Fingerprint fingerprint, @Nullable Kept earlier) {
    String name() {
      return index == 0 ? source : source + "#" + index;
    }
  }

  private final Map<HashCode, Kept> byId = new HashMap<>();

  /** Skips the item if a kept puzzle can stand for it, with a loss for all that only it has. */
  boolean drop(Item item, Fingerprint copy, boolean strict) {
    Kept best = null;
    List<Fingerprint.Part> lost = List.of();
    for (Kept kept = byId.get(copy.id()); kept != null; kept = kept.earlier) {
      if (reasonToKeepBoth(copy, kept) == null) {
        List<Fingerprint.Part> missing = copy.partsNotIn(kept.fingerprint);
        if (best == null || missing.size() <= lost.size()) {
          best = kept;
          lost = missing;
        }
      }
    }
    if (best == null) {
      return false;
    }
    item.redundant = lost.isEmpty();
    // Locked answers are most likely those of the kept copy, but not surely enough to erase them.
    lost = lost.stream().filter(part -> !(part.answers() && copy.hidesAnswers())).toList();
    for (Fingerprint.Part part : lost) {
      String verb = best.fingerprint.has(part) ? " differs in " : " lacks ";
      String message = "the copy that is kept" + verb + part.description() + ": " + best.name();
      item.diagnostics.add(Diagnostic.of(Severity.LOSS, part.code(), message));
    }
    if (item.checkedIf(strict && !lost.isEmpty()).isOk()) {
      item.skip("duplicate", "a duplicate of " + best.name());
    }
    return true;
  }

  /** Says why an item that was not dropped is kept beside another of its id. */
  void remark(Item item, Fingerprint copy) {
    Diagnostic gravest = null;
    for (Kept kept = byId.get(copy.id()); kept != null; kept = kept.earlier) {
      Diagnostic reason = requireNonNull(reasonToKeepBoth(copy, kept));
      if (gravest == null || reason.severity().compareTo(gravest.severity()) >= 0) {
        gravest = reason;
      }
    }
    if (gravest != null) {
      item.diagnostics.add(gravest);
    }
  }

  void keep(Item item, Fingerprint copy) {
    long index = item.inBundle ? item.index : 0;
    byId.compute(copy.id(), (id, earlier) -> new Kept(item.source.label(), index, copy, earlier));
  }

  private static @Nullable Diagnostic reasonToKeepBoth(Fingerprint copy, Kept kept) {
    if (copy.contradicts(kept.fingerprint)) {
      return Diagnostic.of(Severity.WARNING, "answers-differ", both(kept, " but other answers"));
    } else if (copy.addsAnswersTo(kept.fingerprint)) {
      return Diagnostic.of(
          Severity.NOTE, "answers-differ", both(kept, ", which lacks the answers"));
    } else if (kept.fingerprint.isDamaged() && !copy.isDamaged()) {
      return Diagnostic.of(Severity.NOTE, "sound-copy", both(kept, ", which is damaged"));
    }
    return null;
  }

  private static String both(Kept kept, String difference) {
    return "it has the id of " + kept.name() + difference + ", so both are kept";
  }
}
