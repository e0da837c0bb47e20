package org.puzzlekit.format.puz.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.puz.content.CellFlags;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.PuzOptions;
import org.puzzlekit.format.puz.content.Rebuses;
import org.puzzlekit.format.puz.content.TimerSection;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.format.puz.file.Section;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Timer;

/**
 * Builds the sections from the model. A section that a file came with keeps its place, and its
 * spelling as long as it still says what the model says.
 */
final class SectionWriter {
  private final Crossword puzzle;
  private final PuzExtras extras;
  private final Context context;
  private final TextWriter strings;
  private final List<Section> sections;
  private final int cellCount;

  SectionWriter(Crossword puzzle, PuzExtras extras, Context context, TextWriter strings) {
    this.puzzle = puzzle;
    this.extras = extras;
    this.context = context;
    this.strings = strings;
    this.sections = new ArrayList<>(extras.sections);
    this.cellCount = puzzle.width() * puzzle.height();
  }

  List<Section> write(
      @Nullable String[] answers,
      Map<Integer, String> rebuses,
      @Nullable String[] guesses,
      Map<Integer, String> longGuesses)
      throws FormatException {
    Map<Integer, String> oldRebuses = Rebuses.answers(extras.sections, cellCount, fault -> {});
    byte[] oldKeys = Section.find(extras.sections, Section.REBUS_GRID);
    boolean hidden = puzzle.solution() != Crossword.Solution.PRESENT;
    if (!(hidden ? oldRebuses.equals(rebuses) : stillHolds(oldRebuses, answers, rebuses))
        || (oldKeys != null && oldKeys.length != cellCount)) {
      replace(
          List.of(Section.REBUS_GRID, Section.REBUS_TABLE),
          rebuses.isEmpty()
              ? List.of()
              : Rebuses.answerSections(rebuses, cellCount, strings::encode, context));
    }
    Optional<Timer> timer = puzzle.timer();
    if (!timer.equals(Optional.ofNullable(TimerSection.find(extras.sections)))) {
      if (timer.isPresent() && timer.get().elapsed().toNanosPart() != 0) {
        context.loss("timer", "the timer is rounded down to whole seconds");
      }
      replace(List.of(Section.TIMER), timer.map(TimerSection::of).stream().toList());
    }
    writeFlags();
    // The table spelling of RUSR depends on GRBS, so it is read beside the sections as they are
    // now.
    if (!stillHolds(Rebuses.guesses(sections, cellCount), guesses, longGuesses)) {
      replace(
          List.of(Section.USER_REBUS),
          longGuesses.isEmpty()
              ? List.of()
              : List.of(Rebuses.guessSection(longGuesses, cellCount, strings::encode)));
    }
    for (Section section : sections) {
      if (section.data.length > PuzLayout.MAX_SHORT) {
        throw FormatException.refused(
            "the " + section.name + " section would be longer than puz allows; use ipuz");
      }
    }
    return sections;
  }

  private static boolean stillHolds(
      Map<Integer, String> old, @Nullable String[] values, Map<Integer, String> needed) {
    return old.keySet().containsAll(needed.keySet())
        && old.keySet().stream()
            .allMatch(cell -> values[cell] == null || Objects.equals(values[cell], old.get(cell)));
  }

  private void writeFlags() {
    byte[] old = Section.find(extras.sections, Section.FLAGS);
    boolean circleShading = context.option(PuzOptions.SHADING).equals("circles");
    Set<Feature> features = puzzle.features();
    if (old == null
        && !circleShading
        && !features.contains(CrosswordFeatures.CIRCLES)
        && !features.contains(CrosswordFeatures.MARKS)) {
      return;
    }
    List<Cell> cells = puzzle.grid().cells();
    byte[] flags = new byte[cellCount];
    boolean needed = old != null;
    for (int i = 0; i < cellCount; i++) {
      Cell cell = cells.get(i);
      int value =
          CellFlags.of(cell)
              | (old != null && i < old.length ? old[i] & CellFlags.UNKNOWN_BITS : 0);
      if (circleShading
          && cell.isOpen()
          && (cell.style().isShaded() || cell.style().background().isPresent())) {
        context.loss("circles", "shaded and coloured cells are written as circles");
        value |= CellFlags.CIRCLE;
      }
      flags[i] = (byte) value;
      needed |= value != 0;
    }
    if (needed && !Arrays.equals(flags, old)) {
      replace(List.of(Section.FLAGS), List.of(new Section(Section.FLAGS, flags)));
    }
  }

  /** Puts fresh sections where the old ones of these names began, or else at the end. */
  private void replace(List<String> names, List<Section> fresh) {
    int place = 0;
    while (place < sections.size() && !names.contains(sections.get(place).name)) {
      place++;
    }
    sections.removeIf(section -> names.contains(section.name));
    sections.addAll(place, fresh);
  }
}
