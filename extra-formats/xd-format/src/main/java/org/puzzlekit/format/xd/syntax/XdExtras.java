package org.puzzlekit.format.xd.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.support.CrosswordExtras;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/** What an xd file holds beyond the model. The reader fills it; after that it does not change. */
public final class XdExtras extends CrosswordExtras {
  public static final String FORMAT_ID = "xd";

  /** Whole metadata lines with unknown keys. */
  public final List<String> fields = new ArrayList<>();

  public final Map<String, String> sections = new LinkedHashMap<>();

  /** {@code Key: value} by {@link #slot}. */
  public final Map<String, List<String>> clueFields = new HashMap<>();

  /** Answers that the grid would give otherwise, by {@link #slot}. */
  public final Map<String, String> answers = new HashMap<>();

  /** Design properties that are no part of a cell's style. */
  public final Map<Position, String> properties = new HashMap<>();

  /** A text that has links, pictures, colours or small capitals, and how the file spelt it. */
  public record Source(Text text, String spelling) {}

  /**
   * By a lower-case metadata key or a {@link #slot}, since several texts may have the same words.
   */
  public final Map<String, Source> sources = new HashMap<>();

  public final List<String> comments = new ArrayList<>();
  public final Omitted omitted = new Omitted();
  public String splitCharacter = "";
  public boolean hasDesign;
  public boolean literalBackslashes;

  public XdExtras() {
    super(FORMAT_ID);
  }

  /** The key for one of an entry's clues, counted from 0. */
  public static String slot(Entry entry, int clue) {
    return ClueLine.name(entry) + "." + clue;
  }
}
