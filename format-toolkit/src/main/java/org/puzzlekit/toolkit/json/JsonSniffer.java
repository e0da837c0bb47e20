package org.puzzlekit.toolkit.json;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.text.TitleLines;

/** Finds a document's top-level keys for a format's detector, without loading a parser. */
public final class JsonSniffer {
  private static final int VALUE_START = 400;

  private static final Function<Probe, Map<String, String>> SCAN = JsonSniffer::scan;

  private JsonSniffer() {}

  /**
   * Each key of the top-level object that the probe shows, with the start of its value as written.
   * It is empty if the file does not start like an object. Nested keys are left out, so that JSON
   * which merely embeds a puzzle is not taken for one.
   */
  public static Map<String, String> topLevel(Probe probe) {
    return probe.shared(SCAN);
  }

  private static Map<String, String> scan(Probe probe) {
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
    return text.startsWith("{", start)
        ? Collections.unmodifiableMap(members(text, start))
        : Map.of();
  }

  /** Whether the top-level object has all these keys. */
  public static boolean hasTopLevel(Probe probe, String first, String... others) {

    Set<String> keys = topLevel(probe).keySet();
    return keys.contains(first) && keys.containsAll(List.of(others));
  }

  private static Map<String, String> members(String text, int start) {
    char[] chars = text.toCharArray();
    Map<String, String> members = new HashMap<>();
    String key = null;
    int stringStart = 0;
    int stringEnd = 0;
    int valueStart = 0;
    int depth = 0;
    for (int i = start; i < chars.length; i++) {
      char c = chars[i];
      if (c == '"') {
        stringStart = i + 1;
        stringEnd = endOfString(chars, stringStart);
        i = stringEnd;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == ':' && depth == 1) {
        key = text.substring(stringStart, stringEnd);
        valueStart = i + 1;
      } else if (((c == '}' || c == ']') ? --depth == 0 : (c == ',' && depth == 1))
          && key != null) {
        members.put(key, valueAt(text, valueStart, i));
        key = null;
      }
    }
    if (key != null) {
      members.put(key, valueAt(text, valueStart, chars.length));
    }
    return members;
  }

  private static String valueAt(String text, int start, int end) {
    return text.substring(start, Math.min(end, start + VALUE_START)).strip();
  }

  private static int endOfString(char[] chars, int start) {
    int end = start;
    while (end < chars.length && chars[end] != '"') {
      end += chars[end] == '\\' ? 2 : 1;
    }
    return Math.min(end, chars.length);
  }
}
