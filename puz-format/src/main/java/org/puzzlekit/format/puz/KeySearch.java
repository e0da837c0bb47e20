package org.puzzlekit.format.puz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.puzzlekit.format.puz.file.Scrambler;

/** Tries every key. The checksum has 16 bits, so wrong keys pass too and must be ranked out. */
final class KeySearch {
  /**
   * A key that passes the checksum.
   *
   * @param evidence the natural log of how much likelier its letters are as words than as noise
   */
  record Candidate(int key, double evidence) {}

  // Letters per thousand in English, A to Z. Other languages are still far nearer to this than
  // noise.
  private static final int[] FREQUENCIES = {
    88, 19, 31, 38, 122, 15, 22, 30, 69, 2, 10, 48, 27, 66, 74, 26, 1, 68, 76, 78, 29, 10, 13, 3,
    17, 3
  };

  private KeySearch() {}

  /** The keys that pass, likeliest first. */
  static List<Candidate> candidates(byte[] scrambled, int checksum) {
    Scrambler scrambler = new Scrambler(scrambled.length);
    byte[] letters = new byte[scrambled.length];
    List<Candidate> candidates = new ArrayList<>();
    for (int key = 0; key <= Scrambler.LAST_KEY; key++) {
      if (scrambler.unscramble(scrambled, key, letters) == checksum) {
        candidates.add(new Candidate(key, evidence(letters)));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::evidence).reversed());
    return candidates;
  }

  static double evidence(byte[] letters) {
    double evidence = 0;
    for (byte letter : letters) {
      evidence += StrictMath.log(FREQUENCIES[letter - 'A'] * FREQUENCIES.length / 1000.0);
    }
    return evidence;
  }
}
