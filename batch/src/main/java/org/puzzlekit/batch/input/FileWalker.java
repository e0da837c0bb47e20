package org.puzzlekit.batch.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.files.SafeNames;

/** Finds the files behind a batch's inputs: in the order given, and folders in name order. */
public final class FileWalker {
  private final InputSettings settings;
  private final Consumer<Piece> next;
  private final Unpacker unpacker;
  private final Set<Path> ignored = new HashSet<>();
  private final Set<Path> visited = new HashSet<>();
  private long found;

  private record Child(String name, Path path) implements Comparable<Child> {
    @Override
    public int compareTo(Child other) {
      return name.compareTo(other.name);
    }
  }

  public FileWalker(InputSettings settings, List<Path> passedOver, Consumer<Piece> next) {
    this.settings = settings;
    this.next = next;
    this.unpacker = new Unpacker(settings, next);
    passedOver.forEach(path -> ignored.add(FileNames.real(path)));
  }

  public void walk() {
    for (Input input : settings.inputs()) {
      Path path = input.path();
      if (path == null) {
        String name = input.label().equals("-") ? "stdin" : SafeNames.segment(input.label());
        unpacker.stream(
            new Source(input.label(), "", name, true, null, 0), requireNonNull(input.stream()));
      } else {
        named(new Source(input.label(), "", FileNames.nameOf(path), true, path, 0), path);
      }
    }
  }

  private void named(Source source, Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        unpacker.file(
            source, path, attributes.isRegularFile() ? attributes.size() : Unpacker.UNKNOWN_SIZE);
        return;
      }
      Path real = path.toRealPath();
      boolean ownFolder = settings.inputs().size() > 1 && real.getFileName() != null;
      long before = found;
      visited.clear();
      folder(source.label(), ownFolder ? FileNames.nameOf(real) + "/" : "", path, real);
      if (found == before) {
        next.accept(Piece.skipped(source, "empty", "the folder holds no files"));
      }
    } catch (IOException e) {
      next.accept(Piece.failed(source, e));
    }
  }

  private void folder(String label, String outputFolder, Path path, Path real) throws IOException {
    visited.add(real);
    Set<Path> ignoredHere = new HashSet<>();
    ignored.stream()
        .filter(other -> real.equals(other.getParent()))
        .forEach(other -> ignoredHere.add(path.resolve(other.getFileName())));
    String prefix = label.isEmpty() || label.endsWith("/") ? label : label + "/";
    for (Child child : list(path)) {
      if (ignoredHere.isEmpty() || !ignoredHere.contains(child.path)) {
        Source source =
            new Source(prefix + child.name, outputFolder, child.name, false, child.path, 0);
        try {
          child(source, child.path);
        } catch (IOException e) {
          found++;
          boolean brokenLink = Files.isSymbolicLink(child.path) && !Files.exists(child.path);
          next.accept(
              brokenLink
                  ? Piece.skipped(source, "link", "the link leads nowhere")
                  : Piece.failed(source, e));
        }
      }
    }
  }

  private void child(Source source, Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isRegularFile()) {
      found++;
      unpacker.file(source, path, attributes.size());
    } else if (!attributes.isDirectory()) {
      found++;
      next.accept(Piece.skipped(source, "not-a-puzzle", "not a regular file"));
    } else {
      Path real = path.toRealPath();
      if (Files.isSymbolicLink(path) && visited.contains(real)) {
        found++;
        next.accept(
            Piece.skipped(source, "link", "the link leads to a folder that has been read already"));
      } else if (!ignored.contains(real)) {
        folder(source.label(), source.folder() + source.name() + "/", path, real);
      }
    }
  }

  private static List<Child> list(Path folder) throws IOException {
    List<Child> children = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
      for (Path path : paths) {
        String name = FileNames.nameOf(path);
        if (!SafeNames.isClutterName(name) && !StagedFile.isTemporary(name)) {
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
