package org.puzzlekit.format.exolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Position;

/** Divides what follows a clue's label into its text, its enumeration and the explanation. */
final class ClueText {
  /** Word lengths in brackets, or "(?)", or words such as "(two words)" or "(abbr.)". */
  private static final Pattern ENUMERATION =
      Pattern.compile(
          "(?i)\\((?:(\\d{1,2}+(?:[\\s,.'’–-]++\\d{0,2}+)*+)|(?:\\d[^()]{0,30}?)?\\?|[^()]{0,30}?(?:(?<![a-z])(?:wo?r?ds?|letters?|ltrs?|abbr\\w*|hyph\\w*|acr|acronym)|\\d ?[wl])\\b[^()]{0,20})\\)");

  private static final Pattern TAG_OR_DEFINITION =
      Pattern.compile("<[a-zA-Z][^<>]*+>|~\\{[^~]*+(?<=})~");
  private static final Pattern PLACE = Pattern.compile("\\[([\\w ]++)]");

  private static final Pattern BEFORE_EXPLANATION =
      Pattern.compile(
          "\\*?\\s*+(?:_[_\\s]*+(?:(?<=_)\\[[^\\]]*+]|\\[[?\\s-]++])?)?\\s*+(?:\\[\\s*+])?");
  private static final Pattern FOLLOWED_BY_ANSWER = Pattern.compile("\\*|[\\s_]*+\\[[^\\[\\]]*+]");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}+");

  private ClueText() {}

  static Clue fill(Clue clue, String written, Lights lights, Function<String, Text> html) {
    // Brackets inside a tag or a definition are no enumeration.
    String masked =
        TAG_OR_DEFINITION
            .matcher(written)
            .replaceAll(part -> Matcher.quoteReplacement(part.group().replace('(', ' ')));
    MatchResult enumeration = lastEnumeration(masked, clue.allCells().size());
    int marker = written.indexOf("[]");
    int end = enumeration != null ? enumeration.end() : marker >= 0 ? marker : written.length();
    boolean hidden = enumeration != null && written.startsWith("*", end);
    String text = written.substring(0, enumeration != null && hidden ? enumeration.start() : end);

    Matcher before = BEFORE_EXPLANATION.matcher(written).region(end, written.length());

    String rest = written.substring(before.lookingAt() ? before.end() : end).strip();

    Matcher place = PLACE.matcher(rest);
    List<List<Position>> parts =
        clue.cells().isEmpty() && place.lookingAt()
            ? Stream.of(place.group(1).strip().split(" +", -1)).map(lights::cellsNamed).toList()
            : List.of();
    boolean placed = !parts.isEmpty() && !parts.contains(List.of());
    rest = placed ? rest.substring(place.end()).strip() : rest;
    Text.Builder whole = Text.builder().append(html.apply(rest));
    List<String> definitions = new ArrayList<>();
    text = withoutDefinitionMarks(text, definitions);
    if (!definitions.isEmpty()) {
      whole.append(
          (rest.isEmpty() ? "" : "\n")
              + "Definition: "
              + definitions.stream().map(html).map(Text::plain).collect(Collectors.joining("; ")));
    }
    Clue filled =
        (placed ? tiedTo(parts, clue) : clue)
            .withText(html.apply(text))
            .withExplanation(whole.build());
    return enumeration != null && hidden && !enumeration.group().equals("(?)")
        ? filled.withEnumeration(enumeration.group()).withEnumerationHidden(true)
        : filled;
  }

  /** A jigsaw's clue names its entries or cells after the enumeration, as in "[21d 11d]". */
  private static Clue tiedTo(List<List<Position>> parts, Clue clue) {
    return parts.stream().allMatch(part -> part.size() > 1)
        ? clue.withCells(parts.get(0)).withContinuations(parts.subList(1, parts.size()))
        : clue.withCells(parts.stream().flatMap(List::stream).toList());
  }

  /** The marks are {@code ~{...}~}, perhaps with a style's name in braces at the start. */
  private static String withoutDefinitionMarks(String text, List<String> definitions) {
    StringBuilder plain = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf("~{"), close;
        open >= 0 && (close = text.indexOf("}~", open)) >= 0;
        open = text.indexOf("~{", done)) {
      String marked = text.substring(open + 2, close).replaceFirst("^\\{[\\w -]*+}", "");
      definitions.add(marked);
      plain.append(text, done, open).append(marked);
      done = close + 2;
    }
    return plain.append(text, done, text.length()).toString();
  }

  /**
   * An explanation may have numbers in brackets too. So an enumeration that a star or the answer in
   * square brackets follows ends the clue; else the last that fits the entry; else the last with a
   * number; else the last of all.
   */
  private static @Nullable MatchResult lastEnumeration(String written, int cells) {
    MatchResult best = null;
    int bestRank = 0;
    int marker = written.indexOf("[]");
    Matcher follows = FOLLOWED_BY_ANSWER.matcher(written);
    for (Matcher found =
            ENUMERATION.matcher(written).region(0, marker < 0 ? written.length() : marker);
        found.find(); ) {
      boolean numeric = Character.isDigit(found.group().charAt(1));
      boolean fits =
          found.group(1) != null
              && NUMBER
                      .matcher(found.group(1))
                      .results()
                      .mapToInt(number -> Integer.parseInt(number.group()))
                      .sum()
                  == cells;
      if (follows.region(found.end(), written.length()).lookingAt()
          && (bestRank < 3 || fits || marker >= 0)) {
        best = found.toMatchResult();
        bestRank = 3;
        if (marker < 0) {
          break;
        }
      } else if ((fits ? 3 : numeric ? 2 : 1) >= bestRank) {
        best = found.toMatchResult();
        bestRank = fits ? 3 : numeric ? 2 : 1;
      }
    }
    // The marker ends the clue, so an enumeration counts only just before it.
    return marker >= 0
            && best != null
            && !written.substring(best.end(), marker).matches("[*\\s_]*+")
            && !follows.region(best.end(), marker).lookingAt()
        ? null
        : best;
  }
}
