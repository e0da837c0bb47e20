package org.puzzlekit.batch.output;

import java.util.List;
import org.puzzlekit.batch.work.CopyIndex;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/** Finds, in a first reading of the inputs, the copies of each puzzle that are worth keeping. */
public final class BestCopies {
  private final CopyIndex<Copy> best = new CopyIndex<>();

  /** Takes the next item in order. Of two that are equally good, the first stays. */
  public void offer(Item item) {
    Fingerprint offered = item.fingerprint;
    boolean canBeWritten =
        item.isOk() && (item.perFormat.isEmpty() || item.perFormat.stream().anyMatch(Item::isOk));
    if (offered == null || !canBeWritten) {
      return;
    }

    Copy copy = Copy.of(item, offered);
    if (best.near(offered)
        .noneMatch(
            other ->
                other.canStandFor(offered)
                    && Fingerprint.QUALITY.compare(other.fingerprint(), offered) >= 0)) {
      best.removeIf(
          offered,
          other ->
              copy.canStandFor(other.fingerprint())
                  && Fingerprint.QUALITY.compare(offered, other.fingerprint()) > 0);
      best.add(offered, copy);
    }
  }

  /** Whether the item is one of the best, which is then no longer awaited. */
  boolean arrives(Item item, Fingerprint fingerprint) {
    return best.removeIf(
        fingerprint,
        copy -> copy.name().equals(item.name()) && copy.fingerprint().isSameAs(fingerprint));
  }

  /** The best copies of an id that are still to come. */
  List<Copy> awaited(Fingerprint fingerprint) {
    return best.near(fingerprint).toList();
  }
}
