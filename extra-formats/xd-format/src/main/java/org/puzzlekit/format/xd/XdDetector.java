package org.puzzlekit.format.xd;

import java.util.List;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.Sections;

/** xd has no signature, so a file must start like one and have a grid in the right place. */
final class XdDetector {
  private XdDetector() {}

  static Confidence detect(String start) {
    int skipped = Sections.titleLength(start);
    String text = start.substring(Math.max(0, skipped));
    String first = text.stripLeading().lines().findFirst().orElse("").strip();
    if (skipped < 0 && !Sections.isDefinedHeading(first) && !isLetters(first)) {
      return Confidence.NONE;
    }
    Sections sections =
        new Sections(
            Sections.withoutComments(
                text.lines().map(line -> new NumberedLine(0, line)).toList(), comment -> {}));
    List<String> rows = sections.filled(Sections.GRID).stream().map(NumberedLine::text).toList();
    if (rows.isEmpty()
        || start.startsWith("# ")
        || text.contains("\n```")
        || rows.stream().anyMatch(row -> row.contains(" "))) {
      return Confidence.NONE;
    }
    List<NumberedLine> clues = sections.filled(Sections.CLUES);
    boolean clued =
        clues.stream()
            .limit(2)
            .flatMap(line -> ClueLine.parse(line).stream())
            .anyMatch(clue -> !clue.list().isEmpty());
    boolean titled =
        sections.filled(Sections.METADATA).stream()
            .anyMatch(line -> line.text().regionMatches(true, 0, "title:", 0, 6));
    boolean lettered =
        rows.size() > 2
            && rows.stream()
                .allMatch(row -> row.length() == rows.get(0).length() && isLetters(row));
    if (clued
        ? lettered || titled || clues.get(0).text().contains(" ~ ")
        : lettered && titled && clues.isEmpty()) {
      return Confidence.LIKELY;
    }
    return clued || (lettered && titled) ? Confidence.POSSIBLE : Confidence.NONE;
  }

  private static boolean isLetters(String row) {
    return row.length() > 1
        && row.chars()
            .allMatch(
                c -> Character.isUpperCase(c) || Character.isDigit(c) || "#._?".indexOf(c) >= 0);
  }
}
