package org.puzzlekit.batch.output;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.input.Input;

/** Tells whether a file that is about to be replaced is one of the batch's inputs. */
public final class InputFiles {
  private final Set<Path> named = new HashSet<>();

  public InputFiles(OutputSettings settings) {
    for (Input input : settings.inputs()) {
      if (input.path() != null) {
        named.add(FileNames.real(input.path()));
      }
    }
  }

  public boolean isNamed(Path file) {
    return named.contains(FileNames.real(file));
  }

  /** Input folders above the output folder do not count, as the walk passes over the output. */
  public boolean isRead(Path file, Path outputFolder) {
    Path root = FileNames.real(outputFolder);
    for (Path path = FileNames.real(file);
        path != null && path.startsWith(root);
        path = path.getParent()) {
      if (named.contains(path)) {
        return true;
      }
    }
    return false;
  }
}
