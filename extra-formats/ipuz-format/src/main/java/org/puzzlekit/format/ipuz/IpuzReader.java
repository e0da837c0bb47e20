package org.puzzlekit.format.ipuz;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

/** Turns the top-level object into a crossword. */
final class IpuzReader {
  private IpuzReader() {}

  static Crossword read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> top = json.wholeObject();
    IpuzExtras extras = new IpuzExtras();
    top.remove("version");
    IpuzKinds kinds = IpuzKinds.read(Json.oneOrMany(top.remove("kind")), context);
    Grid grid = new GridReader(top, extras, context).read(kinds.diagramless());
    Crossword.Builder puzzle =
        new ClueReader(top, grid, extras, context)
            .read(kinds.acrostic())
            .metadata(IpuzMetadata.take(top))
            .diagramless(kinds.diagramless())
            .acrostic(kinds.acrostic());
    extras.top.putAll(top);
    extras.describeKeys("key", top);
    kinds.keepIn(extras, puzzle);
    return extras.attachTo(puzzle, json.omitted());
  }
}
