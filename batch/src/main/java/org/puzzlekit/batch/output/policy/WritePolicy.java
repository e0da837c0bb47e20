package org.puzzlekit.batch.output.policy;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.io.ByteSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.files.FileVersion;
import org.puzzlekit.batch.input.WalkFilter;
import org.puzzlekit.batch.output.policy.Decision.Action;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;

/**
 * Decides, on real paths, whether a batch may write a file, and keeps its walk away from what it
 * has written. docs/limits.md gives the rules in words. One thread uses it.
 *
 * <p>An <i>earlier output</i> is what an output that lies inside an input folder held before the
 * run. The walk passes over it, but it is the user's as much as any input.
 */
public final class WritePolicy {
  private static final int CACHED_FILES = 64;

  private final OutputSettings settings;
  private final PuzzleKit kit;
  private final PathLayout layout;
  private final PathSet ownWork = new PathSet();
  private final PathSet settledEarlierFiles = new PathSet();
  private final Set<Path> readInPlace = new HashSet<>();
  private final Map<Path, String> reasonsToKeep = new HashMap<>();
  private final Cache<Path, StoredPuzzles> stored =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(CACHED_FILES).build();
  private final StoredPuzzles inInputFiles;
  private @Nullable Path lastAccounted;
  private boolean readingEarlierOutput;

  public WritePolicy(OutputSettings settings) {
    this.settings = settings;
    this.kit = settings.kit();
    this.layout = new PathLayout(settings);
    this.inInputFiles = StoredPuzzles.none(kit);
  }

  /** Why the report's path contradicts the other paths, whatever the files hold. */
  public static Optional<String> reportConflict(OutputSettings settings) {
    Path report = settings.report();
    if (report == null || RealPaths.isStream(report)) {
      return Optional.empty();
    }
    Path real = RealPaths.of(report);
    Path output = settings.outputPath();
    if (PathLayout.namedPaths(settings).contains(real)) {
      return Optional.of("the report " + report + " would replace an input");
    } else if (output != null && RealPaths.of(output).startsWith(real)) {
      return Optional.of("the report " + report + " would replace the output");
    }
    return Optional.empty();
  }

  /** An earlier report is always replaced; an input or a puzzle never. */
  public Decision forReport(Path path, boolean looksLikeReport) throws FormatException {
    Optional<String> conflict = reportConflict(settings);
    if (conflict.isPresent()) {
      throw FormatException.refused(conflict.get());
    }
    Path real = RealPaths.of(path);
    if (RealPaths.isStream(path)) {
      return new Decision(Action.WRITE_THROUGH, path, real, null);
    } else if (!Files.exists(real)) {
      return new Decision(Action.CREATE, path, real, null);
    } else if (!looksLikeReport && !settings.replace()) {
      throw new FormatException("exists", path + " exists already and is not a report", "");
    }
    StoredPuzzles old = StoredPuzzles.of(real, settings);
    if (looksLikeReport ? old.hasPuzzles() : (old.mayHavePuzzles() || old.hasPixelArt())) {
      throw FormatException.refused("the report " + path + " would replace a puzzle");
    } else if (!looksLikeReport && layout.routesTo(real) > 0) {
      throw FormatException.refused("the report " + path + " would replace an input");
    }
    return new Decision(Action.REPLACE, path, real, null);
  }

  /** For the output itself, when it is one file or archive. */
  public Decision forOutputFile(Path path) {
    Path real = RealPaths.of(path);
    Action action;
    if (!Files.exists(real) && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      action = Action.CREATE;
    } else if (!settings.replace()) {
      action =
          settings.skipExisting() && Files.isRegularFile(real) ? Action.COMPARE : Action.EXISTS;
    } else {
      action = overwriting(path, real);
    }
    boolean read = layout.inputRoutesTo(real) > 0 || layout.isEarlierOutput(real);
    return new Decision(action, path, real, read ? FileVersion.now(real) : null);
  }

