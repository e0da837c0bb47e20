package org.puzzlekit.format.puz;

import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.format.puz.file.Scrambler;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Restores a scrambled solution, finding the key if none is given. */
public final class Unlock implements Transform {
  // Noise reaches this much evidence less than once in 3,000 times.
  private static final double CLEAR_EVIDENCE = 8;
  private static final Option KEY =
      Option.matching(
          "key",
          "the key of four digits; without it, the key is searched for",
          "NNNN",
          Lock.KEY_SYNTAX);
  private static final TransformInfo INFO =
      TransformInfo.of(
              "unlock", "Restore the solutions of locked .puz files; other puzzles pass through.")
          .withOptions(KEY);

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
    if (!(puzzle instanceof Crossword crossword)
        || crossword.solution() != Crossword.Solution.LOCKED) {
      return puzzle;
    }
    SolutionBoard board = new SolutionBoard(crossword, context);
    if (!board.isScrambled()) {
      throw new FormatException(
          "wrong-key", "no key can fit: the locked solution is not all A to Z", "");
    }
    byte[] scrambled = board.letters();
    String given = context.option(KEY);
    int key =
        given.isEmpty()
            ? search(scrambled, board.lockChecksum(), context)
            : Integer.parseInt(given);
    byte[] letters = new byte[scrambled.length];
    if (new Scrambler(letters.length).unscramble(scrambled, key, letters) != board.lockChecksum()) {
      throw wrongKey(key, "does not fit");
    }
    if (!given.isEmpty()
        && KeySearch.evidence(letters) <= CLEAR_EVIDENCE
        && KeySearch.candidates(scrambled, board.lockChecksum()).get(0).evidence()
            > CLEAR_EVIDENCE) {
      throw wrongKey(key, "passes the checksum but gives gibberish, where another gives words");
    }
    context.fact("key", Scrambler.spell(key));
    return board.unlocked(letters);
  }

  private static int search(byte[] scrambled, int checksum, TransformContext context)
      throws FormatException {
    List<KeySearch.Candidate> candidates = KeySearch.candidates(scrambled, checksum);
    if (candidates.isEmpty()) {
      throw new FormatException("wrong-key", "no key fits, so the locked solution is damaged", "");
    }
    KeySearch.Candidate best = candidates.get(0);
    String key = Scrambler.spell(best.key());
    List<String> others =
        candidates.stream().skip(1).map(other -> Scrambler.spell(other.key())).toList();
    if (!others.isEmpty()) {
      context.fact("key", key);
      context.fact("otherKeys", others);
      String message =
          "the key %s reads most like words; %s also passed the checksum"
              .formatted(key, String.join(", ", others));
      if (best.evidence() > 0) {
        context.note("several-keys", message, "");
      } else {
        context.warning("several-keys", message + ", and none is convincing", "");
      }
    } else if (best.evidence() <= 0) {
      context.warning(
          "doubtful-key",
          "only the key "
              + key
              + " passes the checksum, but its answers do not read like words; the file may be damaged",
          "");
    }
    return best.key();
  }

  private static FormatException wrongKey(int key, String reason) {
    String advice = "; leave it out to have the right one found";
    return new FormatException(
        "wrong-key", "the key " + Scrambler.spell(key) + " " + reason + advice, "");
  }
}
