package org.puzzlekit.batch.output;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.hash.HashCode;
import java.util.List;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/** Finds, in a first reading of the inputs, the copies of each puzzle that are worth keeping. */
public final class BestCopies {
  private final ListMultimap<HashCode, Copy> byId =
      MultimapBuilder.hashKeys().arrayListValues(1).build();

  /** Takes the next item in order. Of two that are equally good, the first stays. */
  public void offer(Item item) {
    Fingerprint offered = item.fingerprint;
    boolean canBeWritten =
        item.isOk() && (item.perFormat.isEmpty() || item.perFormat.stream().anyMatch(Item::isOk));
    if (offered == null || !canBeWritten) {
      return;
    }
    List<Copy> best = byId.get(offered.id());
    Copy copy = Copy.of(item, offered);
    if (best.stream()
        .noneMatch(
            other ->
                other.canStandFor(offered)
                    && Fingerprint.QUALITY.compare(other.fingerprint(), offered) >= 0)) {
      best.removeIf(
          other ->
              copy.canStandFor(other.fingerprint())
                  && Fingerprint.QUALITY.compare(offered, other.fingerprint()) > 0);
      best.add(copy);
    }
  }

  /** Whether the item is one of the best, which is then no longer awaited. */
  boolean arrives(Item item, Fingerprint fingerprint) {
    return byId.get(fingerprint.id())
        .removeIf(
            best -> best.name().equals(item.name()) && best.fingerprint().isSameAs(fingerprint));
  }

  /** The best copies of an id that are still to come. */
  List<Copy> awaited(HashCode id) {
    return byId.get(id);
  }
}
