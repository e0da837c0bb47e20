package org.puzzlekit.format.ipuz;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Turns the top-level object into a crossword. */
final class IpuzReader {
  private static final Set<String> OTHER_KINDS =
      Set.of(
          "sudoku",
          "fill",
          "acrostic",
          "block",
          "answer",
          "wordsearch",
          "nonogram",
          "colornonogram");

  private IpuzReader() {}

  static Crossword read(InputStream in, ReadContext context) throws IOException {
    Map<String, Object> top = JsonInput.parse(context.decode(in.readAllBytes()), context);
    Leftovers leftovers = new Leftovers();
    top.remove("version");
    boolean diagramless = readKinds(Json.oneOrMany(top.remove("kind")), leftovers, context);
    Grid grid = new GridReader(top, leftovers, context).read(diagramless);
    ClueReader clues = new ClueReader(top, grid, leftovers, context);
    Crossword puzzle =
        Crossword.builder(clues.grid())
            .clueLists(clues.read())
            .metadata(IpuzMetadata.take(top))
            .diagramless(diagramless)
            .build();
    leftovers.top.putAll(top);
    leftovers.describe("key", top);
    return puzzle.toBuilder().attach(new IpuzExtras(puzzle, leftovers)).build();
  }

  /** Refuses what is no crossword, keeps subkinds and private kinds, and tells a diagramless. */
  private static boolean readKinds(List<?> kinds, Leftovers leftovers, Context context)
      throws FormatException {
    boolean crossword = false;
    boolean diagramless = false;
    for (Object kind : kinds) {
      String uri = Json.text(kind);
      String path = uri.substring(0, (uri + "#").indexOf('#')).strip().toLowerCase(Locale.ROOT);
      String name = path.substring(path.lastIndexOf('/') + 1);
      boolean ofCrossword = path.contains("crossword/") || name.equals("crossword");
      if (!ofCrossword && (path.contains("ipuz.org/") || OTHER_KINDS.contains(name))) {
        throw FormatException.unsupported(
            "this ipuz file is of the kind \""
                + name
                + "\" ("
                + uri
                + "); only crosswords are read",
            "kind");
      }
      crossword |= ofCrossword;
      diagramless |= name.equals("diagramless");
      if (!uri.isEmpty() && !name.equals("crossword") && !name.equals("diagramless")) {
        leftovers.kinds.add(uri);
        leftovers.contents.add("the ipuz kind \"" + name + "\"");
      }
    }
    if (!crossword) {
      context.note("dialect", "no kind says that this is a crossword; it is read as one", "kind");
    }
    return diagramless;
  }
}
