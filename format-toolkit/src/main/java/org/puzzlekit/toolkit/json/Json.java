package org.puzzlekit.toolkit.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Extras;

/**
 * JSON values as maps, lists, strings and {@link Literal}s, and forgiving access to them: a value
 * of the wrong type, or a missing one, counts as empty.
 */
public final class Json {
  /** JSON's null. */
  public static final Literal NULL = new Literal("null");

  /** JSON's true. */
  public static final Literal TRUE = new Literal("true");

  /** JSON's false. */
  public static final Literal FALSE = new Literal("false");

  /**
   * A number, a truth value or null.
   *
   * @param text its spelling
   */
  public record Literal(String text) {}

  private Json() {}

  /** The text of a string or number; empty for anything else. */
  public static String text(@Nullable Object value) {
    if (value instanceof Literal literal) {
      return literal.text().equals(NULL.text()) ? "" : literal.text();
    }
    return value instanceof String string ? string : "";
  }

  /** Whether the value is a string, a number, a truth value or null. */
  public static boolean isScalar(@Nullable Object value) {
    return value instanceof String || value instanceof Literal;
  }

  /** Whether the value is true or 1, quoted or not. */
  public static boolean isTrue(@Nullable Object value) {
    return text(value).equalsIgnoreCase("true") || text(value).equals("1");
  }

  /** Whether the value says nothing: missing, null, or an empty string, array or object. */
  public static boolean isVacant(@Nullable Object value) {
    return text(value).isEmpty() && array(value).isEmpty() && object(value).isEmpty();
  }

  /** The items of an array; none for any other value. */
  public static List<?> array(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** An array as it is, and a lone value as an array of one. */
  public static List<?> oneOrMany(@Nullable Object value) {
    return value == null || isVacant(value) || value instanceof List
        ? array(value)
        : List.of(value);
  }

  /** The members of an object; none for any other value. */
  // Every map in a tree is made with these type arguments.
  @SuppressWarnings("unchecked")
  public static Map<String, Object> object(@Nullable Object value) {
    return value instanceof Map ? (Map<String, Object>) value : Map.of();
  }

  /** The members of an object as a new map, from which a reader removes those that it knows. */
  public static Map<String, Object> members(@Nullable Object value) {
    return new LinkedHashMap<>(object(value));
  }

  /** The value of one to nine decimal digits, or -1. */
  public static int natural(String text) {
    if (text.isEmpty() || text.length() > 9) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** The value as a whole number that is not negative, quoted or not; else -1. */
  public static int count(@Nullable Object value) {
    return natural(text(value).strip());
  }

  /**
   * The value as the width or height of a grid.
   *
   * @param key where the value stands, for the error
   * @throws FormatException if it is missing, no whole number, or beyond the limit
   */
  public static int side(@Nullable Object value, String key, ReadContext context)
      throws FormatException {
    context.checkSide("size", text(value), key);
    if (count(value) < 0) {
      throw FormatException.malformed(
          "expected a number of cells, but found "
              + (text(value).isEmpty() ? "none" : "\"" + text(value) + "\""),
          key);
    }
    return count(value);
  }

  /** The value that some keys lead to, each in the object before; null if there is none. */
  public static @Nullable Object at(@Nullable Object value, String... keys) {
    Object found = value;
    for (String key : keys) {
      found = object(found).get(key);
    }
    return found;
  }

  /**
   * Describes each member other than these that says something, for a reader that passes it over.
   */
  public static void describeOtherKeys(
      Map<String, Object> members, Extras extras, Set<String> known) {
    members.forEach(
        (key, value) -> {
          if (!known.contains(key) && !isVacant(value) && !value.equals(FALSE)) {
            extras.describe("the key \"" + key + "\"");
          }
        });
  }

  /** A number to write. */
  public static Literal number(int value) {
    return new Literal(Integer.toString(value));
  }
}
