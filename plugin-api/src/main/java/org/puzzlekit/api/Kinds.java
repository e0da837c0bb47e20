package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;

/**
 * Draws, shows, checks, solves and searches puzzles through the {@link KindSupport} of their kinds;
 * see {@link PuzzleKit#kinds}. Immutable and thread-safe.
 *
 * <p>Each call throws a {@link FormatException} with the code {@code other-kind} if no plugin has
 * that part for the puzzle's kind, and with {@code plugin-error} if the plugin fails.
 */
public final class Kinds {
  /** A part of a kind's support. Its text is the name in lower case. Releases may add more. */
  public enum Part {
    /** See {@link DrawableKind}. */
    DRAW(DrawableKind.class),
    /** See {@link ShowableKind}. */
    SHOW(ShowableKind.class),
    /** See {@link CheckableKind}. */
    CHECK(CheckableKind.class),
    /** See {@link SolvableKind}. */
    SOLVE(SolvableKind.class),
    /** See {@link SearchableKind}. */
    SEARCH(SearchableKind.class);

    final Class<? extends KindSupport> type;

    Part(Class<? extends KindSupport> type) {
      this.type = type;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Part, Map<String, KindSupport>> plugins = new EnumMap<>(Part.class);

  Kinds(Map<Part, Map<String, KindSupport>> found) {
    found.forEach((part, byKind) -> plugins.put(part, new TreeMap<>(byKind)));
  }

  /** The kinds that have this part, in alphabetical order. */
  public Set<String> with(Part part) {
    return Collections.unmodifiableSet(plugins.getOrDefault(part, Map.of()).keySet());
  }

  /**
   * If a kind lacks this part, a clause that says so, such as "no plugin can solve a crossword".
   */
  public Optional<String> missing(Part part, String kind) {
    return with(part).contains(kind)
        ? Optional.empty()
        : Optional.of("no plugin can " + part + " a " + kind);
  }

  /**
   * The puzzle's look, for a format that {@linkplain FormatInfo#drawsAnyKind draws}. If the plugin
   * fails while painting, {@link Drawing#paint} throws {@link UncheckedIOException}.
   *
   * @param context the writer's own, which gets the losses
   */
  public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) throws FormatException {
    DrawableKind plugin = (DrawableKind) find(Part.DRAW, puzzle);
    Guard guard = guard(plugin, Part.DRAW);
    Drawing drawing = call(guard, () -> plugin.draw(puzzle, options, context));
    return drawing.withPainter(
        canvas -> {
          try {
            guard.run(() -> drawing.paint(canvas));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Prints the puzzle's grid and clues on the screen, with its answers if they are wanted. */
  public void show(Puzzle puzzle, boolean solution, Screen screen) throws FormatException {
    print(puzzle, plugin -> plugin.show(puzzle, solution, screen));
  }

  /** Prints the solutions that {@link #solve} found, if there are any. */
  public void showSolutions(SolveResult result, Screen screen) throws FormatException {
    if (!result.solutions().isEmpty()) {
      print(result.solutions().get(0), plugin -> plugin.showSolutions(result.solutions(), screen));
    }
  }

  /** What a setter would want to mend. A check that has to search gives up after the timeout. */
  public List<Flaw> check(Puzzle puzzle, Duration timeout) throws FormatException {
    CheckableKind plugin = (CheckableKind) find(Part.CHECK, puzzle);
    return call(
        guard(plugin, Part.CHECK),
        () -> List.copyOf(requireNonNull(plugin.check(puzzle, timeout), "it returned null")));
  }

  /**
   * Finds out whether the puzzle has no solution, one or several, or gives up after the timeout.
   */
  public SolveResult solve(Puzzle puzzle, Duration timeout) throws FormatException {
    SolvableKind plugin = (SolvableKind) find(Part.SOLVE, puzzle);
    return call(
        guard(plugin, Part.SOLVE),
        () -> {
          SolveResult result = requireNonNull(plugin.solve(puzzle, timeout), "it returned null");
          // A batch would write it in the puzzle's place.
          checkState(
              result.solutions().stream().allMatch(solved -> solved.id().equals(puzzle.id())),
              "a solution has another id than its puzzle");
          return result;
        });
  }

  /** The clues and answers that a search goes through. */
  public List<ClueAndAnswer> cluesAndAnswers(Puzzle puzzle) throws FormatException {
    SearchableKind plugin = (SearchableKind) find(Part.SEARCH, puzzle);
    return call(
        guard(plugin, Part.SEARCH),
        () -> List.copyOf(requireNonNull(plugin.cluesAndAnswers(puzzle), "it returned null")));
  }

  private void print(Puzzle puzzle, Consumer<ShowableKind> printing) throws FormatException {
    ShowableKind plugin = (ShowableKind) find(Part.SHOW, puzzle);
    try {
      guard(plugin, Part.SHOW).run(() -> printing.accept(plugin));
    } catch (IOException e) {
      throw FormatException.from(e);
    }
  }

  private KindSupport find(Part part, Puzzle puzzle) throws FormatException {
    KindSupport plugin = plugins.getOrDefault(part, Map.of()).get(puzzle.kind());
    if (plugin == null) {
      throw new FormatException("other-kind", missing(part, puzzle.kind()).orElseThrow(), "");
    }
    return plugin;
  }

  private static Guard guard(KindSupport plugin, Part part) {
    return new Guard(plugin.kind(), plugin, " to " + part);
  }

  private static <T> T call(Guard guard, Guard.Call<T> call) throws FormatException {
    try {
      return guard.call(call);
    } catch (IOException e) {
      throw FormatException.from(e);
    }
  }
}
