package org.puzzlekit.batch.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.files.FileVersion;
import org.puzzlekit.batch.files.SafeNames;

/** Finds the files behind a batch's inputs: in the order given, and folders in name order. */
public final class FileWalker {
  private final InputSettings settings;
  private final WalkFilter filter;
  private final Consumer<Piece> next;
  private final Unpacker unpacker;

  private final Set<Path> visitedFolders = new HashSet<>();
  private long found;

  private record Child(String name, Path path) implements Comparable<Child> {
    @Override
    public int compareTo(Child other) {
      return name.compareTo(other.name);
    }
  }

  public FileWalker(InputSettings settings, WalkFilter filter, Consumer<Piece> next) {
    this(settings, filter, new ReadProgress(settings), next);
  }

  public FileWalker(
      InputSettings settings, WalkFilter filter, ReadProgress progress, Consumer<Piece> next) {
    this.settings = settings;
    this.filter = filter;
    this.next = next;

    this.unpacker = new Unpacker(settings, progress, next);
  }

  /** Whether a walk lists an entry of this name. */
  public static boolean isListed(String name) {
    return !SafeNames.isClutterName(name) && !StagedFile.isTemporary(name);
  }

  public void walk() {
    for (Input input : settings.inputs()) {
      Path path = input.path();
      InputStream stream = input.stream();
      if (stream == null) {
        named(input.label(), requireNonNull(path));
      } else {
        String name = input.label().equals("-") ? "stdin" : SafeNames.segment(input.label());
        FileVersion file = path == null ? null : FileVersion.now(RealPaths.of(path));
        unpacker.stream(new Source(input.label(), "", name, true, file, 0), stream);
      }
    }
  }

  private void named(String label, Path path) {
    Source source = new Source(label, "", FileNames.nameOf(path), true, null, 0);
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      Path real = RealPaths.of(path);
      WalkFilter.Verdict verdict = filter.visit(real, true, attributes.isDirectory());
      if (verdict == WalkFilter.Verdict.OWN_WORK) {
        throw new NoSuchFileException(label);
      } else if (attributes.isDirectory()) {
        namedFolder(source, path, real);
      } else {
        file(source, path, real, attributes, verdict);
      }
    } catch (IOException e) {
      next.accept(Piece.failed(source, e));
    }
  }

  private void namedFolder(Source source, Path path, Path real) throws IOException {
    boolean ownFolder = settings.hasSeveralInputs() && real.getFileName() != null;
    long before = found;
    visitedFolders.clear();
    folder(source.label(), ownFolder ? FileNames.nameOf(real) + "/" : "", path, real);
    if (found == before) {
      next.accept(Piece.skipped(source, "empty", "the folder holds no files"));
    }
  }

  private void folder(String label, String outputFolder, Path path, Path real) throws IOException {
    visitedFolders.add(real);
    String prefix = label.isEmpty() || label.endsWith("/") ? label : label + "/";
    for (Child child : list(path)) {
      Source source = new Source(prefix + child.name, outputFolder, child.name, false, null, 0);
      try {
        child(source, child.path, real.resolve(child.path.getFileName()));
      } catch (IOException e) {
        boolean brokenLink = Files.isSymbolicLink(child.path) && !Files.exists(child.path);
        report(brokenLink ? brokenLink(source) : Piece.failed(source, e));
      }
    }
  }

  private void child(Source source, Path path, Path entry) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    boolean link = attributes.isSymbolicLink();
    Path real = link ? RealPaths.of(path) : entry;
    if (link) {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    }
    if (link && visitedFolders.contains(real)) {
      report(
          Piece.skipped(source, "link", "the link leads to a folder that has been read already"));
      return;
    }
    WalkFilter.Verdict verdict = filter.visit(real, false, attributes.isDirectory());
    if (verdict == WalkFilter.Verdict.OWN_WORK || verdict == WalkFilter.Verdict.PASS_OVER) {
      // Whether the batch has got as far as writing the link's target must not change the results.
      if (link && verdict == WalkFilter.Verdict.OWN_WORK) {
        report(brokenLink(source));
      }
    } else if (attributes.isDirectory()) {
      folder(source.label(), source.folder() + source.name() + "/", path, real);
    } else if (attributes.isRegularFile()) {
      file(source, path, real, attributes, verdict);
    } else {
      report(Piece.skipped(source, "not-a-puzzle", "not a regular file"));
    }
  }

  private void file(
      Source source,
      Path path,
      Path real,
      BasicFileAttributes attributes,
      WalkFilter.Verdict verdict) {
    if (verdict == WalkFilter.Verdict.READ_ALREADY) {
      report(Piece.skipped(source, "duplicate", "the same file has been read by another path"));
      return;
    }
    found++;
    unpacker.file(
        source.in(FileVersion.of(real, attributes)),
        path,
        attributes.isRegularFile() ? attributes.size() : Unpacker.UNKNOWN_SIZE);
  }

  private void report(Piece finding) {
    found++;
    next.accept(finding);
  }

  private static Piece brokenLink(Source source) {
    return Piece.skipped(source, "link", "the link leads nowhere");
  }

  private static List<Child> list(Path folder) throws IOException {
    List<Child> children = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
      for (Path path : paths) {
        String name = FileNames.nameOf(path);
        if (isListed(name)) {
          children.add(new Child(name, path));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(children);
    return children;
  }
}
