package org.puzzlekit.batch;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.internal.UnclosedInput;
import org.slf4j.LoggerFactory;

/**
 * Opens archives and compressed files, however nested, and passes what is inside to the processor.
 */
final class Unpacker {
  static final long UNKNOWN_SIZE = -1;

  private final Settings settings;
  private final Processor processor;

  private interface Attempt {
    void run() throws IOException;
  }

  Unpacker(Settings settings, Processor processor) {
    this.settings = settings;
    this.processor = processor;
  }

  void file(Source source, Path path, long size, Lane lane) {
    ExpansionBudget budget = new ExpansionBudget(settings.kit, () -> size);
    if (size > 0 && size < Content.SMALL) {
      lane.submit(size, () -> smallFile(source, path, budget));
      return;
    }
    attempt(
        source,
        lane,
        () -> {
          try (InputStream in = Files.newInputStream(path)) {
            if (size > 0) {
              route(source, Content.read(in, path), false, budget, lane);
            } else {
              stream(source, in, lane);
            }
          }
        });
  }

  void stream(Source source, InputStream in, Lane lane) {
    CountingInputStream counted = new CountingInputStream(new UnclosedInput(in));
    ExpansionBudget budget = new ExpansionBudget(settings.kit, counted::getCount);
    attempt(source, lane, () -> route(source, Content.read(counted, null), false, budget, lane));
  }

  private Lane.Step smallFile(Source source, Path path, ExpansionBudget budget) {
    try {
      Content content = Content.of(Files.readAllBytes(path));
      Container container = containerOf(source, content);
      return container == null
          ? processor.whole(source, content)
          : new Lane.Expansion(
              lane ->
                  attempt(
                      source, lane, () -> unpack(source, container, content, false, budget, lane)));
    } catch (IOException e) {
      return Item.failed(source, e);
    }
  }

  private void route(
      Source source, Content content, boolean decompressed, ExpansionBudget budget, Lane lane)
      throws IOException {
    Container container = containerOf(source, content);
    if (container != null) {
      unpack(source, container, content, decompressed, budget, lane);
    } else if (content.isWhole()) {
      lane.submit(content.start.length, () -> processor.whole(source, content));
    } else {
      processor.streamed(source, content, lane);
    }
  }

  /** A format that is certain outranks a container's signature: zipped jpz is a puzzle. */
  private @Nullable Container containerOf(Source source, Content content) throws FormatException {
    Probe probe = Probe.of(source.name(), content.start, source.named());
    Container.refuseOthers(probe);
    Container container = Container.of(probe, content.start);
    return container == null || settings.kit.detect(probe, Confidence.CERTAIN).isPresent()
        ? null
        : container;
  }

  private void unpack(
      Source source,
      Container container,
      Content content,
      boolean decompressed,
      ExpansionBudget budget,
      Lane lane)
      throws IOException {
    // A compressed tar is one level, as users see it.
    int depth = decompressed && container == Container.TAR ? source.depth() : source.depth() + 1;
    long limit = settings.kit.limit(Limit.ARCHIVE_DEPTH);
    if (depth > limit) {
      throw Limit.ARCHIVE_DEPTH.exceeded("archives are nested " + depth + " deep", limit, "");
    }
    LoggerFactory.getLogger(Unpacker.class).debug("unpacking {} as {}", source.label(), container);
    if (container.isCompression()) {
      try (InputStream decoder = container.decompress(content.start, content.open())) {
        route(source.decompressed(), Content.read(budget.meter(decoder), null), true, budget, lane);
      }
      return;
    }
    ArchiveVisit visit = new ArchiveVisit(source, depth, budget, lane);
    Archives.read(container, content, budget, visit);
    if (visit.empty) {
      lane.add(new Item(source).skip("empty", "the archive holds no files"));
    }
  }

  private static void attempt(Source source, Lane lane, Attempt attempt) {
    try {
      attempt.run();
    } catch (Abort e) {
      throw e;
    } catch (IOException e) {
      lane.add(Item.failed(source, e));
    } catch (RuntimeException | StackOverflowError e) {
      // The archive libraries meet some kinds of damage with unchecked exceptions.
      lane.add(Item.failed(source, new IOException("the archive is damaged (" + e + ")", e)));
    } catch (OutOfMemoryError e) {
      lane.add(
          new Item(source)
              .fail("out-of-memory", "unpacking ran out of memory; raise -Xmx in JAVA_OPTS"));
    }
  }

  private final class ArchiveVisit implements Entries {
    private final Source archive;
    private final int depth;
    private final ExpansionBudget budget;
    private final Lane lane;
    private boolean empty = true;

    ArchiveVisit(Source archive, int depth, ExpansionBudget budget, Lane lane) {
      this.archive = archive;
      this.depth = depth;
      this.budget = budget;
      this.lane = lane;
    }

    @Override
    public void file(String path, Opener opener) throws FormatException {
      if (!SafeNames.isClutter(path)) {
        Source source = sourceOf(path);
        attempt(
            source,
            lane,
            () -> {
              try (InputStream in = opener.open()) {
                route(source, Content.read(in, null), false, budget, lane);
              }
            });
      }
      // Once the budget is spent, the archive fails as a whole instead of entry by entry.
      budget.spend(0);
    }

    @Override
    public void link(String path) {
      if (!SafeNames.isClutter(path)) {
        lane.add(
            new Item(sourceOf(path))
                .skip("link", "links and devices in archives are not followed"));
      }
    }

    private Source sourceOf(String path) {
      empty = false;
      return archive.entry(
          path.startsWith("./") ? path.substring(2) : path, settings.inputs.size() == 1, depth);
    }
  }
}
