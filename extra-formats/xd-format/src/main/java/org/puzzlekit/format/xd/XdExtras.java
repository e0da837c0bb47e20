package org.puzzlekit.format.xd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** What an xd file holds beyond the model. The reader fills it; after that it does not change. */
final class XdExtras implements Attachment {
  /** Whole metadata lines with unknown keys. */
  final List<String> fields = new ArrayList<>();

  final Map<String, String> sections = new LinkedHashMap<>();

  /** {@code Key: value} by the name of the entry, such as A12. */
  final Map<String, List<String>> clueFields = new HashMap<>();

  /** Answers with their word breaks, by the name of the entry. */
  final Map<String, String> splitAnswers = new HashMap<>();

  /** Design properties that are no part of a cell's style. */
  final Map<Position, String> properties = new HashMap<>();

  /** The spelling of texts that have links, pictures, colours or small capitals. */
  final Map<Text, String> sources = new HashMap<>();

  final Set<String> contents = new TreeSet<>();
  String splitCharacter = "";

  /** The size, entries and answers that the keys of the maps above refer to. */
  @Nullable Grid grid;

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(XdFormat.ID);
  }

  @Override
  public List<String> contents() {
    return List.copyOf(contents);
  }
}
