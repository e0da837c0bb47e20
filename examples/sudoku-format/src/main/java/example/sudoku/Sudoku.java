package example.sudoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/**
 * A 9x9 sudoku.
 *
 * @param cells 81 cells row by row, each a digit from 1 to 9 or a dot
 * @param solution 81 digits, or nothing if it is not known
 */
public record Sudoku(String cells, String solution, Metadata metadata) implements Puzzle {
  public static final String KIND = "sudoku";
  public static final Feature SOLUTION = Feature.answers("solution", "the solution");

  public Sudoku(String cells, Metadata metadata) {
    this(cells, "", metadata);
  }

  public boolean isSolved() {
    return !solution.isEmpty();
  }

  public Sudoku withSolution(String solution) {
    return new Sudoku(cells, solution, metadata);
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> features = new LinkedHashSet<>(metadata.features());
    if (isSolved()) {
      features.add(SOLUTION);
    }
    return features;
  }

  @Override
  public Optional<String> answersDigest() {
    return isSolved() ? Optional.of(solution) : Optional.empty();
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Sudoku withMetadata(Metadata metadata) {
    return new Sudoku(cells, solution, metadata);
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
