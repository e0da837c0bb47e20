package org.puzzlekit.format.xd.write;

import java.util.Set;
import org.puzzlekit.api.FormatException;

/** Hands out characters to stand for something in a grid: the preferred ones, then ideographs. */
final class SpareKeys {
  private static final int FIRST_IDEOGRAPH = 0x4E00;
  private static final int LAST_IDEOGRAPH = 0x9FA5;

  private final String preferred;
  private final Set<String> taken;
  private int next;

  SpareKeys(String preferred, Set<String> taken) {
    this.preferred = preferred;
    this.taken = taken;
  }

  String take() throws FormatException {
    String key;
    do {
      int c =
          next < preferred.length()
              ? preferred.charAt(next)
              : FIRST_IDEOGRAPH + next - preferred.length();
      if (c > LAST_IDEOGRAPH) {
        throw FormatException.refused(
            "the grid has more different rebuses or styles than xd has keys for");
      }
      next++;
      key = Character.toString(c);
    } while (taken.contains(key));
    return key;
  }
}
