package org.puzzlekit.batch.input;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.Decompressor;
import org.puzzlekit.api.internal.UnclosedInput;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.files.FileVersion;
import org.puzzlekit.batch.files.SafeNames;
import org.puzzlekit.batch.input.archive.Content;
import org.puzzlekit.batch.input.archive.EntryVisitor;
import org.puzzlekit.batch.input.archive.ExpansionBudget;
import org.puzzlekit.batch.input.archive.Packaging;
import org.slf4j.LoggerFactory;

/** Opens archives and compressed files, however nested, and passes what is inside to the cutter. */
final class Unpacker {
  static final long UNKNOWN_SIZE = -1;

  private final InputSettings settings;
  private final ReadProgress progress;
  private final Cutter cutter;
  private final Consumer<Piece> next;

  private interface Attempt {
    void run() throws IOException;
  }

  Unpacker(InputSettings settings, ReadProgress progress, Consumer<Piece> next) {
    this.progress = progress;
    this.settings = settings;
    this.cutter = new Cutter(settings, next);
    this.next = next;
  }

  void file(Source source, Path path, long size) {
    progress.startFile(size);
    ExpansionBudget budget = new ExpansionBudget(settings.kit(), () -> size);
    attempt(
        source,
        () -> {
          if (size > 0 && size < Content.SMALL) {
            route(source, Content.of(Files.readAllBytes(path)), false, budget);
            return;
          }
          try (CountingInputStream in = new CountingInputStream(Files.newInputStream(path))) {
            if (size > 0) {
              // What is read ahead has not been worked on.
              progress.withinFile(() -> Math.max(0, in.getCount() - Content.SMALL) / (double) size);
              route(source, Content.read(in, path), false, budget);
            } else {
              stream(source, in);
            }
          }
        });
  }

  void stream(Source source, InputStream in) {
    CountingInputStream counted = new CountingInputStream(new UnclosedInput(in));
    ExpansionBudget budget = new ExpansionBudget(settings.kit(), counted::getCount);
    attempt(source, () -> route(source, Content.read(counted, null), false, budget));
  }

  private void route(Source source, Content content, boolean decompressed, ExpansionBudget budget)
      throws IOException {
    Packaging packaging = packagingOf(source, content);
    if (packaging != null) {
      unpack(source, packaging, content, decompressed, budget);
    } else {
      cutter.cut(source, content);
    }
  }

  /** A format that is certain outranks a packaging's signature: zipped jpz is a puzzle. */
  private @Nullable Packaging packagingOf(Source source, Content content) throws IOException {
    Probe probe = Probe.of(source.name(), content.start, source.named());
    Packaging.refuseOthers(probe);
    Packaging packaging = Packaging.of(probe, content);
    return packaging == null || settings.kit().detect(probe, Confidence.CERTAIN).isPresent()
        ? null
        : packaging;
  }

  private void unpack(
      Source source,
      Packaging packaging,
      Content content,
      boolean decompressed,
      ExpansionBudget budget)
      throws IOException {
    // A compressed tar is one level, as users see it.
    int depth = decompressed && packaging == Packaging.TAR ? source.depth() : source.depth() + 1;
    long limit = settings.kit().limit(Limit.ARCHIVE_DEPTH);
    if (depth > limit) {
      throw Limit.ARCHIVE_DEPTH.exceeded("archives are nested " + depth + " deep", limit, "");
    }
    LoggerFactory.getLogger(Unpacker.class).debug("unpacking {} as {}", source.label(), packaging);
    if (packaging.isCompression()) {
      try (Decompressor decoder = packaging.decompress(content)) {
        route(source.decompressed(), Content.read(budget.meter(decoder), null), true, budget);
        if (decoder.hasTrailingData()) {
          next.accept(
              new Piece.Finding(
                  source,
                  Diagnostic.of(Severity.WARNING, "trailing-data", Decompressor.TRAILING_DATA)));
        }
      }
      return;
    }
    ArchiveVisit visit = new ArchiveVisit(source, depth, budget);
    packaging.list(content, budget, visit);
    if (visit.empty) {
      next.accept(Piece.skipped(source, "empty", "the archive holds no files"));
    }
  }

  private void attempt(Source source, Attempt attempt) {
    try {
      attempt.run();
    } catch (Abort e) {
      throw e;
    } catch (IOException e) {
      next.accept(Piece.failed(source, e));
    } catch (RuntimeException | StackOverflowError e) {
      // The archive libraries meet some kinds of damage with unchecked exceptions.
      next.accept(Piece.failed(source, new IOException("the archive is damaged (" + e + ")", e)));
    } catch (OutOfMemoryError e) {
      next.accept(Piece.failed(source, "out-of-memory", "unpacking ran out of memory"));
    }
  }

  private final class ArchiveVisit implements EntryVisitor {
    private final Source archive;
    private final int depth;
    private final ExpansionBudget budget;
    private final boolean atRoot;
    private boolean empty = true;

    ArchiveVisit(Source archive, int depth, ExpansionBudget budget) {
      this.archive = archive;
      FileVersion file = archive.file();
      this.atRoot =
          archive.named()
              && (!settings.hasSeveralInputs()
                  || (file != null && settings.isUpdated(file.real())));
      this.depth = depth;
      this.budget = budget;
    }

    @Override
    public void file(String path, Opener opener) throws FormatException {
      if (!passesOver(path)) {
        Source source = sourceOf(path);
        attempt(
            source,
            () -> {
              try (InputStream in = opener.open()) {
                route(source, Content.read(in, null), false, budget);
              }
            });
      }
      // Once the budget is spent, the archive fails as a whole instead of entry by entry.
      budget.spend(0);
    }

    @Override
    public void reached(int entry, int entries) {
      if (archive.depth() == 0) {
        progress.withinFile(() -> entry / (double) entries);
      }
    }

    @Override
    public void link(String path) {
      if (!passesOver(path)) {
        next.accept(
            Piece.skipped(
                sourceOf(path), "link", "links and devices in archives are not followed"));
      }
    }

    @Override
    public void damage(Diagnostic diagnostic) {
      empty = false;
      next.accept(new Piece.Finding(archive, diagnostic));
    }

    @Override
    public void unread(String what) {
      next.accept(new Piece.Unread(archive, archive.label() + ": " + what));
    }

    private boolean passesOver(String path) {
      boolean clutter = SafeNames.isClutter(path);
      if (clutter) {
        unread(path + " is passed over");
      }
      return clutter;
    }

    private Source sourceOf(String path) {
      empty = false;
      return archive.entry(path.startsWith("./") ? path.substring(2) : path, atRoot, depth);
    }
  }
}
