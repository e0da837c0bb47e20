package org.puzzlekit.batch.select;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.batch.record.RecordValues;
import org.puzzlekit.model.Unicode;

/** A test of one record key, such as {@code author~smith} or {@code width>=15}. */
public final class Condition {
  private static final Pattern SYNTAX =
      Pattern.compile("(?s)\\s*([\\w.-]+)\\s*(!=|<=|>=|==?|~|<|>)(.*)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
  private static final Pattern DATE_START =
      Pattern.compile("\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?");

  private final String text;
  private final String key;
  private final String operator;
  private final String operand;

  /** Throws {@link IllegalArgumentException} if the text is no condition. */
  public Condition(String text) {
    Matcher parts = SYNTAX.matcher(text);
    checkArgument(
        parts.matches(),
        "\"%s\" is not a condition; write a key, one of = != ~ < <= > >= and a value, as in 'author~smith'",
        text);
    this.text = text.strip();
    key = RecordValues.spellingOf(parts.group(1));
    operator = parts.group(2).replace("==", "=");
    operand = parts.group(3).strip();
    checkArgument(
        !key.matches("(?i)outputs?|matches"),
        "%s cannot be tested, as puzzles are picked before that is known",
        key);
    boolean orders = operator.startsWith("<") || operator.startsWith(">");
    checkArgument(!(orders && operand.isEmpty()), "\"%s\" has nothing to compare with", text);
    if (!operand.isEmpty() && !operator.equals("~")) {
      checkArgument(
          !key.equals("date") || DATE_START.matcher(operand).matches(),
          "in \"%s\", write the date as yyyy, yyyy-mm or yyyy-mm-dd",
          text);
      checkArgument(
          !key.matches("width|height|index") || NUMBER.matcher(operand).matches(),
          "in \"%s\", the %s takes a number",
          text,
          key);
    }
  }

  public String key() {
    return key;
  }

  /** Whether it is about having a built-in key at all, so that none having it is no surprise. */
  public boolean asksForAbsence() {
    return operand.isEmpty() && RecordValues.KEYS.contains(key);
  }

  /** A key without a value equals the empty text and is neither less nor more than anything. */
  public boolean holdsFor(List<String> values) {
    if (operator.equals("!=")) {
      return !isEqual(values);
    } else if (operator.equals("=")) {
      return isEqual(values);
    }
    return values.stream()
        .anyMatch(
            value ->
                operator.equals("~")
                    ? Folding.fold(value).contains(Folding.fold(operand))
                    : isInOrder(value));
  }

  private boolean isEqual(List<String> values) {
    return values.isEmpty()
        ? operand.isEmpty()
        : !operand.isEmpty() && values.stream().anyMatch(value -> compare(value) == 0);
  }

  private boolean isInOrder(String value) {
    // "Hard" is neither more nor less than 3.
    if (!key.equals("date")
        && NUMBER.matcher(operand).matches()
        && !NUMBER.matcher(value).matches()) {
      return false;
    }
    int order = compare(value);
    return order == 0 ? operator.endsWith("=") : operator.startsWith("<") == (order < 0);
  }

  private int compare(String value) {
    if (key.equals("date")) {
      // A year or month stands for all of its days.
      return value.substring(0, Math.min(value.length(), operand.length())).compareTo(operand);
    } else if (NUMBER.matcher(value).matches() && NUMBER.matcher(operand).matches()) {
      return new BigDecimal(value).compareTo(new BigDecimal(operand));
    }
    return Unicode.normalize(value, Normalizer.Form.NFC)
        .compareToIgnoreCase(Unicode.normalize(operand, Normalizer.Form.NFC));
  }

  @Override
  public String toString() {
    return text;
  }
}
