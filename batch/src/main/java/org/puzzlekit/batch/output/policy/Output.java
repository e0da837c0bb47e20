package org.puzzlekit.batch.output.policy;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.WritableFormat;

/** Where a batch writes: a path of some shape, or else a stream that takes one file. */
public record Output(Shape shape, @Nullable Path path, @Nullable OutputStream stream) {
  public enum Shape {
    FOLDER,
    FILE,
    ZIP,
    TAR,
    TAR_GZ
  }

  public static Output of(Path path, PuzzleKit kit) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    Shape shape;
    if (Files.isDirectory(path)) {
      shape = Shape.FOLDER;
    } else if (name.endsWith(".zip")) {
      shape = Shape.ZIP;
    } else if (name.endsWith(".tar")) {
      shape = Shape.TAR;
    } else if (name.endsWith(".tar.gz") || name.endsWith(".tgz")) {
      shape = Shape.TAR_GZ;
    } else {
      shape = kit.writersFor(name).isEmpty() ? Shape.FOLDER : Shape.FILE;
    }
    return new Output(shape, path, null);
  }

  public String label() {
    return path == null ? "-" : path.toString();
  }

  /** The formats to write: for a file, those of the wanted ones that its extension allows. */
  public List<WritableFormat> targets(List<WritableFormat> wanted, PuzzleKit kit) {
    if (shape != Shape.FILE || path == null) {
      return wanted;
    }
    List<WritableFormat> allowed = kit.writersFor(String.valueOf(path.getFileName()));
    List<WritableFormat> both =
        wanted.isEmpty() ? allowed : wanted.stream().filter(allowed::contains).toList();
    checkArgument(
        !both.isEmpty(),
        "%s is a name for the format %s, which is not among the formats to write; change its extension, or name a folder",
        path,
        allowed.get(0).info().id());
    return both;
  }
}
