package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.toolkit.json.Json;

/**
 * What the {@code kind} array says, in both directions.
 *
 * @param coded whether it names the coded grid, which the model tells by its labels instead
 * @param others the subkinds and private kinds that the model has no place for
 */
record IpuzKinds(boolean diagramless, boolean acrostic, boolean coded, List<String> others) {
  private static final String CROSSWORD = "http://ipuz.org/crossword";
  private static final String CODED = "http://crosswordnexus.com/ipuz/coded#1";
  private static final Set<String> NOT_READ =
      Set.of("sudoku", "fill", "block", "answer", "wordsearch", "nonogram", "colornonogram");
  private static final Set<String> READ = Set.of("crossword", "acrostic", "barred", "filippine");

  /** Declines what is no crossword or acrostic. */
  static IpuzKinds read(List<?> kinds, Context context) throws FormatException {
    boolean known = false;
    Set<String> names = new HashSet<>();
    List<String> others = new ArrayList<>();
    for (Object kind : kinds) {
      String uri = Json.text(kind);
      String path = pathOf(uri);
      String name = nameOf(uri);
      boolean acrostic = path.contains("/acrostic/");
      boolean read = acrostic || path.contains("crossword/") || READ.contains(name);
      if (!read
          && (path.contains("//ipuz.org/")
              || path.contains(".ipuz.org/")
              || NOT_READ.contains(name))) {
        throw FormatException.unsupported(
            "this ipuz file is of the kind \"%s\" (%s); only crosswords and acrostics are read"
                .formatted(name, uri),
            "kind");
      }
      known |= read;
      names.add(acrostic ? "acrostic" : name);
      if (!uri.isEmpty()
          && !Set.of("crossword", "diagramless", "acrostic", "coded").contains(name)) {
        others.add(uri);
      }
    }
    if (!known) {
      context.note("dialect", "no kind says that this is a crossword; it is read as one", "kind");
    }
    return new IpuzKinds(
        names.contains("diagramless"), names.contains("acrostic"), names.contains("coded"), others);
  }

  private static String pathOf(String uri) {
    return uri.substring(0, (uri + "#").indexOf('#')).strip().toLowerCase(Locale.ROOT);
  }

  private static String nameOf(String uri) {
    String path = pathOf(uri);
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Keeps the kinds that the puzzle does not show by itself. */
  void keepIn(IpuzExtras extras, Crossword.Builder puzzle) {
    extras.kinds.addAll(others);
    if (coded && !isCoded(puzzle.build())) {
      extras.kinds.add(CODED);
    }
    extras.kinds.forEach(uri -> extras.describe("the ipuz kind \"" + nameOf(uri) + "\""));
  }

  /** An acrostic is called a crossword too, as some programs open nothing else. */
  static List<String> write(Crossword puzzle, IpuzExtras kept) {
    Set<String> kinds = new LinkedHashSet<>(List.of(CROSSWORD + "#1"));
    if (puzzle.isDiagramless()) {
      kinds.add(CROSSWORD + "/diagramless#1");
    }
    if (puzzle.isAcrostic()) {
      kinds.add("http://ipuz.org/acrostic#1");
    } else if (isCoded(puzzle)) {
      kinds.add(CODED);
    }
    kinds.addAll(kept.kinds);
    return List.copyOf(kinds);
  }

  private static boolean isCoded(Crossword puzzle) {
    return puzzle.features().contains(CrosswordFeatures.CODED_LABELS);
  }
}
