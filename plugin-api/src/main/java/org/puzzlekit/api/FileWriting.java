package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.model.Puzzle;

/**
 * Writes puzzles to a file whose extension names the format, and which gets its name only when it
 * is whole.
 */
final class FileWriting {
  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private FileWriting() {}

  static List<Diagnostic> one(Puzzle puzzle, Path file, PuzzleKit kit) throws IOException {
    Encoded encoded = kit.encode(puzzle, formatFor(puzzle, file, kit));
    publish(file, encoded::writeTo);
    return encoded.diagnostics();
  }

  static List<Diagnostic> all(Iterable<? extends Puzzle> puzzles, Path file, PuzzleKit kit)
      throws IOException {
    Iterator<? extends Puzzle> rest = puzzles.iterator();
    checkArgument(rest.hasNext(), "there are no puzzles to write to %s", file);
    Puzzle first = rest.next();
    WritableFormat format = formatFor(first, file, kit);
    if (!(format instanceof BundleFormat<?> bundleFormat)) {
      if (rest.hasNext()) {
        throw new FormatException(
            "several-puzzles",
            "one " + format.info().id() + " file cannot hold several puzzles",
            file.toString());
      }
      return one(first, file, kit);
    }
    List<Diagnostic> found = new ArrayList<>();
    publish(
        file,
        out -> {
          BundleWriter bundle = kit.openBundle(bundleFormat, out);
          for (int number = 1; number == 1 || rest.hasNext(); number++) {
            Puzzle puzzle = number == 1 ? first : rest.next();
            String place = "puzzle " + number;
            try {
              bundle.addPuzzle(puzzle).forEach(diagnostic -> found.add(diagnostic.at(place)));
            } catch (FormatException e) {
              throw new FormatException(e.diagnostic().code(), e.diagnostic().message(), place);
            }
          }
          bundle.finish();
        });
    return List.copyOf(found);
  }

  private static WritableFormat formatFor(Puzzle puzzle, Path file, PuzzleKit kit)
      throws FormatException {
    String name = String.valueOf(file.getFileName());
    List<WritableFormat> candidates = kit.writersFor(name);
    if (candidates.isEmpty()) {
      throw FormatException.refused(
          "no format writes files named like "
              + name
              + (name.matches("(?i).*\\.(zip|tar|tar\\.gz|tgz)")
                  ? "; an archive is written by org.puzzlekit.batch.Batch"
                  : kit.adviceIfEmpty()));
    }
    return candidates.stream()
        .filter(format -> kit.kindsOf(format).contains(puzzle.kind()))
        .findFirst()
        .orElse(candidates.get(0));
  }

  private static void publish(Path file, Content content) throws IOException {
    if (RealPaths.isStream(file)) {
      writeAndClose(content, file, RealPaths.openStream(file));
      return;
    }
    Path real = RealPaths.of(file);
    try (StagedFile staged =
        Files.exists(real)
            ? StagedFile.replacing(real)
            : StagedFile.in(requireNonNull(real.getParent()))) {
      writeAndClose(content, file, staged.stream());
      staged.replace(real);
    } catch (FileSystemException e) {
      throw (IOException) about(file.toString(), e).initCause(e);
    }
  }

  /** The same failure, but of the caller's file and not of the temporary one. */
  private static FileSystemException about(String file, FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return new NoSuchFileException(file, null, "its folder does not exist");
    }
    return failure instanceof AccessDeniedException
        ? new AccessDeniedException(file)
        : new FileSystemException(file, null, IoErrors.describe(failure));
  }

  private static void writeAndClose(Content content, Path file, OutputStream stream)
      throws IOException {
    try (OutputStream out =
        Compression.gzipIfNamedSo(
            String.valueOf(file.getFileName()), new BufferedOutputStream(stream))) {
      content.writeTo(out);
    }
  }
}
