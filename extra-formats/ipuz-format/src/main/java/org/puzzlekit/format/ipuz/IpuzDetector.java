package org.puzzlekit.format.ipuz;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.api.Confidence;

/**
 * Looks at top-level keys only, so that JSON which merely mentions or embeds ipuz is left alone.
 */
final class IpuzDetector {
  static final String WRAPPER = "ipuz(";

  private IpuzDetector() {}

  static Confidence detect(String start) {
    String text = start.stripLeading();
    boolean wrapped = text.startsWith(WRAPPER);
    if (wrapped) {
      text = text.substring(WRAPPER.length()).stripLeading();
    }
    if (!text.startsWith("{")) {
      return Confidence.NONE;
    }
    Set<String> keys = new HashSet<>();
    String key = "";
    String lastString = "";
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        int end = endOfString(text, i + 1);
        lastString = text.substring(i + 1, end);
        if ((key.equals("kind") || key.equals("version")) && lastString.contains("ipuz.org")) {
          return Confidence.CERTAIN;
        }
        i = end;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        depth--;
      } else if (c == ':' && depth == 1) {
        key = lastString;
        keys.add(key);
      }
    }
    if (wrapped || keys.containsAll(List.of("dimensions", "puzzle", "clues"))) {
      return Confidence.LIKELY;
    }
    return keys.containsAll(List.of("dimensions", "puzzle"))
        ? Confidence.POSSIBLE
        : Confidence.NONE;
  }

  private static int endOfString(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end, text.length());
  }
}
