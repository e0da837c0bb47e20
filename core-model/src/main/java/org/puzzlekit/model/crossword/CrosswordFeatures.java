package org.puzzlekit.model.crossword;

import org.puzzlekit.model.Feature;

/**
 * What a {@link Crossword} may use beyond its metadata, blocks, and plain Across and Down clues
 * under standard numbering.
 */
public final class CrosswordFeatures {
  /** Answers are present. */
  public static final Feature SOLUTION = Feature.answers("solution", "the solution");

  /** Some open cells have an answer and others have none. */
  public static final Feature PARTIAL_SOLUTION =
      Feature.of("partial-solution", "a solution with gaps");

  /** The answers are scrambled, and only the format that scrambled them can keep them. */
  public static final Feature LOCKED_SOLUTION =
      Feature.answers("locked-solution", "a locked solution (unlock it first to keep the answers)");

  /** A cell's answer has several characters. */
  public static final Feature REBUS = Feature.essential("rebus", "rebus cells");

  /** A cell accepts more than one answer. */
  public static final Feature ALTERNATIVES = Feature.answers("alternatives", "alternative answers");

  /** A cell reads one way Across and another way Down; a format without this writes the first. */
  public static final Feature DOWN_ANSWERS =
      Feature.answers("down-answers", "cells that read otherwise Down than Across");

  /** The grid has holes; a format without them writes blocks. */
  public static final Feature ABSENT_CELLS = Feature.of("absent-cells", "absent cells");

  /** A cell is circled. */
  public static final Feature CIRCLES = Feature.of("circles", "circles");

  /** A cell is shaded in no particular colour. */
  public static final Feature SHADING = Feature.of("shading", "shaded cells");

  /** A cell has a background colour. */
  public static final Feature CELL_COLORS = Feature.of("cell-colors", "cell colours");

  /** A cell's letter has a colour. */
  public static final Feature TEXT_COLORS = Feature.of("text-colors", "letter colours");

  /** A bar stands between two open cells, and so ends an entry. */
  public static final Feature BARS = Feature.essential("bars", "a barred grid");

  /** A bar stands beside a block, a hole or the edge, where it changes no entry. */
  public static final Feature BORDER_BARS =
      Feature.of("border-bars", "bars beside blocks or along the edge");

  /** A cell has small texts besides its label. */
  public static final Feature CAPTIONS = Feature.of("captions", "corner texts in cells");

  /** A cell has text printed in it from the start. */
  public static final Feature GIVEN_LETTERS = Feature.of("given-letters", "given letters");

  /** Cells or clues are labelled otherwise than by standard numbering. */
  public static final Feature CUSTOM_LABELS =
      Feature.of("custom-labels", "non-standard numbers or labels");

  /** There is no clue text, and cells share labels: the labels are the puzzle, as in a codeword. */
  public static final Feature CODED_LABELS = Feature.essential("coded-labels", "a coded grid");

  /** The puzzle is an {@linkplain Crossword#isAcrostic acrostic}. */
  public static final Feature ACROSTIC = Feature.essential("acrostic", "an acrostic");

  /** A clue's cells are not a standard entry, or are one that has another clue already. */
  public static final Feature FREE_ENTRIES =
      Feature.essential("free-entries", "entries that do not follow the grid's standard numbering");

  /** A clue with text is tied to no cells. */
  public static final Feature UNPLACED_CLUES =
      Feature.essential("unplaced-clues", "clues that are tied to no entry");

  /** The lists are other than one Across and one Down under those headings. */
  public static final Feature CLUE_HEADINGS =
      Feature.of("clue-headings", "clue lists other than Across and Down");

  /** A list's clues are not in grid order. */
  public static final Feature CLUE_ORDER = Feature.of("clue-order", "clues out of grid order");

  /** A clue has {@link Clue#continuations}; a format without them ties it to its first entry. */
  public static final Feature LINKED_CLUES =
      Feature.of("linked-clues", "clues that cover several entries");

  /** A clue has {@link Clue#references}. */
  public static final Feature REFERENCES = Feature.of("references", "references between clues");

  /** A clue has hints. */
  public static final Feature HINTS = Feature.of("hints", "hints");

  /** A clue has italics or other markup. */
  public static final Feature CLUE_MARKUP = Feature.of("markup", "markup in clues");

  /** Word lengths are kept apart from the text; see {@link Clue#textWithEnumeration}. */
  public static final Feature ENUMERATIONS =
      Feature.of("enumerations", "enumerations apart from the clue text (they join the text)");

  /** A clue has word lengths that are not shown; a format without this leaves them out. */
  public static final Feature HIDDEN_ENUMERATIONS =
      Feature.of("hidden-enumerations", "hidden enumerations");

  /** A clue has an explanation. */
  public static final Feature EXPLANATIONS = Feature.of("explanations", "explanations of clues");

  /** The player must find the blocks. */
  public static final Feature DIAGRAMLESS = Feature.of("diagramless", "the diagramless flag");

  /** The player has entered something. */
  public static final Feature PROGRESS = Feature.of("progress", "the player's entries");

  /** A cell has a {@link Cell.Mark}. */
  public static final Feature MARKS = Feature.of("marks", "the pencil, wrong and revealed marks");

  /** A clock is saved that has run. */
  public static final Feature TIMER = Feature.of("timer", "the timer");

  private CrosswordFeatures() {}
}
