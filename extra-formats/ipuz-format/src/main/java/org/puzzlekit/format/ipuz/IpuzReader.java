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
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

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

  private static final Set<String> LIBIPUZ_CROSSWORDS = Set.of("barred", "filippine");

  private IpuzReader() {}

  static Crossword read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    json.requireObject();
    Map<String, Object> top = Json.object(json.value());
    json.finish();
    IpuzExtras extras = new IpuzExtras();
    top.remove("version");
    boolean diagramless = readKinds(Json.oneOrMany(top.remove("kind")), extras, context);
    Grid grid = new GridReader(top, extras, context).read(diagramless);
    Crossword.Builder puzzle =
        new ClueReader(top, grid, extras, context)
            .read()
            .metadata(IpuzMetadata.take(top))
            .diagramless(diagramless);
    extras.top.putAll(top);
    extras.describeKeys("key", top);
    extras.original = puzzle.build();
    json.omitted().attachWith(puzzle::attach);
    return puzzle.attach(extras).build();
  }

  /** Refuses what is no crossword, keeps subkinds and private kinds, and tells a diagramless. */
  private static boolean readKinds(List<?> kinds, IpuzExtras extras, Context context)
      throws FormatException {
    boolean crossword = false;
    boolean diagramless = false;
    for (Object kind : kinds) {
      String uri = Json.text(kind);
      String path = uri.substring(0, (uri + "#").indexOf('#')).strip().toLowerCase(Locale.ROOT);
      String name = path.substring(path.lastIndexOf('/') + 1);
      boolean ofCrossword =
          path.contains("crossword/")
              || name.equals("crossword")
              || LIBIPUZ_CROSSWORDS.contains(name);
      if (!ofCrossword
          && (path.contains("//ipuz.org/")
              || path.contains(".ipuz.org/")
              || OTHER_KINDS.contains(name))) {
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
        extras.kinds.add(uri);
        extras.describe("the ipuz kind \"" + name + "\"");
      }
    }
    if (!crossword) {
      context.note("dialect", "no kind says that this is a crossword; it is read as one", "kind");
    }
    return diagramless;
  }
}
