package org.puzzlekit.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of the two SPDX id lists that ship as resources. */
final class SpdxList {
  static final SpdxList LICENSES = new SpdxList("spdx-licenses.txt", "licence");
  static final SpdxList EXCEPTIONS = new SpdxList("spdx-exceptions.txt", "exception");

  private static final Pattern USER_DEFINED =
      Pattern.compile("(?i)(DocumentRef-[^:]+:)?(License|Addition)Ref-.+");

  private final String noun;
  private final Map<String, String> byLowerCase = new LinkedHashMap<>();
  private final Set<String> deprecated = new HashSet<>();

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
    String message = id + " is not an SPDX " + noun + " id; the nearest is " + nearest(id);
    return Optional.of(Flaw.of("unknown-license", message, "license"));
  }

  private String nearest(String id) {
    String wanted = comparable(id);
    String best = "";
    int bestCost = Integer.MAX_VALUE;
    for (String known : byLowerCase.values()) {
      String candidate = comparable(known);
      // A missing version ("Apache") is likelier than several typing errors.
      int cost = candidate.startsWith(wanted) ? 3 : Integer.MAX_VALUE;
      cost = Math.min(cost, 2 * editDistance(wanted, candidate));
      if (cost < bestCost) {
        best = known;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Reduces an id so that "GPLv3" and "GPL-3.0-only" look alike. */
  private static String comparable(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("-only$|\\.0|v(?=\\d)|[-.]", "");
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
