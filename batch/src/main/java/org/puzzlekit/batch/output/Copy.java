package org.puzzlekit.batch.output;

import java.util.Optional;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/** One copy of a puzzle, as it is remembered to judge the others by. */
record Copy(String source, long index, Fingerprint fingerprint) {
  static Copy of(Item item, Fingerprint fingerprint) {
    return new Copy(item.source.label(), item.inBundle ? item.index : 0, fingerprint);
  }

  String name() {
    return index == 0 ? source : source + "#" + index;
  }

  boolean canStandFor(Fingerprint other) {
    return !other.contradicts(fingerprint)
        && !other.addsAnswersTo(fingerprint)
        && !(fingerprint.isDamaged() && !other.isDamaged());
  }

  /** Why another copy is kept beside this one, if that says anything about the other. */
  Optional<Diagnostic> reasonToKeepBoth(Fingerprint other) {
    if (other.contradicts(fingerprint)) {
      return Optional.of(
          Diagnostic.of(Severity.WARNING, "answers-differ", both(" but other answers")));
    } else if (other.addsAnswersTo(fingerprint)) {
      return Optional.of(
          Diagnostic.of(Severity.NOTE, "answers-differ", both(", which lacks the answers")));
    } else if (!canStandFor(other)) {
      return Optional.of(Diagnostic.of(Severity.NOTE, "sound-copy", both(", which is damaged")));
    }
    return Optional.empty();
  }

  private String both(String difference) {
    return "it has the id of " + name() + difference + ", so both are kept";
  }
}
