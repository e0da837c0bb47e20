package org.puzzlekit.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One of the two SPDX id lists that ship as resources. */
final class SpdxList {
  static final SpdxList LICENSES = new SpdxList("spdx-licenses.txt", "licence");
  static final SpdxList EXCEPTIONS = new SpdxList("spdx-exceptions.txt", "exception");

  private static final Pattern USER_DEFINED =
      Pattern.compile("(?i)(DocumentRef-[^:]+:)?(License|Addition)Ref-.+");

  private static final int MOST_REMEMBERED = 256;
  private static final int LONGEST_COMPARED = 100;

  private final String noun;
  private final Map<String, String> byLowerCase = new LinkedHashMap<>();
  private final Set<String> deprecated = new HashSet<>();
  private final Supplier<Map<String, String>> comparables =
      Suppliers.memoize(() -> Maps.toMap(byLowerCase.values(), SpdxList::comparable));
  // A whole collection tends to have the same slip.
  private final Map<String, String> nearestById = new ConcurrentHashMap<>();

  private SpdxList(String resource, String noun) {
    this.noun = noun;
    try {
      URL url = requireNonNull(SpdxList.class.getResource(resource), resource);
      for (String line : Resources.readLines(url, UTF_8)) {
        if (!line.startsWith("#")) {
          String id = line.replace(" deprecated", "");
          byLowerCase.put(id.toLowerCase(Locale.ROOT), id);
          if (!id.equals(line)) {
            deprecated.add(id);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The list's spelling of an id, or the id as given if it is not listed. */
  String spelling(String id) {
    return byLowerCase.getOrDefault(id.toLowerCase(Locale.ROOT), id);
  }

  boolean contains(String id) {
    return byLowerCase.containsKey(id.toLowerCase(Locale.ROOT));
  }

  Optional<Flaw> check(String id) {
    if (deprecated.contains(id)) {
      String message = id + " is a deprecated SPDX " + noun + " id";
      return Optional.of(Flaw.harmless("deprecated-license", message, "license"));
    }
    if (contains(id) || USER_DEFINED.matcher(id).matches()) {
      return Optional.empty();
    }
    String message = id + " is not an SPDX " + noun + " id; the nearest is " + remembered(id);
    return Optional.of(Flaw.of("unknown-license", message, "license"));
  }

  private String remembered(String id) {
    if (nearestById.size() > MOST_REMEMBERED) {
      nearestById.clear();
    }
    return nearestById.computeIfAbsent(Ascii.truncate(id, LONGEST_COMPARED, ""), this::nearest);
  }

  private String nearest(String id) {
    String wanted = comparable(id);
    char[] letters = wanted.toCharArray();
    String best = "";
    int bestCost = Integer.MAX_VALUE;
    int bestLength = 0;
    for (Map.Entry<String, String> known : comparables.get().entrySet()) {
      String candidate = known.getValue();
      // A missing version ("Apache") is likelier than several typing errors, and the latest is
      // likeliest.
      boolean completes = candidate.startsWith(wanted) && !candidate.equals(wanted);
      int cost =
          Math.min(
              completes ? 3 : Integer.MAX_VALUE,
              2 * editDistance(letters, candidate, bestCost / 2));
      if (cost < bestCost || (completes && cost == bestCost && candidate.length() <= bestLength)) {
        best = known.getKey();
        bestCost = cost;
        bestLength = candidate.length();
      }
    }
    return best;
  }

  /** Reduces an id so that "GPLv3" and "GPL-3.0-only" look alike. */
  private static String comparable(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("-only$|\\.0|v(?=\\d)|[-.]", "");
  }

  /** Exact up to the bound; beyond it, some greater number. */
  private static int editDistance(char[] from, String to, int bound) {
    if (Math.abs(from.length - to.length()) > bound) {
      return bound + 1;
    }
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (char letter : from) {
      int diagonal = row[0]++;
      int least = row[0];
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (letter == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
        least = Math.min(least, row[j]);
      }
      if (least > bound) {
        return least;
      }
    }
    return row[to.length()];
  }
}
