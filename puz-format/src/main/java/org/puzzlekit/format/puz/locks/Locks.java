package org.puzzlekit.format.puz.locks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Transform;
import org.puzzlekit.format.puz.Lock;
import org.puzzlekit.format.puz.PuzFormat;
import org.puzzlekit.format.puz.Unlock;
import org.puzzlekit.model.crossword.Crossword;

/**
 * Scrambles a crossword's answers with a key of four digits, as Across Lite does, and restores
 * them. Only a .puz file can hold a locked solution. Thread-safe.
 *
 * <pre>{@code
 * kit.write(Locks.lock(crossword, 2468).crossword(), Path.of("contest.puz"));
 * }</pre>
 */
public final class Locks {
  private static final PuzzleKit KIT = PuzzleKit.builder().build();

  /**
   * A crossword that has been locked or unlocked.
   *
   * @param key the key that was given or found; empty if there was nothing to unlock
   * @param diagnostics what locking has left out, or the doubts about a key that was found
   */
  public record Result(Crossword crossword, OptionalInt key, List<Diagnostic> diagnostics) {}

  private Locks() {}

  /**
   * Locks a crossword.
   *
   * @throws FormatException if it is locked already, or its answers are not at least 12 letters
   *     from A to Z
   * @throws IllegalArgumentException if the key is not from 0 to 9999
   */
  public static Result lock(Crossword crossword, int key) throws FormatException {
    Result locked = apply(new Lock(), optionFor(key), crossword);
    return new Result(locked.crossword, OptionalInt.of(key), locked.diagnostics);
  }

  /**
   * Finds the key and unlocks a crossword. One that is not locked stays as it is.
   *
   * @throws FormatException if no key fits
   */
  public static Result unlock(Crossword crossword) throws FormatException {
    return apply(new Unlock(), Map.of(), crossword);
  }

  /**
   * Unlocks a crossword with its key.
   *
   * @throws FormatException if the key does not fit
   * @throws IllegalArgumentException if the key is not from 0 to 9999
   */
  public static Result unlock(Crossword crossword, int key) throws FormatException {
    return apply(new Unlock(), optionFor(key), crossword);
  }

  private static Map<String, String> optionFor(int key) {
    return Map.of("key", String.format(Locale.ROOT, "%04d", key));
  }

  private static Result apply(Transform transform, Map<String, String> options, Crossword crossword)
      throws FormatException {
    Reading done = KIT.bind(transform, options).apply(Reading.of(new PuzFormat(), crossword));
    OptionalInt key =
        done.transformFacts().get("key") instanceof String digits
            ? OptionalInt.of(Integer.parseInt(digits))
            : OptionalInt.empty();
    return new Result(done.puzzle(Crossword.class), key, done.diagnostics());
  }
}
