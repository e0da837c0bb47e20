package org.puzzlekit.format.xd.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.ClueParts;
import org.puzzlekit.format.xd.syntax.Sections;

/** Finds where files were joined, so that the next puzzle is not taken for notes or clues. */
final class SecondPuzzle {
  private SecondPuzzle() {}

  /** The lines of the first puzzle. */
  static List<NumberedLine> cutOff(List<NumberedLine> file, Context context) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < file.size(); i++) {
      NumberedLine line = file.get(i).stripped();
      int start = -1;
      if (Sections.heading(line.text()).equalsIgnoreCase(Sections.GRID)
          && !seen.add(Sections.GRID)) {
        start = i;
      } else if (line.text().contains(ClueParts.TILDE)
          && !seen.add(line.text().substring(0, line.text().indexOf('.') + 1))
          && ClueLine.parse(line).isPresent()) {
        int grid = back(file, i, text -> !text.contains(" ") && !text.contains(":"));
        start = grid < i ? grid : -1;
      }
      if (start >= 0) {
        start = back(file, start, Sections::startsFile);
        context.warning(
            "trailing-data",
            "a second puzzle starts here and is not read; an xd file holds one, so divide the file",
            file.get(start).location());
        return file.subList(0, start);
      }
    }
    return file;
  }

  /** The first of the matching lines that stand just before a line, blank ones aside. */
  private static int back(List<NumberedLine> file, int from, Predicate<String> matches) {
    int first = from;
    for (int i = from - 1; i >= 0; i--) {
      String text = file.get(i).text().strip();
      if (!text.isEmpty() && !matches.test(text)) {
        break;
      }
      first = text.isEmpty() ? first : i;
    }
    return first;
  }
}
