package example.sudoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** A 9x9 sudoku: 81 cells row by row, each a digit from 1 to 9 or a dot. */
public record Sudoku(String cells, Metadata metadata) implements Puzzle {
  public static final String KIND = "sudoku";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Sudoku withMetadata(Metadata metadata) {
    return new Sudoku(cells, metadata);
  }

  @Override
  public int width() {
    return 9;
  }

  @Override
  public int height() {
    return 9;
  }

  @Override
  public String id() {
    try {
      byte[] text = ("sudoku/1\n" + cells + "\n").getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
