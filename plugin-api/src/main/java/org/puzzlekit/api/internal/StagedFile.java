package org.puzzlekit.api.internal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that gets its name only when it is whole. Closing it before that removes it. */
public final class StagedFile implements Closeable {
  private static final String PREFIX = ".puzzlekit-";
  private static final String SUFFIX = ".part";
  private static final long OWN_PID = ProcessHandle.current().pid();
  // In a container, a killed run and the next one often have the same process id.
  private static final String OWN_PREFIX =
      PREFIX + OWN_PID + "-" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + "-";
  private static final AtomicLong COUNTER = new AtomicLong();
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean shuttingDown;

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(StagedFile::removeUnfinished, "puzzlekit-cleanup"));
    } catch (IllegalStateException e) {
      // Called from the program's own shutdown hook, where the write runs to its end anyway.
    }
  }

  private final Path temporary;
  private final @Nullable Path replaced;
  private final OutputStream stream;
  private boolean sealed;
  private boolean gone;

  private StagedFile(Path temporary, @Nullable Path replaced, OutputStream stream) {
    this.temporary = temporary;
    this.replaced = replaced;
    this.stream = stream;
  }

  /** Starts a new file, which will get a name in this folder or one below it. */
  public static StagedFile in(Path folder) throws IOException {
    return start(folder, null);
  }

  /** Starts the successor of an existing file, given by its real path. */
  public static StagedFile replacing(Path file) throws IOException {
    return start(requireNonNull(file.getParent()), file);
  }

  private static StagedFile start(Path folder, @Nullable Path replaced) throws IOException {
    Path temporary = folder.resolve(OWN_PREFIX + COUNTER.incrementAndGet() + SUFFIX);
    synchronized (UNFINISHED) {
      if (shuttingDown) {
        throw new InterruptedIOException("interrupted");
      }
      if (replaced != null) {
        FileAccess.createPrivate(temporary);
      }
      OutputStream stream =
          Files.newOutputStream(
              temporary,
              replaced != null ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
      UNFINISHED.add(temporary);
      return new StagedFile(temporary, replaced, stream);
    }
  }

  /** Whether a file of this name is one in the making, or the remains of a killed run. */
  public static boolean isTemporary(String fileName) {
    return fileName.startsWith(PREFIX) && fileName.endsWith(SUFFIX);
  }

  /** Removes the temporary files in a folder whose processes have died. */
  public static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, file -> isTemporary(String.valueOf(file.getFileName())))) {
      for (Path file : files) {
        if (isAbandoned(String.valueOf(file.getFileName()))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Leftovers are harmless, and a folder that is unusable fails at the first write.
    }
  }

  private static boolean isAbandoned(String fileName) {
    Matcher owner = Pattern.compile("-(\\d{1,18})-").matcher(fileName);
    if (!owner.find()) {
      return false;
    }
    long pid = Long.parseLong(owner.group(1));
    return pid == OWN_PID ? !fileName.startsWith(OWN_PREFIX) : ProcessHandle.of(pid).isEmpty();
  }

  /** The unbuffered stream to write to, which may be closed. */
  public OutputStream stream() {
    return stream;
  }

  /** Where the bytes are until the file gets its name. */
  public Path path() {
    return temporary;
  }

  /** The file that this one was started to replace. */
  public Optional<Path> replaced() {
    return Optional.ofNullable(replaced);
  }

  /** Ends the writing. This does the slow part of replacing a file, so a worker may call it. */
  public void seal() throws IOException {
    stream.close();
    if (replaced != null && !sealed) {
      succeed(replaced);
    }
    sealed = true;
  }

  /** Makes sure that not even a power cut leaves less than the old file or the new one. */
  private void succeed(Path old) throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      FileAccess.copy(old, temporary);
      channel.force(true);
    }
  }

  /**
   * Gives the file a name that nothing has. Checking first and then renaming would replace a file
   * that another program makes in between.
   *
   * @throws FileAlreadyExistsException if something has it
   */
  public void create(Path target) throws IOException {
    seal();
    try {
      Files.createLink(target, temporary);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
      Files.createFile(target);
      try {
        moveTo(target);
      } catch (IOException e) {
        Files.deleteIfExists(target);
        throw e;
      }
    }
  }

  /** Gives the file a real path, replacing any file that has it. */
  public void replace(Path target) throws IOException {
    seal();
    if (replaced == null && Files.exists(target)) {
      succeed(target);
    }
    moveTo(target);
  }

  private void moveTo(Path target) throws IOException {
    Files.move(
        temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    gone = true;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (!gone) {
        gone = true;
        Files.deleteIfExists(temporary);
      }
    } finally {
      synchronized (UNFINISHED) {
        UNFINISHED.remove(temporary);
      }
    }
  }

  private static void removeUnfinished() {
    synchronized (UNFINISHED) {
      shuttingDown = true;
      for (Path file : UNFINISHED) {
        try {
          Files.deleteIfExists(file);
        } catch (IOException e) {
          // The next run into this folder removes it.
        }
      }
    }
  }
}
