package org.puzzlekit.testkit;

import java.util.BitSet;
import java.util.stream.Collectors;
import org.puzzlekit.model.Text;

/** Tells the changes to a text that a loss explains from those that alter its words. */
final class Rewording {
  private static final String AWKWARD = "[^A-Za-z0-9 ]";
  // Enough for a character's name or entity, such as "&hellip;" or "&#128578;".
  private static final int LONGEST_REPLACEMENT = 12;

  private Rewording() {}

  /** Whether the letters and digits of ASCII are all still there, with nothing new between them. */
  static boolean isOfAwkwardCharacters(String before, String after) {
    return fits(before, after.replace(" ", ""));
  }

  /** Whether the result is the text with something, such as a tag, where each style changes. */
  static boolean isOfMarkup(Text before, String after) {
    return fits(
        before.spans().stream()
            .map(Text.Span::text)
            .collect(Collectors.joining("\0\0\0", "\0\0\0", "\0\0\0")),
        after.replace(" ", ""));
  }

  private static boolean fits(String before, String after) {
    // The lengths of the result's starts that the characters so far can have become.
    BitSet reached = new BitSet();
    reached.set(0);
    for (char c : before.replace(" ", "").toCharArray()) {
      BitSet next = new BitSet();
      boolean awkward = String.valueOf(c).matches(AWKWARD);
      for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
        if (awkward) {
          next.set(at, Math.min(at + LONGEST_REPLACEMENT, after.length()) + 1);
        } else if (at < after.length() && after.charAt(at) == c) {
          next.set(at + 1);
        }
      }
      reached = next;
    }
    return reached.get(after.length());
  }
}
