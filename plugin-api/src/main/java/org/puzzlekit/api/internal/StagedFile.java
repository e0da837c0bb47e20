package org.puzzlekit.api.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file that gets its name only when it is whole. Closing it uncommitted removes it. */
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
  private final Path target;
  private final OutputStream stream;
  private boolean committed;

  private StagedFile(Path temporary, Path target, OutputStream stream) {
    this.temporary = temporary;
    this.target = target;
    this.stream = stream;
  }

  /** Starts a file beside its target, so that the final step is a rename. */
  public static StagedFile create(Path target) throws IOException {
    Path temporary = target.resolveSibling(OWN_PREFIX + COUNTER.incrementAndGet() + SUFFIX);
    synchronized (UNFINISHED) {
      if (shuttingDown) {
        throw new InterruptedIOException("interrupted");
      }
      OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
      UNFINISHED.add(temporary);
      return new StagedFile(temporary, target, stream);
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

  /** The unbuffered stream to write to; it may be closed before {@link #commit}. */
  public OutputStream stream() {
    return stream;
  }

  /** Gives the file its name, replacing any file that has it. */
  public void commit() throws IOException {
    stream.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    committed = true;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (!committed) {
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
