package org.puzzlekit.batch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.UnclosedOutput;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.Output;
import org.puzzlekit.batch.output.publish.OutputFile;
import org.puzzlekit.batch.output.publish.PendingFile;
import org.puzzlekit.batch.work.Item;

/** An output zip or tar. Its entries have one fixed time, so that equal input gives equal bytes. */
final class ArchiveTree implements Tree {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Instant ENTRY_INSTANT = ENTRY_TIME.toInstant(ZoneOffset.UTC);
  private static final Path NO_PATH = Path.of("");

  private final Output.Shape shape;
  private final OutputFile file;
  private @Nullable OutputStream archive;

  ArchiveTree(Output.Shape shape, OutputFile file) {
    this.shape = shape;
    this.file = file;
  }

  @Override
  public Decision decide(String name, Item item, boolean bundle) {
    // The policy has decided on the archive as a whole, and a new one has no entries.
    return new Decision(Decision.Action.CREATE, NO_PATH, NO_PATH, null);
  }

  @Override
  public PendingFile open(String name, Decision decision) {
    // A tar header states the size, and a failed bundle must leave no half entry.
    return PendingFile.spooled(
        content -> {
          try {
            add(name, content);
          } catch (RuntimeException | Error e) {
            // Half an entry would spoil the archive, so this cannot be one puzzle's failure.
            throw new Abort(e);
          }
        });
  }

  private void add(String name, ByteSource content) throws IOException {
    if (archive == null) {
      OutputStream out = new UnclosedOutput(file.stream());
      archive = shape == Output.Shape.ZIP ? new ZipOutputStream(out, UTF_8) : openTar(out);
    }
    if (archive instanceof ZipOutputStream zip) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTimeLocal(ENTRY_TIME);
      zip.putNextEntry(entry);
      content.copyTo(zip);
      zip.closeEntry();
    } else if (archive instanceof TarArchiveOutputStream tar) {
      TarArchiveEntry entry = new TarArchiveEntry(name);
      entry.setSize(content.size());
      entry.setLastModifiedTime(FileTime.from(ENTRY_INSTANT));
      tar.putArchiveEntry(entry);
      content.copyTo(tar);
      tar.closeArchiveEntry();
    }
  }

  private static OutputStream openTar(OutputStream out) {
    TarArchiveOutputStream tar = new TarArchiveOutputStream(out, UTF_8.name());
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setAddPaxHeadersForNonAsciiNames(true);
    return tar;
  }

  @Override
  public Diagnostic judge(String name, IOException failure) throws IOException {
    if (failure instanceof FormatException pluginFault) {
      return pluginFault.diagnostic();
    }
    throw file.cannotWrite(failure);
  }

  @Override
  public void finish() throws IOException {
    try {
      if (archive != null) {
        archive.close();
      }
      file.commit();
    } catch (IOException e) {
      throw file.cannotWrite(e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
