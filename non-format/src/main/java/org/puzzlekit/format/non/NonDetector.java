package org.puzzlekit.format.non;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Probe;

/** Tells .non text, which has no signature, from other text, such as a manual that quotes one. */
final class NonDetector {
  private static final int FOREIGN_LINES_PER_PUZZLE = 3;
  private static final int MAX_FOREIGN_LINES_BEFORE_SIZES = 100;

  private static final CharMatcher PICTURE =
      CharMatcher.anyOf(" .*#_-|+@?XxOo").or(CharMatcher.inRange('\0', '~').negate());

  private final Set<String> parts = new HashSet<>();
  private String openSection = "";
  private int dividers;
  private int foreignLines;
  private boolean markdown;
  private boolean iniSections;
  private boolean assignments;

  NonDetector(Probe probe) {
    probe
        .text()
        .lines()
        .takeWhile(line -> !parts.isEmpty() || foreignLines <= MAX_FOREIGN_LINES_BEFORE_SIZES)
        .forEach(line -> look(KeyLine.trim(line)));
  }

  boolean isBundle() {
    return dividers > 0;
  }

  Confidence confidence() {
    boolean sized = parts.contains("width") && parts.contains("height");
    boolean rows = parts.contains("rows");
    boolean columns = parts.contains("columns");
    if (iniSections && assignments) {
      return Confidence.NONE;
    }
    if (!(rows && columns) && !(sized && (rows || columns || parts.contains("goal")))) {
      return Confidence.NONE;
    }
    return markdown || foreignLines > FOREIGN_LINES_PER_PUZZLE * (dividers + 1)
        ? Confidence.POSSIBLE
        : Confidence.LIKELY;
  }

  private void look(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    if (KeyLine.isDigit(line.charAt(0))) {
      confirmSection();
      return;
    }
    KeyLine keyLine = KeyLine.of(line);
    if (keyLine.isKnown()) {
      assignments |= line.endsWith("=");
      lookAtKey(keyLine);
    } else if (line.equals(NonpackFormat.DIVIDER)) {
      dividers++;
      openSection = "";
    } else if (keyLine.key().isEmpty()) {
      markdown |= line.startsWith("```");
      iniSections |= line.startsWith("[") && line.endsWith("]");
      foreignLines += PICTURE.matchesAllOf(line) ? 0 : 1;
    } else if (parts.contains("color") && KeyLine.isDigit(line.charAt(line.length() - 1))) {
      confirmSection();
    } else if (!(keyLine.isQuoted() && line.endsWith("\"")) && keyLine.value().contains(" ")) {
      foreignLines += PICTURE.matchesAllOf(line) ? 0 : 1;
    }
  }

  private void lookAtKey(KeyLine line) {
    String key = line.key();
    // A sentence that starts like a key may stand between a heading and its clues.
    openSection = line.isQuoted() || line.endsInComment() ? "" : openSection;
    switch (key) {
      case "rows", "columns" -> openSection = line.endsInComment() || line.number() > 0 ? key : "";
      case "goal" -> {
        String cells = line.value().replace("\"", "");
        if (cells.isEmpty()) {
          openSection = key;
        } else if (KeyLine.isDigit(cells.charAt(0)) || !cells.contains(" ")) {
          parts.add(key);
        }
      }
      case "color" -> parts.add(key);
      case "width", "height" -> {
        if (line.number() >= 0) {
          parts.add(key);
          Stream.of("width", "height").filter(line.value()::contains).forEach(parts::add);
        }
      }
      default -> {}
    }
  }

  private void confirmSection() {
    if (!openSection.isEmpty()) {
      parts.add(openSection);
      openSection = "";
    }
  }
}
