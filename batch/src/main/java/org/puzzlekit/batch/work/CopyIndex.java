package org.puzzlekit.batch.work;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.hash.HashCode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the copies of a puzzle that are worth comparing with another. Thousands of grids can share
 * their clues, and with them an id, so beyond the first few of an id they are found by their
 * answers.
 *
 * @param <T> what is remembered of a copy
 */
public final class CopyIndex<T> {
  private static final int ALWAYS_COMPARED = 16;

  private final ListMultimap<HashCode, T> first =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
  private final ListMultimap<List<Object>, T> further =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  public void add(Fingerprint fingerprint, T copy) {
    List<T> known = first.get(fingerprint.id());
    (known.size() < ALWAYS_COMPARED
            ? known
            : further.get(List.of(fingerprint.id(), fingerprint.answersKey())))
        .add(copy);
  }

  /** The first copies of its id, and all those with its answers or with none. */
  public Stream<T> near(Fingerprint fingerprint) {
    return listsFor(fingerprint).flatMap(List::stream);
  }

  /** Removes some of the copies that are {@link #near}, and returns whether there were any. */
  public boolean removeIf(Fingerprint fingerprint, Predicate<T> unwanted) {
    boolean removed = false;
    for (List<T> copies : listsFor(fingerprint).toList()) {
      removed |= copies.removeIf(unwanted);
    }
    return removed;
  }

  public Stream<T> all() {
    return Stream.concat(first.values().stream(), further.values().stream());
  }

  private Stream<List<T>> listsFor(Fingerprint fingerprint) {
    Stream<Object> keys =
        further.isEmpty()
            ? Stream.empty()
            : Stream.<Object>of(fingerprint.answersKey(), List.of()).distinct();
    return Stream.concat(
        Stream.of(first.get(fingerprint.id())),
        keys.map(key -> further.get(List.of(fingerprint.id(), key))));
  }
}
