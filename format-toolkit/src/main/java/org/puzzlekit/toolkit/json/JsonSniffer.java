package org.puzzlekit.toolkit.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.text.TitleLines;

/** Finds a document's top-level keys for a format's detector, without loading a parser. */
public final class JsonSniffer {
  private static final int VALUE_START = 400;

  private JsonSniffer() {}

  /**
   * Each key of the top-level object that the probe shows, with the start of its value as written.
   * It is empty if the file does not start like an object. Nested keys are left out, so that JSON
   * which merely embeds a puzzle is not taken for one.
   */
  public static Map<String, String> topLevel(Probe probe) {
    String text = probe.text();
    int start = TitleLines.skip(text, JsonText::startsValue);
    if (start < 0 || (start > 0 && !probe.isNamedDirectly() && !probe.extension().equals("json"))) {
      return Map.of();
    }
    Matcher wrapper = JsonText.WRAPPER.matcher(text).region(start, text.length());
    start = wrapper.lookingAt() ? wrapper.end() : start;
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    return text.startsWith("{", start) ? members(text, start) : Map.of();
  }

  /**
   * Whether the top-level object has all these keys. It is quick for a file that lacks the first.
   */
  public static boolean hasTopLevel(Probe probe, String first, String... others) {
    if (!probe.text().contains('"' + first + '"')) {
      return false;
    }
    Set<String> keys = topLevel(probe).keySet();
    return keys.contains(first) && keys.containsAll(List.of(others));
  }

  private static Map<String, String> members(String text, int start) {
    Map<String, String> members = new HashMap<>();
    String key = null;
    int stringStart = 0;
    int stringEnd = 0;
    int valueStart = 0;
    int depth = 0;
    for (int i = start; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : 0;
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      if (c == '"') {
        stringStart = i + 1;
        stringEnd = endOfString(text, stringStart);
        i = Math.min(stringEnd, text.length() - 1);
      } else if (c == ':' && depth == 1) {
        key = text.substring(stringStart, stringEnd);
        valueStart = i + 1;
      } else if (key != null && (depth == 0 || (c == ',' && depth == 1) || i == text.length())) {
        members.put(key, text.substring(valueStart, Math.min(i, valueStart + VALUE_START)).strip());
        key = null;
      }
    }
    return members;
  }

  private static int endOfString(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end, text.length());
  }
}
