package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.Decision.Action;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.output.publish.PendingFile;
import org.puzzlekit.batch.output.publish.WriteErrors;
import org.puzzlekit.batch.work.Item;

/**
 * Mirrors the inputs' tree: a file for each puzzle, or for each source if the format is a bundle.
 */
final class TreeSink implements Sink {
  private final OutputSettings settings;
  private final WritePolicy policy;
  private final Tree tree;
  private final OutputNames names = new OutputNames();
  private final Map<WritableFormat, OpenBundle> bundles = new LinkedHashMap<>();
  private final Set<String> keptBundles = new HashSet<>();

  private record Target(String name, Decision decision, String firstChoice) {}

  private static final class OpenBundle {
    final Target target;
    @Nullable PendingFile file;
    @Nullable OutputStream out;
    @Nullable BundleWriter writer;
    @Nullable Diagnostic failure;
    boolean hasPuzzles;

    OpenBundle(Target target) {
      this.target = target;
    }
  }

  TreeSink(OutputSettings settings, WritePolicy policy, Tree tree) {
    this.settings = settings;
    this.policy = policy;
    this.tree = tree;
  }

  @Override
  public void stage(Item item) {
    Encoded encoded = item.encoded;
    if (encoded != null && !item.staysBundledIn(encoded.format())) {
      tree.stage(WantedName.of(item, encoded.format()).path(), item);
    }
  }

  @Override
  public void unstage(Item item) {
    tree.unstage(item);
  }

  @Override
  public void write(Item item, Encoded encoded) throws IOException {
    if (item.staysBundledIn(encoded.format())
        && encoded.format() instanceof BundleFormat<?> format) {
      append(item, encoded, format);
      return;
    }
    // The puzzle is all of its file, so it alone decides whether that may be replaced.
    policy.account(item);
    Target target = find(item, encoded.format(), false);
    Diagnostic failure = tryToWrite(target, item, encoded);
    if (failure != null && failure.code().equals("exists")) {
      // A file has appeared, and is judged like one that was there from the start.
      target = find(item, encoded.format(), false);
      failure = tryToWrite(target, item, encoded);
    }
    claim(target);
    if (failure != null) {
      item.end(failure);
    }
  }

  private @Nullable Diagnostic tryToWrite(Target target, Item item, Encoded encoded)
      throws IOException {
    try {
      if (isToBeWritten(target, item)) {
        tree.write(target.name, target.decision, item, encoded);
        wrote(target, item);
      }
      return null;
    } catch (IOException e) {
      return tree.judge(target.name, e);
    }
  }

  private void append(Item item, Encoded encoded, BundleFormat<?> format) throws IOException {
    OpenBundle bundle = bundles.get(format);
    // An earlier run may have spread the source's puzzles over several files, so each is looked
    // for.
    if (bundle == null
        || (settings.skipExisting() && bundle.target.decision.action() != Action.COMPARE)) {
      Target target = find(item, format, true);
      Action action = target.decision.action();
      if ((action == Action.SKIP || action == Action.UP_TO_DATE) && !isToBeWritten(target, item)) {
        keptBundles.add(target.name);
        return;
      } else if (bundle == null) {
        claim(target);
        bundle = new OpenBundle(target);
        bundles.put(format, bundle);
      }
    }
    if (bundle.failure == null && isToBeWritten(bundle.target, item)) {
      try {
        add(bundle, item, encoded, format);
      } catch (IOException e) {
        bundle.failure = tree.judge(bundle.target.name, e);
      }
    }
    if (bundle.failure != null) {
      item.end(bundle.failure);
    }
  }

  private void add(OpenBundle bundle, Item item, Encoded encoded, BundleFormat<?> format)
      throws IOException {
    Target target = bundle.target;
    if (bundle.writer == null) {
      bundle.file = tree.open(target.name, target.decision);
      bundle.out = new BufferedOutputStream(bundle.file.stream());
      bundle.writer = settings.kit().openBundle(format, bundle.out);
    }
    if (Sink.append(item, encoded, bundle.writer, settings.strict())) {
      bundle.hasPuzzles = true;
      if (target.decision.action() == Action.COMPARE) {
        item.skip("exists", WriteErrors.exists(target.name));
      } else {
        wrote(target, item);
      }
    }
  }

  private Target find(Item item, WritableFormat format, boolean bundle) {
    Map<String, Decision> decisions = new LinkedHashMap<>();
    String name =
        names.find(
            WantedName.of(item, format),
            candidate -> {
              Decision decision = tree.decide(candidate, item, bundle);
              decisions.put(candidate, decision);
              return decision.action() != Action.OCCUPIED;
            });
    return new Target(
        name, requireNonNull(decisions.get(name)), decisions.keySet().iterator().next());
  }

  private static void wrote(Target target, Item item) {
    item.output = target.name;
    if (!target.name.equals(target.firstChoice)) {
      String message =
          target.firstChoice + " holds something else and stays, so this is " + target.name;
      item.diagnostics.add(Diagnostic.of(Severity.NOTE, "name-taken", message));
    }
  }

  private void claim(Target target) {
    // An input may be an earlier run's output, which its source must find again.
    if (target.decision.input() != null) {
      names.share(target.name);
    } else {
      names.claim(target.name);
    }
  }

  /** Settles the item itself if nothing is to be written for it. */
  private static boolean isToBeWritten(Target target, Item item) {
    switch (target.decision.action()) {
      case UP_TO_DATE -> item.output = target.name;
      case SKIP -> item.skip("exists", WriteErrors.exists(target.name));
      case EXISTS -> item.fail("exists", WriteErrors.exists(target.name));
      default -> {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Item> endSource(Source source) throws IOException {
    List<Item> failures = new ArrayList<>(0);
    for (OpenBundle bundle : bundles.values()) {
      if (bundle.hasPuzzles && bundle.failure == null) {
        try {
          requireNonNull(bundle.writer).finish();
          requireNonNull(bundle.out).flush();
          requireNonNull(bundle.file).commit();
        } catch (IOException e) {
          failures.add(new Item(source).end(tree.judge(bundle.target.name, e)));
        }
      }
    }
    keptBundles.forEach(names::share);
    keptBundles.clear();
    closeBundles();
    return failures;
  }

  @Override
  public List<Item> finish() throws IOException {
    tree.finish();
    return List.of();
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