  /**
   * For a name in an output folder.
   *
   * @param entry the name, in its folder's real path
   * @param expectFree whether to leave it to the write to find out if there is a file
   * @param bundle whether further puzzles may follow this one into the file
   */
  public Decision forFolderEntry(Path entry, boolean expectFree, Item item, boolean bundle) {
    boolean exists = !expectFree && Files.exists(entry, LinkOption.NOFOLLOW_LINKS);
    Path real = exists ? RealPaths.of(entry) : entry;
    if (ownWork.contains(real) || layout.isReserved(real)) {
      return new Decision(Action.OCCUPIED, entry, real, null);
    } else if (!exists) {
      return new Decision(Action.CREATE, entry, real, null);
    }
    FileVersion source = item.source.file();
    // One puzzle of a bundle does not stand for its file.
    boolean own =
        source != null
            && item.source.depth() == 0
            && source.real().equals(real)
            && (bundle || !item.inBundle);
    boolean earlier = layout.isEarlierOutput(real) && !readingEarlierOutput;
    boolean read = !earlier && layout.routesTo(real) > 0 && Files.isRegularFile(real);
    Action action;
    if (own && readingEarlierOutput) {
      action = Action.SKIP;
    } else if (settings.skipExisting()) {
      action = keeping(entry, item, bundle);
    } else if (!settings.replace()) {
      action = Action.EXISTS;
    } else if (read
        && ((!bundle && hasSameBytes(real, item)) || (!own && holdsExactly(entry, item)))) {
      action = Action.UP_TO_DATE;
    } else if (read) {
      action = own && layout.isReadOnce(real) ? Action.REPLACE : Action.OCCUPIED;
    } else if (earlier && !bundle && !isSupersededBy(entry, item)) {
      action = Action.OCCUPIED;
    } else {
      action = overwriting(entry, real);
    }
    if (earlier && action != Action.OCCUPIED) {
      settledEarlierFiles.add(real);
    }
    FileVersion input = own ? source : read || (earlier && bundle) ? FileVersion.now(real) : null;
    return new Decision(action, entry, real, input);
  }

  private static Action overwriting(Path path, Path real) {
    return RealPaths.isStream(path)
        ? Action.WRITE_THROUGH
        : Files.exists(real) ? Action.REPLACE : Action.CREATE;
  }

  private Action keeping(Path file, Item item, boolean bundle) {
    if (!Files.isRegularFile(file)) {
      return Action.OCCUPIED;
    } else if (!bundle && hasSameBytes(file, item)) {
      return Action.SKIP;
    }
    Optional<Boolean> held = holds(file, item);
    if (held.isEmpty()) {
      return bundle ? Action.COMPARE : Action.OCCUPIED;
    }
    return held.get() ? Action.SKIP : Action.OCCUPIED;
  }

  /** Whether a file holds an item's puzzle; empty if the item's format gives no puzzles back. */
  public Optional<Boolean> holds(Path file, Item item) {
    return Fingerprint.ofWritten(requireNonNull(item.encoded), kit)
        .map(written -> cached(file).holds(written));
  }

  private boolean holdsExactly(Path file, Item item) {
    return Fingerprint.ofWritten(requireNonNull(item.encoded), kit)
        .filter(written -> cached(file).holdsExactly(written))
        .isPresent();
  }

  private StoredPuzzles cached(Path file) {
    return stored.asMap().computeIfAbsent(file, key -> StoredPuzzles.of(file, settings));
  }

  private boolean isSupersededBy(Path file, Item item) {
    if (hasSameBytes(file, item)) {
      return true;
    }
    StoredPuzzles old = StoredPuzzles.of(file, settings);
    if (!old.mayHavePuzzles()) {
      return true;
    }
    Optional<Fingerprint> written = Fingerprint.ofWritten(requireNonNull(item.encoded), kit);
    StoredPuzzles source = StoredPuzzles.none(kit);
    rememberIfInAFile(item, source);
    return old.unread().isEmpty()
        && old.firstNotIn(
                puzzle ->
                    source.holds(puzzle)
                        || written.filter(fresh -> fresh.covers(puzzle)).isPresent())
            .isEmpty();
  }

  /** A puzzle that an input file still has is not erased with its earlier output. */
  private static void rememberIfInAFile(Item item, StoredPuzzles puzzles) {
    if (item.asRead != null && !item.asRead.isFailed() && item.source.file() != null) {
      puzzles.add(item.name(), item.asRead);
    }
  }

