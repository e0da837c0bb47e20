package example.sudoku;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;
import org.puzzlekit.toolkit.json.JsonSniffer;

/** Reads plain 9x9 sudokus from ipuz files, which the built-in ipuz reader declines. */
public final class IpuzSudokuFormat implements ReadableFormat {
  private static final String KIND = "http://ipuz.org/sudoku";
  private static final FormatInfo INFO =
      FormatInfo.builder("sudoku-ipuz", "ipuz sudoku")
          .sharedExtensions("ipuz")
          .kinds(Sudoku.KIND)
          .build();

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return JsonSniffer.topLevel(probe).getOrDefault("kind", "").contains(KIND)
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> top = json.wholeObject();
    for (Object kind : Json.oneOrMany(top.remove("kind"))) {
      if (!Json.text(kind).matches(KIND + "(#\\d+)?")) {
        throw FormatException.unsupported(
            "only plain sudokus are read, not " + Json.text(kind), "kind");
      }
    }
    String cells = digits(top.remove("puzzle"), "[1-9.]{81}", "puzzle");
    String solution =
        top.containsKey("solution") ? digits(top.remove("solution"), "[1-9]{81}", "solution") : "";
    Metadata metadata =
        Metadata.builder()
            .title(Json.text(top.remove("title")))
            .author(Json.text(top.remove("author")))
            .build();
    top.remove("version");
    top.keySet().forEach(key -> context.warning("bad-value", "this key is not read", key));
    context.accept(new Sudoku(cells, solution, metadata));
  }

  private static String digits(@Nullable Object rows, String pattern, String key)
      throws FormatException {
    StringBuilder digits = new StringBuilder();
    for (Object row : Json.array(rows)) {
      for (Object cell : Json.array(row)) {
        String text = Json.text(cell);
        digits.append(
            Json.array(row).size() != 9 || text.length() != 1 ? "?" : text.replace('0', '.'));
      }
    }
    if (!digits.toString().matches(pattern)) {
      throw FormatException.malformed("expected nine rows of nine digits", key);
    }
    return digits.toString();
  }
}
