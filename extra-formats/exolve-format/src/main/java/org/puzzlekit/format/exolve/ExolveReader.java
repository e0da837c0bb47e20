package org.puzzlekit.format.exolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ColorNames;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Position;

/** Turns one block's sections into a crossword. */
final class ExolveReader {
  static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.IDENTIFIER, "id")
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "setter")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.INSTRUCTIONS, "preamble")
          .with(Metadata.Field.COMPLETION, "explanations")
          .with(Metadata.Field.NOTES, "postscript");

  // What is read, the writing program, and the player's settings.
  private static final Set<String> KNOWN =
      Set.of(
          "begin end width height grid across down nodir colour alternatives reversals option language maker cell-size"
              .split(" "));
  // Elements whose content is no text. They would otherwise stay in it as they are written.
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?is)<!--.*?(?:-->|$)|<(script|style|iframe|svg|video|audio|button|form|textarea|select|noscript|object)\\b.*?(?:</\\1\\s*+>|$)|</?(?:input|label|details|summary|figure|figcaption|section|thead|caption|wbr|nobr|q|dl|dt|dd)\\b[^<>]*+>");

  private ExolveReader() {}

  static Crossword read(ExolveBlocks.Block block, ReadContext context) throws FormatException {
    String location = "line " + block.firstLine();
    ExolveExtras extras =
        new ExolveExtras(block.text() + (block.complete() ? "\n" : "\nexolve-end\n"));
    Omitted omitted = new Omitted();
    if (!block.surroundings().isEmpty()) {
      omitted.describe(block.surroundings());
    }
    if (!block.complete()) {
      context.warning("cut-short", "the puzzle has no line exolve-end", location);
    }
    if (block.inScript() && block.text().contains("${")) {
      context.warning(
          "bad-value",
          "the page's script fills in the parts written as ${...}; they stay as they are",
          location);
    }
    List<Section> sections = Section.allOf(block, extras);
    Map<String, List<Section>> byName =
        sections.stream().collect(Collectors.groupingBy(Section::name));
    if (byName.containsKey("3d")) {
      throw FormatException.unsupported(
          "the crossword is three-dimensional, and only flat grids are supported", location);
    }
    describeOthers(sections, extras);
    Function<String, Text> html = text -> html(text, extras);
    Function<String, List<String>> words =
        name ->
            byName.getOrDefault(name, List.of()).stream()
                .flatMap(section -> section.words().stream())
                .toList();

    ExolveGrid grid = new ExolveGrid(words.apply("option"), words.apply("language"), extras);
    List<Section> grids = byName.getOrDefault("grid", List.of());
    if (grids.size() != 1) {
      throw FormatException.malformed(
          "expected one exolve-grid, but found " + grids.size(), location);
    }
    CrosswordDraft draft =
        grid.read(
            grids.get(0),
            String.join(" ", words.apply("width")),
            String.join(" ", words.apply("height")),
            omitted,
            context);
    Lights lights =
        new Lights(draft, grid.unnumbered(), words.apply("reversals"), grid.hidesBlocks());
    byName
        .getOrDefault("colour", List.of())
        .forEach(section -> color(section, lights, draft, extras));
    words.apply("alternatives").forEach(word -> addAlternative(word, lights, draft, extras));
    if (words.apply("option").contains("hide-inferred-numbers")) {
      lights.hideNumbers();
    }
    ExolveClues clues = new ExolveClues(draft, lights, html, extras, context);
    for (Section section : sections) {
      if (Set.of("across", "down", "nodir").contains(section.name())) {
        clues.read(section);
      }
    }
    Metadata metadata =
        KEYS.read(
                key ->
                    html.apply(
                        byName.getOrDefault(key, List.of()).stream()
                            .map(Section::text)
                            .collect(Collectors.joining("<br>"))))
            .build();
    Crossword.Builder puzzle =
        draft.toBuilder().metadata(metadata).diagramless(grid.isDiagramless());
    return extras.attachTo(puzzle, omitted);
  }

  private static void describeOthers(List<Section> sections, Extras extras) {
    for (Section section : sections) {
      if (!KNOWN.contains(section.name())
          && KEYS.fieldOf(section.name()).isEmpty()
          && !section.text().isEmpty()) {
        extras.describe("the section exolve-" + section.name());
      } else if (Set.of("begin", "option", "language").contains(section.name())
          && !section.lines().isEmpty()) {
        extras.describe("the text under exolve-" + section.name());
      }
    }
  }

  private static Text html(String html, Extras extras) {
    String text = html.indexOf('<') < 0 ? html : NOT_TEXT.matcher(html).replaceAll("");
    if (text.length() < html.length()) {
      extras.describe("links, pictures or other HTML in texts");
    }
    return Html.parse(text, tag -> extras.describe("links, pictures or other HTML in texts"))
        .strip();
  }

  /** The word is a cell's name, a colon and another letter for it. */
  private static void addAlternative(
      String word, Lights lights, CrosswordDraft draft, Extras extras) {
    int colon = word.indexOf(':');
    List<Position> cells = colon < 0 ? List.of() : lights.cellsNamed(word.substring(0, colon));
    if (cells.size() != 1 || !draft.grid().cell(cells.get(0)).isOpen()) {
      extras.describe("an alternative answer that is not understood");
      return;
    }
    draft.change(
        cells.get(0).x(),
        cells.get(0).y(),
        "",
        cell ->
            cell.withAlternatives(
                Stream.concat(
                        cell.alternatives().stream(),
                        Stream.of(Letters.upperCase(word.substring(colon + 1))))
                    .distinct()
                    .toList()));
  }

  /** The first word is a colour, and the others name cells or entries. */
  private static void color(Section section, Lights lights, CrosswordDraft draft, Extras extras) {
    List<String> words = section.words();
    Optional<Rgb> color = words.stream().findFirst().flatMap(ColorNames::web);
    for (int i = 1; i < words.size(); i++) {
      List<Position> cells = lights.cellsNamed(words.get(i));
      if (cells.isEmpty() || color.isEmpty()) {
        extras.describe("a colour or coloured part that is not understood");
      }
      cells.forEach(
          at ->
              draft.style(
                  at.x(),
                  at.y(),
                  section.location(),
                  style -> color.map(style::withBackground).orElse(style.withShading(true))));
    }
  }
}
