package org.puzzlekit.batch.output;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Hands out names in an output tree that differ even where letter case does not count. */
final class OutputNames {
  private final Set<String> files = new HashSet<>();
  private final Set<String> folderKeys = new HashSet<>();
  private final Map<String, String> folders = new HashMap<>(Map.of("", ""));
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** The first free name out of STEM.EXT, STEM-2.EXT and so on that is acceptable. */
  String claim(String folder, String stem, String extension, Predicate<String> acceptable) {
    String base = folder(folder) + stem;
    String name = base + "." + extension;
    String wanted = key(name);
    String key = wanted;
    while (files.contains(key) || folderKeys.contains(key) || !acceptable.test(name)) {
      name = base + "-" + (lastSuffix.merge(wanted, 1, Integer::sum) + 1) + "." + extension;
      key = key(name);
    }
    files.add(key);
    return name;
  }

  void release(String name) {
    files.remove(key(name));
  }

  /** The folder, with a suffix on any part whose name a file has taken. */
  private String folder(String wanted) {
    String known = folders.get(wanted);
    if (known == null) {
      int lastPart = wanted.lastIndexOf('/', wanted.length() - 2) + 1;
      String base =
          folder(wanted.substring(0, lastPart)) + wanted.substring(lastPart, wanted.length() - 1);
      String name = base;
      for (int suffix = 2; files.contains(key(name)); suffix++) {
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
