package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.files.SafeNames;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.work.Item;

/**
 * Mirrors the inputs' tree: a file for each puzzle, or for each source if the format is a bundle.
 */
final class TreeSink implements Sink {
  private static final int NUMBER_WIDTH = 4;

  private final OutputSettings settings;
  private final Tree tree;
  private final OutputNames names = new OutputNames();
  private final Map<WritableFormat, OpenBundle> bundles = new LinkedHashMap<>();

  private record Target(String name, Tree.Occupant occupant) {}

  private static final class OpenBundle {
    final Target target;
    Tree.@Nullable PendingFile file;
    @Nullable OutputStream out;
    @Nullable BundleWriter writer;
    @Nullable Diagnostic failure;

    OpenBundle(Target target) {
      this.target = target;
    }
  }

  TreeSink(OutputSettings settings, Tree tree) {
    this.settings = settings;
    this.tree = tree;
  }

  @Override
  public void write(Item item, Encoded encoded) throws IOException {
    Source source = item.source;
    if (item.inBundle && encoded.format() instanceof BundleFormat<?> format) {
      append(item, encoded, format);
      return;
    }
    String folder =
        item.inBundle ? source.folder() + SafeNames.segment(source.stem()) + "/" : source.folder();
    String stem = item.inBundle ? numberOf(item) : source.stem();
    if (settings.replace()) {
      // Converting in place again finds the last run's output among the inputs.
      item.output =
          tree.earlierCopy(folder + stem, extensionFor(source, encoded.format()), source, encoded)
              .orElse(null);
      if (item.output != null) {
        return;
      }
    }
    Target target = claim(source, folder, stem, encoded.format());
    if (isFree(target, item)) {
      try (Tree.PendingFile file = tree.create(target.name)) {
        encoded.writeTo(file.stream());
        file.commit();
        item.output = target.name;
      } catch (IOException e) {
        item.end(tree.judge(target.name, e));
      }
    }
  }

  private void append(Item item, Encoded encoded, BundleFormat<?> format) throws IOException {
    Source source = item.source;
    OpenBundle bundle =
        bundles.computeIfAbsent(
            format, key -> new OpenBundle(claim(source, source.folder(), source.stem(), format)));
    if (bundle.failure == null && isFree(bundle.target, item)) {
      try {
        if (bundle.writer == null) {
          bundle.file = tree.create(bundle.target.name);
          bundle.out = new BufferedOutputStream(bundle.file.stream());
          bundle.writer = settings.kit().openBundle(format, bundle.out);
        }
        if (Sink.append(item, encoded, bundle.writer, settings.strict())) {
          item.output = bundle.target.name;
        }
      } catch (IOException e) {
        bundle.failure = tree.judge(bundle.target.name, e);
      }
    }
    if (bundle.failure != null) {
      item.end(bundle.failure);
    }
  }

  @Override
  public List<Item> endSource(Source source, boolean whole) throws IOException {
    if (bundles.isEmpty()) {
      return List.of();
    }
    List<Item> failures = new ArrayList<>();
    for (OpenBundle bundle : bundles.values()) {
      if (bundle.file == null
          || bundle.out == null
          || bundle.writer == null
          || bundle.failure != null) {
        continue;
      }
      if (bundle.target.occupant == Tree.Occupant.OWN_SOURCE && !whole) {
        failures.add(
            new Item(source).fail("refused", "not all of it was converted, so it stays as it was"));
        continue;
      }
      try {
        bundle.writer.finish();
        bundle.out.flush();
        bundle.file.commit();
      } catch (IOException e) {
        failures.add(new Item(source).end(tree.judge(bundle.target.name, e)));
      }
    }
    closeBundles();
    return failures;
  }

  private static String numberOf(Item item) {
    return Strings.padStart(Long.toString(requireNonNull(item.reading).index()), NUMBER_WIDTH, '0');
  }

  private static String extensionFor(Source source, WritableFormat format) {
    List<String> extensions = format.info().extensions();
    String own = source.extension();
    return extensions.contains(own.toLowerCase(Locale.ROOT)) ? own : extensions.get(0);
  }

  private Target claim(Source source, String folder, String stem, WritableFormat format) {
    String extension = extensionFor(source, format);
    // Replacing must never destroy another input, which may not even have been read yet.
    String name =
        names.claim(
            folder,
            stem,
            extension,
            candidate ->
                !settings.replace()
                    || tree.occupantOf(candidate, source) != Tree.Occupant.OTHER_INPUT);
    Target target = new Target(name, tree.occupantOf(name, source));
    if (target.occupant == Tree.Occupant.OWN_SOURCE && !settings.replace()) {
      // It may be an earlier run's output, whose source must get the same name again.
      names.release(name);
    }
    return target;
  }

  private boolean isFree(Target target, Item item) {
    boolean free = target.occupant == Tree.Occupant.NOTHING || settings.replace();
    if (!free) {
      Sink.refuseExisting(item, target.name, settings.skipExisting());
    }
    return free;
  }

  @Override
  public void finish(boolean whole) throws IOException {
    tree.finish(whole);
  }

  @Override
  public void close() throws IOException {
    try (tree) {
      closeBundles();
    }
  }

  private void closeBundles() throws IOException {
    for (OpenBundle bundle : bundles.values()) {
      if (bundle.file != null) {
        bundle.file.close();
      }
    }
    bundles.clear();
  }
}
