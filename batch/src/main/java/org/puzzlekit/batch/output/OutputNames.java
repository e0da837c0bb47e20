package org.puzzlekit.batch.output;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Hands out names in an output tree that differ even where letter case does not count. */
final class OutputNames {
  /** The suffixes that have been offered for one name. */
  private static final class Suffixes {
    final List<Integer> unclaimed = new ArrayList<>();
    int next = 2;
  }

  private final Set<String> claimed = new HashSet<>();
  private final Map<String, String> sharedByKey = new HashMap<>();
  private final Set<String> folderKeys = new HashSet<>();
  private final Map<String, String> folders = new HashMap<>(Map.of("", ""));
  private final Map<String, Suffixes> suffixes = new HashMap<>();

  /** The first that is free and acceptable out of STEM.EXT, STEM-2.EXT and so on. */
  String find(WantedName wanted, Predicate<String> acceptable) {
    String base = folder(wanted.folder()) + wanted.stem();
    String plain = base + "." + wanted.extension();
    if (isFree(plain) && acceptable.test(plain)) {
      return plain;
    }
    // Remembering them keeps many puzzles of one name from trying every suffix again.
    Suffixes offered = suffixes.computeIfAbsent(key(plain), key -> new Suffixes());
    for (int i = 0; ; ) {
      if (i == offered.unclaimed.size()) {
        offered.unclaimed.add(offered.next++);
      }
      String name = base + "-" + offered.unclaimed.get(i) + "." + wanted.extension();
      if (claimed.contains(key(name))) {
        offered.unclaimed.remove(i);
      } else if (isFree(name) && acceptable.test(name)) {
        return name;
      } else {
        i++;
      }
    }
  }

  /** Takes a name for good. */
  void claim(String name) {
    claimed.add(key(name));
  }

  /** Takes a name, but offers it again in exactly this spelling. */
  void share(String name) {
    sharedByKey.put(key(name), name);
  }

  private boolean isFree(String name) {
    String key = key(name);
    return !claimed.contains(key)
        && !folderKeys.contains(key)
        && sharedByKey.getOrDefault(key, name).equals(name);
  }

  /** The folder, with a suffix on any part whose name a file has taken. */
  private String folder(String wanted) {
    String known = folders.get(wanted);
    if (known == null) {
      int lastPart = wanted.lastIndexOf('/', wanted.length() - 2) + 1;
      String base =
          folder(wanted.substring(0, lastPart)) + wanted.substring(lastPart, wanted.length() - 1);
      String name = base;
      for (int suffix = 2;
          claimed.contains(key(name)) || sharedByKey.containsKey(key(name));
          suffix++) {
        name = base + "-" + suffix;
      }
      folderKeys.add(key(name));
      known = name + "/";
      folders.put(wanted, known);
    }
    return known;
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
