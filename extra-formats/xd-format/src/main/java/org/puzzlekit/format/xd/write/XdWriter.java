package org.puzzlekit.format.xd.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.support.Edits;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.format.xd.syntax.MarkupWriter;
import org.puzzlekit.format.xd.syntax.Overlay;
import org.puzzlekit.format.xd.syntax.Sections;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.format.xd.syntax.XdHeader;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Position;

/** Writes version 3, with the headings and syntax of version 4 only where the puzzle needs them. */
public final class XdWriter {

  public static final Option CIRCLES =
      Option.choice(
          "circles",
          "auto marks circles and shading by lower-case letters where it can; Puzzmo needs design",
          "auto",
          "design");

  private final Crossword puzzle;
  private final Context context;
  private final XdExtras extras;
  private final MarkupWriter markup;

  /** Whether the entries and cells that the extras speak of are still the same. */
  private final boolean sameShape;

  private final boolean sameAnswers;

  public XdWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    extras = puzzle.attachment(XdExtras.class).orElseGet(XdExtras::new);
    markup = new MarkupWriter(extras, context);
    Edits edits = extras.editsIn(puzzle);
    sameShape = !edits.reshaped();
    sameAnswers = sameShape && !edits.answersChanged() && !edits.cluesRearranged();
  }

  public void write(OutputStream out) throws IOException {
    if (!sameShape && !(extras.clueFields.isEmpty() && extras.properties.isEmpty())) {
      context.loss("extras", "the xd keys of clues and cells no longer fit the edited grid");
    }
    Map<Position, String> properties = sameShape ? extras.properties : Map.of();
    boolean wantsDesign = extras.hasDesign || context.option(CIRCLES).equals("design");
    GridWriter cells = new GridWriter(puzzle, wantsDesign, context);
    String design = cells.needsDesign ? DesignWriter.write(puzzle.grid(), properties, context) : "";
    ClueWriter clueWriter = new ClueWriter(puzzle, cells.grid, markup, context);
    String clues =
        clueWriter.write(
            sameAnswers ? extras.answers : Map.of(), sameShape ? extras.clueFields : Map.of());
    Text notes = puzzle.metadata().get(Metadata.Field.NOTES).strip();
    String notesSection = fitsSection(notes) ? markup.clean(notes.plain()).strip() : "";
    Metadata metadata =
        fitsSection(notes)
            ? puzzle.metadata().toBuilder().set(Metadata.Field.NOTES, "").build()
            : puzzle.metadata();
    List<String> header = XdHeader.write(metadata, markup, context);
    if (metadata.title().isEmpty()) {
      // The grid is known by being the second section, so there has to be a first.
      header.add(0, "Title: N/A");
    }
    markup.reportUnwrittenSources();
    header.addAll(cells.fields());
    if (puzzle.features().contains(CrosswordFeatures.BARS)
        && extras.fields.stream().noneMatch(field -> field.regionMatches(true, 0, "form:", 0, 5))) {
      header.add("Form: barred");
    }
    if (clueWriter.hasBackslash) {
      header.add("Backslashes: text");
      context.note(
          "dialect", "a clue has a backslash, which some programs show as a line break", "");
    }
    if (!extras.splitCharacter.isEmpty() && sameAnswers) {
      header.add("SplitCharacter: " + extras.splitCharacter);
    } else if (!sameAnswers && !extras.answers.isEmpty()) {
      context.loss("extras", "the answers as the xd file spelt them no longer fit the edited grid");
    }
    header.addAll(extras.fields);
    header.addAll(extras.comments);

    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("Metadata", String.join("\n", header));
    sections.put("Grid", cells.rows());
    sections.put("Clues", clues);
    sections.put("Notes", notesSection);
    sections.put("Design", design);
    sections.put("Start", givenLetters());
    sections.putAll(extras.sections);
    sections
        .entrySet()
        .removeIf(section -> section.getValue().isEmpty() && !section.getKey().equals("Clues"));
    // Without headings, Puzzmo needs both Across and Down clues, and no text that looks like one.
    boolean headed =
        !Set.of("Metadata", "Grid", "Clues", "Notes").containsAll(sections.keySet())
            || !clues.contains("\n\n")
            || sections.values().stream().anyMatch(text -> text.contains("## "));
    StringJoiner file = new StringJoiner(headed ? "\n\n" : "\n\n\n", "", "\n");
    sections.forEach(
        (name, text) -> file.add(headed ? ("## " + name + "\n\n" + text).stripTrailing() : text));
    out.write(file.toString().getBytes(UTF_8));
  }

  /** The notes section has no escapes, so notes that would need them go into the metadata. */
  private boolean fitsSection(Text notes) {
    XdExtras.Source source = extras.sources.get("notes");
    return !notes.hasMarkup()
        && (source == null || !source.text().equals(notes))
        && markup
            .clean(notes.plain())
            .lines()
            .map(String::strip)
            .noneMatch(
                line ->
                    !Sections.heading(line).isEmpty()
                        || line.startsWith("<!--")
                        || Sections.isAnsweredClue(new NumberedLine(0, line)));
  }

  private String givenLetters() throws FormatException {
    return puzzle.features().contains(CrosswordFeatures.GIVEN_LETTERS)
        ? String.join(
            "\n", GridRows.write(puzzle.grid(), at -> mark(puzzle.grid().cell(at).given())))
        : "";
  }

  private String mark(String given) {
    if (given.codePointCount(0, given.length()) == 1
        && WritableAnswers.isVisible(given.codePointAt(0))
        && !(Overlay.UNMARKED + "<").contains(given)) {
      return given;
    } else if (!given.isEmpty()) {
      context.loss("given-letters", "xd cannot hold the given text \"" + given + "\"");
    }
    return ".";
  }
}
