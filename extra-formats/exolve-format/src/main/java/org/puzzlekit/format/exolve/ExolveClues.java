package org.puzzlekit.format.exolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;

/** Reads the lines of the clue sections, and ties each clue to its cells by its label. */
final class ExolveClues {
  private static final String NAME =
      "(?:(\\d{1,9}+)((?:ac|dn|[adbuADBU])(?![\\p{L}\\d'’]))?+|\\[([^\\[\\]]{1,40}+)]([adbu](?![\\p{L}\\d'’]))?+)";
  private static final String HINT = "Hint:";
  private static final Pattern CELL = Pattern.compile("\\G#(\\w++)\\s*+");
  private static final Pattern FIRST = Pattern.compile(NAME);
  private static final Pattern FURTHER = Pattern.compile("\\s*+(?:,|&amp;|&)\\s*+" + NAME);
  // A label's own full stop, which is neither part of an ellipsis nor a decimal point.
  private static final Pattern FULL_STOP =
      Pattern.compile("\\.(?=\\s++\\.\\S)|(?:\\s++(?!\\.\\d))?+\\.(?!\\s*+\\.)");

  private final CrosswordDraft draft;
  private final Lights lights;
  private final Function<String, Text> html;
  private final Extras extras;
  private final ReadContext context;
  // The latest clue, which lines with hints may follow.
  private @Nullable Clue last;

  ExolveClues(
      CrosswordDraft draft,
      Lights lights,
      Function<String, Text> html,
      Extras extras,
      ReadContext context) {
    this.draft = draft;
    this.lights = lights;
    this.html = html;
    this.extras = extras;
    this.context = context;
  }

  void read(Section section) throws FormatException {
    Direction direction = EntryName.directionNamed(section.name());
    String heading = html.apply(section.value()).plain();
    for (NumberedLine line : section.lines()) {
      if (last != null && line.text().regionMatches(true, 0, HINT, 0, HINT.length())) {
        last =
            last.withHints(
                Stream.concat(
                        last.hints().stream(),
                        Stream.of(html.apply(line.text().substring(HINT.length()))))
                    .toList());
        continue;
      }
      addLast(direction, heading);
      List<Position> named = new ArrayList<>();
      int start = 0;
      for (Matcher cell = CELL.matcher(line.text()); cell.find(); start = cell.end()) {
        named.addAll(lights.cellsNamed(cell.group(1)));
      }
      Matcher first = FIRST.matcher(line.text()).region(start, line.text().length());
      if (first.lookingAt()) {
        readClue(line, first, named, direction);
      } else if (line.text().startsWith("---")) {
        String title = html.apply(line.text().replaceFirst("^-++", "")).plain();
        heading = title.isEmpty() ? heading : title;
      } else {
        extras.describe("the remarks between the clues");
      }
    }
    addLast(direction, heading);
  }

  private void addLast(Direction direction, String heading) throws FormatException {
    if (last != null) {
      draft.add(direction, heading, last);
      last = null;
    }
  }

  private void readClue(
      NumberedLine line, Matcher first, List<Position> named, Direction direction) {
    String label = labelOf(first);
    List<Position> cells = cellsOf(first, named, direction);
    if (!named.isEmpty()) {
      lights.name(label, direction, cells);
      lights.label(named.get(0), label);
    } else if (cells.isEmpty()
        && first.group(1) != null
        && direction != Direction.OTHER
        && lights.areKnown()) {
      context.repair("unplaced-clue", "no entry has the number " + label, line.location());
    }
    String text = line.text();
    int end = first.end();
    List<List<Position>> further = new ArrayList<>();
    StringJoiner whole = new StringJoiner(", ").add(label);
    for (Matcher next = FURTHER.matcher(text);
        next.region(end, text.length()).lookingAt();
        end = next.end()) {
      List<Position> entry = cellsOf(next, List.of(), direction);
      further.add(
          entry.isEmpty() && direction != Direction.OTHER
              ? cellsOf(
                  next,
                  List.of(),
                  direction == Direction.ACROSS ? Direction.DOWN : Direction.ACROSS)
              : entry);
      whole.add(labelOf(next) + suffixOf(next));
    }
    Matcher stop = FULL_STOP.matcher(text).region(end, text.length());
    String rest = text.substring(stop.lookingAt() ? stop.end() : end).strip();
    // A star alone says that the entry is not meant to have a clue.
    if (!rest.equals("*")) {
      boolean linked = !cells.isEmpty() && !further.contains(List.of());
      Clue clue =
          Clue.of(linked ? label : whole.toString(), Text.EMPTY, cells)
              .withContinuations(linked ? further : List.of());
      last = withSharedCellsOnce(ClueText.fill(clue, rest, lights, html));
    }
  }

  /**
   * Exolve always counts once a cell where linked entries meet. The model needs a length for that.
   */
  private static Clue withSharedCellsOnce(Clue clue) {
    List<Position> cells = clue.allCells();
    if (clue.continuations().isEmpty()
        || !clue.enumeration().isEmpty()
        || clue.text().plain().matches("(?s).*\\(\\d[^()]*+\\)")) {
      return clue;
    }
    long length =
        IntStream.range(0, cells.size())
            .filter(i -> !cells.get(i).equals(cells.get((i + 1) % cells.size())))
            .count();
    return length == cells.size()
        ? clue
        : clue.withEnumeration(Long.toString(length)).withEnumerationHidden(true);
  }

  private List<Position> cellsOf(Matcher name, List<Position> named, Direction listed) {
    Direction direction = suffixOf(name).isEmpty() ? listed : Lights.directionOf(suffixOf(name));
    if (named.size() == 1 && direction != Direction.OTHER && lights.areKnown()) {
      return draft.grid().walk(named.get(0), direction);
    }
    return named.size() > 1
        ? named
        : named.isEmpty() ? lights.find(labelOf(name), direction) : List.of();
  }

  private static String labelOf(Matcher name) {
    return name.group(1) != null
        ? name.group(1).replaceFirst("^0+(?=.)", "")
        : Html.unescape(name.group(3)).strip().replaceFirst("\\.$", "");
  }

  private static String suffixOf(Matcher name) {
    return Objects.requireNonNullElse(name.group(1) != null ? name.group(2) : name.group(4), "");
  }
}
