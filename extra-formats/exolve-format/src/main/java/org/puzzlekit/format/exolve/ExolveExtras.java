package org.puzzlekit.format.exolve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.CrosswordExtras;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Crossword;

/**
 * The text that a puzzle was read from. It is written back as it was, until more than the metadata
 * is edited.
 */
final class ExolveExtras extends CrosswordExtras {
  private static final Pattern SECTION = Pattern.compile("\\s*+exolve-([a-z0-9-]++)");
  private static final Set<String> SETTINGS =
      Set.of("option", "language", "maker", "cell-size", "relabel");

  private final String source;

  ExolveExtras(String source) {
    super(ExolveFormat.ID);
    this.source = source;
  }

  /** The puzzle's source, if it still says what the puzzle does apart from the metadata. */
  static Optional<ExolveExtras> currentIn(Crossword puzzle) {
    return puzzle
        .attachment(ExolveExtras.class)
        .filter(
            extras ->
                extras
                    .original()
                    .filter(read -> puzzle.withMetadata(read.metadata()).equals(read))
                    .isPresent());
  }

  String sourceWith(Metadata edited, Context context) {
    Metadata before = original().orElseThrow().metadata();
    StringBuilder text = new StringBuilder();
    boolean replaced = false;
    for (String line : source.split("(?<=\n)", -1)) {
      Matcher start = SECTION.matcher(line);
      if (start.lookingAt()) {
        replaced =
            ExolveReader.KEYS
                .fieldOf(start.group(1))
                .filter(field -> !before.get(field).equals(edited.get(field)))
                .isPresent();
        if (start.group(1).equals("end")) {
          text.append(
              ExolveWriter.metadataSections(
                  edited, field -> !before.get(field).equals(edited.get(field)), context));
        }
      }
      text.append(replaced ? "" : line);
    }
    return text.toString();
  }

  /** The sections for Exolve's player, which other formats have no use for and do not report. */
  List<String> settings() {
    return source
        .lines()
        .map(SECTION::matcher)
        .filter(Matcher::lookingAt)
        .map(start -> start.group(1))
        .filter(SETTINGS::contains)
        .distinct()
        .map(name -> "the section exolve-" + name)
        .toList();
  }
}
