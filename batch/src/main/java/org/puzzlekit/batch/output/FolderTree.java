package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.input.Source;

/** An output folder, in which each file gets its name only when it is whole. */
final class FolderTree implements Tree {
  // With less than this left, a failure means a full disk, whatever it says.
  private static final long LEAST_FREE_BYTES = 64 * 1024;

  private final OutputSettings settings;
  private final Path root;
  private final boolean existed;
  private final Set<String> preparedFolders = new HashSet<>();
  private @Nullable InputFiles inputs;

  FolderTree(OutputSettings settings, Path root) throws IOException {
    this.settings = settings;
    this.root = root;
    existed = Files.exists(root);
    if (existed && !Files.isDirectory(root)) {
      throw new IOException(
          "cannot write " + root + ": it is a file, and its name has no format's extension");
    }
  }

  /** Makes sure that a folder exists and has no remains of a killed run. */
  static void prepare(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      StagedFile.removeAbandoned(folder);
    } else {
      Files.createDirectories(folder);
    }
  }

  @Override
  public Occupant occupantOf(String name, Source source) {
    // In a folder that this batch made there is nothing but its own files.
    if (!existed) {
      return Occupant.NOTHING;
    }
    Path target = FileNames.resolve(root, name);
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return Occupant.NOTHING;
    }
    if (inputs == null) {
      inputs = new InputFiles(settings);
    }
    if (!inputs.isRead(target, root)) {
      return Occupant.OTHER_FILE;
    }
    boolean own =
        source.depth() == 0
            && source.file() != null
            && FileNames.real(source.file()).equals(FileNames.real(target));
    return own ? Occupant.OWN_SOURCE : Occupant.OTHER_INPUT;
  }

  @Override
  public Optional<String> earlierCopy(
      String stem, String extension, Source source, Encoded encoded) {
    String name = stem + "." + extension;
    for (int suffix = 2; occupantOf(name, source) == Occupant.OTHER_INPUT; suffix++) {
      if (holds(FileNames.resolve(root, name), encoded)) {
        return Optional.of(name);
      }
      name = stem + "-" + suffix + "." + extension;
    }
    return Optional.empty();
  }

  private static boolean holds(Path file, Encoded encoded) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      encoded.writeTo(bytes);
      return Files.size(file) == bytes.size()
          && Arrays.equals(Files.readAllBytes(file), bytes.toByteArray());
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public PendingFile create(String name) throws IOException {
    if (settings.dryRun()) {
      return new Pending(null);
    }
    Path target = FileNames.resolve(root, name);
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    if (!preparedFolders.contains(folder)) {
      prepare(requireNonNull(target.toAbsolutePath().getParent()));
      preparedFolders.add(folder);
    }
    return new Pending(StagedFile.create(target));
  }

  @Override
  public Diagnostic judge(String name, IOException failure) throws IOException {
    boolean concernsOneName =
        failure instanceof FileSystemException || failure instanceof FormatException;
    if (concernsOneName
        && Files.isWritable(root)
        && Files.getFileStore(root).getUsableSpace() > LEAST_FREE_BYTES) {
      return Diagnostic.of(
          Severity.ERROR, "unwritable", "cannot write " + name + ": " + IoErrors.describe(failure));
    }
    throw Sink.cannotWrite(root.toString(), failure);
  }

  /** Without a staged file, this is a dry run. */
  private record Pending(@Nullable StagedFile staged) implements PendingFile {
    @Override
    public OutputStream stream() {
      return staged == null ? OutputStream.nullOutputStream() : staged.stream();
    }

    @Override
    public void commit() throws IOException {
      if (staged != null) {
        staged.commit();
      }
    }

    @Override
    public void close() throws IOException {
      if (staged != null) {
        staged.close();
      }
    }
  }
}
