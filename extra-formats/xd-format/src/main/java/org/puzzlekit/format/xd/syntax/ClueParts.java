package org.puzzlekit.format.xd.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.support.AnswerFiller;

/**
 * What follows a clue's number.
 *
 * @param remark whether words after the answer were left out
 */
public record ClueParts(String text, List<String> answers, boolean remark) {
  public static final String TILDE = " ~ ";
  private static final Pattern NO_BREAK_TILDE = Pattern.compile("\\h~\\h");

  private static final Pattern TIGHT_ANSWER = Pattern.compile("~ ?(\\p{Lu}{2,}+)$");

  public ClueParts withoutAnswers() {
    return new ClueParts(text, List.of(), false);
  }

  /**
   * Version 3 cannot escape a tilde in the text and version 4 allows several answers, so the grid
   * decides where the text ends. Where nothing fits, the last tilde does.
   */
  public static ClueParts split(String rest, Predicate<String> fits) {
    // Word processors and web pages turn spaces into no-break ones.
    String spaced = rest.contains(TILDE) ? rest : NO_BREAK_TILDE.matcher(rest).replaceAll(TILDE);
    String line = spaced.endsWith(" ~") ? spaced + " " : spaced;
    int last = line.lastIndexOf(TILDE);
    if (last < 0) {
      Matcher tight = TIGHT_ANSWER.matcher(line);
      return tight.find() && fits.test(tight.group(1))
          ? new ClueParts(line.substring(0, tight.start()), List.of(tight.group(1)), false)
          : new ClueParts(line, List.of(), false);
    }
    List<String> tail = new ArrayList<>();
    ClueParts best = null;
    boolean remark = false;
    int end = line.length();
    for (int at = last;
        at >= 0 && tail.size() < AnswerFiller.MAX_READINGS;
        at = line.lastIndexOf(TILDE, at - TILDE.length())) {
      String answer = line.substring(at + TILDE.length(), end).strip();
      String firstWord = answer.indexOf(' ') < 0 ? "" : answer.substring(0, answer.indexOf(' '));
      if (at == last && !firstWord.isEmpty() && !fits.test(answer) && fits.test(firstWord)) {
        answer = firstWord;
        remark = true;
      }
      boolean fitting = fits.test(answer) && !tail.contains(answer);
      if (!fitting && best != null) {
        break;
      }
      tail.add(0, answer);
      best = fitting ? new ClueParts(line.substring(0, at), List.copyOf(tail), remark) : null;
      end = at;
    }
    String answer = line.substring(last + TILDE.length()).strip();
    return best != null
        ? best
        : new ClueParts(
            line.substring(0, last), answer.isEmpty() ? List.of() : List.of(answer), false);
  }
}
