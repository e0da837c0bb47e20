package org.puzzlekit.batch.record;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Learns which of the keys that the user named no puzzle has, as they may be misspelt. Thread-safe.
 */
public final class KeyUse {
  private final Map<String, Boolean> foundByKey = new ConcurrentHashMap<>();

  /** As {@link RecordValues#get}. */
  public List<String> get(String key, RecordValues record) {
    List<String> values = record.get(key);
    if (!key.equals("diagnostics")) {
      foundByKey.merge(key, !values.isEmpty(), Boolean::logicalOr);
    }
    return values;
  }

  public List<String> neverFound() {
    return foundByKey.entrySet().stream()
        .filter(key -> !key.getValue())
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