  /** Whether a file has exactly the bytes of an item's puzzle. Thread-safe. */
  public static boolean hasSameBytes(Path file, Item item) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      requireNonNull(item.encoded).writeTo(bytes);
      return Files.isRegularFile(file)
          && Files.size(file) == bytes.size()
          && Arrays.equals(Files.readAllBytes(file), bytes.toByteArray());
    } catch (IOException e) {
      return false;
    }
  }

  /** Learns what has become of a part of an input, which decides if that input may be replaced. */
  public void account(Item item) {
    FileVersion file = item.source.file();
    if (file == null || !settings.replace() || !layout.outputExisted()) {
      return;
    }
    if (lastAccounted != null
        && !lastAccounted.equals(file.real())
        && !layout.isOutput(lastAccounted)) {
      reasonsToKeep.remove(lastAccounted);
    }
    lastAccounted = file.real();
    if (layout.hasEarlierOutput() && (item.inBundle || !layout.hasEarlierOutputFolder())) {
      rememberIfInAFile(item, inInputFiles);
    }
    String reason = reasonToKeep(item);
    if (reason != null) {
      reasonsToKeep.putIfAbsent(file.real(), reason);
    }
  }

  /** Learns of a reason why an input that is also the output must stay. */
  public void keepOutput(String reason) {
    Path output = settings.outputPath();
    if (output != null) {
      reasonsToKeep.putIfAbsent(RealPaths.of(output), reason);
    }
  }

  private static @Nullable String reasonToKeep(Item item) {
    if (item.unread != null) {
      return "part of it would be lost (" + item.unread + ")";
    } else if (item.redundant) {
      return null;
    } else if (!item.isOk()) {
      // Of a duplicate, what counts is what only it has.
      Diagnostic last = item.diagnostics.get(item.diagnostics.size() - 1);
      Diagnostic cause =
          item.diagnostics.stream()
              .filter(found -> found.severity() == Severity.LOSS && last.code().equals("duplicate"))
              .reduce((earlier, later) -> later)
              .orElse(last);
      return "not all of it was converted (" + cause.describe(item.name()) + ")";
    }
    return item.lostAnswers == null
        ? null
        : "answers or a picture would be gone for good (" + item.lostAnswers + ")";
  }

  /**
   * The last word before a file is replaced. All items of an input that it replaces must have been
   * {@linkplain #account accounted} for.
   */
  public void checkReplacement(Decision decision, ByteSource content) throws IOException {
    FileVersion input = decision.input();
    if (input == null) {
      return;
    }
    if (!input.equals(FileVersion.now(decision.real()))) {
      throw FormatException.refused(
          "another program has changed it meanwhile, so it stays as it is");
    } else if (layout.isEarlierOutput(decision.real())) {
      checkNothingIsErased(decision.path(), content);
    } else if (reasonsToKeep.containsKey(decision.real())) {
      throw FormatException.refused(
          "it is also an input, and "
              + reasonsToKeep.get(decision.real())
              + ", so it stays as it was; write to another place instead");
    }
  }

  private void checkNothingIsErased(Path file, ByteSource content) throws IOException {
    StoredPuzzles old = StoredPuzzles.of(file, settings);
    if (!old.mayHavePuzzles()) {
      return;
    }
    String start = "it lies inside an input folder, and ";
    if (old.unread().isPresent()) {
      throw FormatException.refused(
          start + "not all of it can be read (" + old.unread().get() + "), so it stays as it was");
    }
    StoredPuzzles fresh = StoredPuzzles.of(content, file, kit);
    Optional<String> missing =
        old.firstNotIn(puzzle -> fresh.holds(puzzle) || inInputFiles.holds(puzzle));
    if (missing.isPresent()) {
      throw FormatException.refused(
          start
              + "the new file would lack all or part of "
              + missing.get()
              + ", so it stays as it was; to add to it, name it as the first input and have duplicates dropped, or else remove it");
    }
  }

  /** Whether a file that appears where a new one was to be made may be replaced. */
  public boolean replacesNewcomers() {
    return settings.replace();
  }

  /** Learns of a file or folder that the batch has made, or in a dry run would have made. */
  public void made(Path real) {
    ownWork.add(real);
  }

  /** Learns that a decision has been carried out. */
  public void carriedOut(Decision decision) {
    // An input that is converted in place stays an input, which other puzzles are compared with.
    if (decision.input() == null || layout.isEarlierOutput(decision.real())) {
      ownWork.add(decision.real());
    }
  }

  /** The filter for the walk over the inputs. */
  public WalkFilter.Verdict visitInput(Path real, boolean named, boolean folder) {
    if (layout.isNewOutput(real) || (ownWork.contains(real) && !layout.isEarlierOutput(real))) {
      return WalkFilter.Verdict.OWN_WORK;
    } else if (!named && (layout.isOutput(real) || layout.isReserved(real))) {
      return WalkFilter.Verdict.PASS_OVER;
    }
    boolean mayBeReplaced = !folder && settings.replace() && layout.isInOutputFolder(real);
    return mayBeReplaced && layout.inputRoutesTo(real) > 1 && !readInPlace.add(real)
        ? WalkFilter.Verdict.READ_ALREADY
        : WalkFilter.Verdict.READ;
  }

  /** Whether the output is a folder with an earlier output, which is to be read last. */
  public boolean hasEarlierOutputFolder() {
    return layout.hasEarlierOutputFolder();
  }

  /**
   * The filter for the walk over what is left of an earlier output once all inputs are written.
   * From now on none of it is replaced.
   */
  public WalkFilter startEarlierOutput() {
    readingEarlierOutput = true;
    return (real, named, folder) -> {
      boolean settled =
          ownWork.contains(real)
              || settledEarlierFiles.contains(real)
              || layout.isReserved(real)
              || !layout.isEarlierOutput(real);
      return settled && !named ? WalkFilter.Verdict.PASS_OVER : WalkFilter.Verdict.READ;
    };
  }
}
