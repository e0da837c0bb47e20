package org.puzzlekit.format.puz.file;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Across Lite's cipher for texts of one length. Each of a key's four digits drives one round: add
 * the key's digits to the letters in turn, rotate left by the round's digit, and riffle the halves.
 */
public final class Scrambler {
  public static final int LAST_KEY = 9999;

  private static final int ALPHABET = 26;
  // Four rounds add at most 36, so two alphabets keep a difference above zero.
  private static final byte[] LETTER_OF = new byte[3 * ALPHABET];

  static {
    for (int i = 0; i < LETTER_OF.length; i++) {
      LETTER_OF[i] = (byte) ('A' + i % ALPHABET);
    }
  }

  /** Where a round with a given digit moves the letter at a given index. */
  private final int[][] moves;

  public Scrambler(int length) {
    moves = new int[10][length];
    int half = length / 2;
    for (int digit = 0; digit < moves.length; digit++) {
      for (int i = 0; i < length; i++) {
        int rotated = digit >= length ? i : (i - digit + length) % length;
        moves[digit][i] = rotated < half ? 2 * rotated + 1 : 2 * (rotated - half);
      }
    }
  }

  public byte[] scramble(byte[] letters, int key) {
    int[] digits = digits(key);
    byte[] scrambled = new byte[letters.length];
    for (int i = 0; i < letters.length; i++) {
      int place = i;
      int letter = letters[i] - 'A';
      for (int digit : digits) {
        letter += digits[place & 3];
        place = moves[digit][place];
      }
      scrambled[place] = LETTER_OF[letter];
    }
    return scrambled;
  }

  /** Unscrambles into {@code letters} and returns their checksum. The key search runs on this. */
  public int unscramble(byte[] scrambled, int key, byte[] letters) {
    int[] digits = digits(key);
    int[] first = moves[digits[0]];
    int[] second = moves[digits[1]];
    int[] third = moves[digits[2]];
    int[] fourth = moves[digits[3]];
    int checksum = 0;
    for (int i = 0; i < letters.length; i++) {
      int afterOne = first[i];
      int afterTwo = second[afterOne];
      int afterThree = third[afterTwo];
      int added =
          digits[i & 3] + digits[afterOne & 3] + digits[afterTwo & 3] + digits[afterThree & 3];
      letters[i] = LETTER_OF[scrambled[fourth[afterThree]] - 'A' + 2 * ALPHABET - added];
      checksum = Checksums.add(checksum, letters[i]);
    }
    return checksum;
  }

  public static String spell(int key) {
    return String.format(Locale.ROOT, "%04d", key);
  }

  private static int[] digits(int key) {
    return new int[] {key / 1000, key / 100 % 10, key / 10 % 10, key % 10};
  }

  public static boolean canScramble(byte[] letters) {
    return IntStream.range(0, letters.length).allMatch(i -> letters[i] >= 'A' && letters[i] <= 'Z');
  }

  /** A board's letters in the cipher's order: column by column, without the blocks. */
  public static byte[] letters(byte[] board, int width) {
    int[] order = order(board, width);
    byte[] letters = new byte[order.length];
    for (int i = 0; i < order.length; i++) {
      letters[i] = board[order[i]];
    }
    return letters;
  }

  /** A copy of the board with other {@link #letters}. */
  public static byte[] withLetters(byte[] board, int width, byte[] letters) {
    int[] order = order(board, width);
    byte[] changed = board.clone();
    for (int i = 0; i < order.length; i++) {
      changed[order[i]] = letters[i];
    }
    return changed;
  }

  private static int[] order(byte[] board, int width) {
    int height = board.length / width;
    return IntStream.range(0, board.length)
        .map(i -> i % height * width + i / height)
        .filter(cell -> !PuzLayout.isBlock(board[cell]))
        .toArray();
  }
}
