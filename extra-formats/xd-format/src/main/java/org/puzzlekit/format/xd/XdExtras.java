package org.puzzlekit.format.xd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/** What an xd file holds beyond the model. The reader fills it; after that it does not change. */
final class XdExtras extends Extras {
  static final String FORMAT_ID = "xd";

  /** Whole metadata lines with unknown keys. */
  final List<String> fields = new ArrayList<>();

  final Map<String, String> sections = new LinkedHashMap<>();

  /** {@code Key: value} by {@link #slot}. */
  final Map<String, List<String>> clueFields = new HashMap<>();

  /** Answers that the grid would give otherwise, by {@link #slot}. */
  final Map<String, String> answers = new HashMap<>();

  /** Design properties that are no part of a cell's style. */
  final Map<Position, String> properties = new HashMap<>();

  /** The spelling of texts that have links, pictures, colours or small capitals. */
  final Map<Text, String> sources = new HashMap<>();

  final List<String> comments = new ArrayList<>();
  final Omitted omitted = new Omitted();
  String splitCharacter = "";
  boolean hasDesign;
  boolean literalBackslashes;

  /** The puzzle that the keys of the maps above refer to. */
  @Nullable Crossword original;

  XdExtras() {
    super(FORMAT_ID);
  }

  /** The key for one of an entry's clues, counted from 0. */
  static String slot(Entry entry, int clue) {
    return ClueLine.name(entry) + "." + clue;
  }
}
