package org.puzzlekit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.crossword.Crossword;

/**
 * A text file among a test's resources, which a test can vary and then read as a user would.
 * Immutable.
 *
 * <pre>{@code
 * Reading reading = SampleFile.of("mine/ring.txt").with("CART", "C?RT").read();
 * }</pre>
 */
public final class SampleFile {
  private static final PuzzleKit KIT = PuzzleKit.discover();

  private final String name;
  private final String text;

  private SampleFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Loads a resource in UTF-8 by its path from the root of the class path. */
  public static SampleFile of(String resource) {
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(resource)) {
      return new SampleFile(
          resource, new String(requireNonNull(in, resource).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy with a text replaced wherever it occurs. The test fails if it does not occur. */
  public SampleFile with(String old, String replacement) {
    assertTrue(text.contains(old), () -> name + " does not contain " + old);
    return new SampleFile(name, text.replace(old, replacement));
  }

  /** The file's content. */
  public String text() {
    return text;
  }

  /** The content in UTF-8, as {@link FormatContract#files} takes it. */
  public byte[] bytes() {
    return text.getBytes(UTF_8);
  }

  /** Every puzzle of the file, in the format that is detected among those on the class path. */
  public List<Reading> readAll() throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(bytes()), name, readings::add);
    return readings;
  }

  /** The file's one puzzle, which may have failed. */
  public Reading read() throws IOException {
    List<Reading> readings = readAll();
    assertEquals(1, readings.size(), "the number of puzzles in " + name);
    return readings.get(0);
  }

  /** The file's one crossword. The test fails unless the diagnostics have exactly these codes. */
  public Crossword crossword(String... codes) throws IOException {
    Reading reading = read();
    assertEquals(
        List.of(codes),
        reading.diagnostics().stream().map(Diagnostic::code).toList(),
        () -> reading.diagnostics().toString());
    return reading.puzzle(Crossword.class);
  }
}
