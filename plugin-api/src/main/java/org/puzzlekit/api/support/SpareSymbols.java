package org.puzzlekit.api.support;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.puzzlekit.api.FormatException;

/**
 * Hands out characters that stand for something in a grid, such as a rebus or a colour: the
 * preferred ones first, and then Chinese ideographs, of which there are enough. Not thread-safe.
 */
public final class SpareSymbols {
  private static final int FIRST_IDEOGRAPH = 0x4E00;
  private static final int LAST_IDEOGRAPH = 0x9FA5;

  private final String preferred;
  private final Set<String> taken;
  private int next;

  /** Will never hand out one of those that are taken already. */
  public SpareSymbols(String preferred, Collection<String> taken) {
    this.preferred = preferred;
    this.taken = new HashSet<>(taken);
  }

  /** Takes this very symbol, and returns false if it was not free. */
  public boolean claim(String symbol) {
    return taken.add(symbol);
  }

  /**
   * Takes the next free symbol.
   *
   * @throws FormatException after some 20,000
   */
  public String take() throws FormatException {
    String symbol;
    do {
      int c =
          next < preferred.length()
              ? preferred.charAt(next)
              : FIRST_IDEOGRAPH + next - preferred.length();
      if (c > LAST_IDEOGRAPH) {
        throw FormatException.refused(
            "the grid has more different rebuses or styles than there are symbols for");
      }
      next++;
      symbol = Character.toString(c);
    } while (!claim(symbol));
    return symbol;
  }
}
