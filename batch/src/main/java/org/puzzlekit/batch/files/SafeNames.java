package org.puzzlekit.batch.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Makes a path from an archive one that stays inside the output and is legal on every system. */
public final class SafeNames {
  // Leaves room for a suffix and an extension within the usual 255 bytes.
  private static final int MAX_SEGMENT_BYTES = 200;
  private static final int MAX_SEGMENTS = 64;
  private static final Pattern DEVICE =
      Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
  private static final Splitter SEGMENTS = Splitter.on(CharMatcher.anyOf("/\\")).omitEmptyStrings();

  private SafeNames() {}

  public static String path(String path) {
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : SEGMENTS.split(path)) {
      if (!segment.equals(".") && !segment.equals("..")) {
        kept.add(segment(segment));
      }
      if (kept.size() > MAX_SEGMENTS) {
        kept.removeFirst();
      }
    }
    return kept.isEmpty() ? "_" : String.join("/", kept);
  }

  public static String segment(String name) {
    char[] chars = new String(shorten(name).getBytes(UTF_8), UTF_8).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      boolean trailing = i == chars.length - 1 && (chars[i] == '.' || chars[i] == ' ');
      if (trailing || Character.isISOControl(chars[i]) || "<>:\"/\\|?*".indexOf(chars[i]) >= 0) {
        chars[i] = '_';
      }
    }
    String safe = new String(chars);
    return safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe;
  }

  /** Cuts from the middle, so that the extension survives. */
  private static String shorten(String name) {
    if (name.length() <= MAX_SEGMENT_BYTES / 3
        || name.getBytes(UTF_8).length <= MAX_SEGMENT_BYTES) {
      return name;
    }
    int kept = MAX_SEGMENT_BYTES / 6;
    return name.substring(0, kept) + "~" + name.substring(name.length() - kept);
  }

  /** Whether a path has a part that version control or macOS leaves beside the real files. */
  public static boolean isClutter(String path) {
    for (String segment : SEGMENTS.split(path)) {
      if (isClutterName(segment)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isClutterName(String name) {
    return name.startsWith("._") || name.equals("__MACOSX") || name.equals(".git");
  }
}
