package org.puzzlekit.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the SPDX expression grammar, in which WITH binds tighter than AND, and AND than OR. */
final class SpdxParser {
  // Bounds the recursion; no real expression comes near it.
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TOKEN = Pattern.compile("[()]|[^\\s()]+");
  private static final Pattern ID =
      Pattern.compile(
          "(?i)(?!(?:and|or|with)$)(?:DocumentRef-[a-z0-9.-]+:)?[a-z0-9][a-z0-9.-]*\\+?");

  private final Deque<String> tokens = new ArrayDeque<>();

  private SpdxParser(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      tokens.add(token.group());
    }
  }

  /** Null if the text is not an expression. */
  static @Nullable SpdxExpression parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    SpdxParser parser = new SpdxParser(text);
    SpdxExpression expression = parser.joined(false);
    return parser.tokens.isEmpty() ? expression : null;
  }

  private @Nullable SpdxExpression joined(boolean all) {
    List<SpdxExpression> parts = new ArrayList<>();
    do {
      SpdxExpression part = all ? operand() : joined(true);
      if (part == null) {
        return null;
      }
      parts.add(part);
    } while (take(all ? "AND" : "OR"));
    return parts.size() == 1 ? parts.get(0) : new SpdxExpression.Joined(all, List.copyOf(parts));
  }

  private @Nullable SpdxExpression operand() {
    if (take("(")) {
      SpdxExpression inner = joined(false);
      return take(")") ? inner : null;
    }
    String id = takeId();
    String exception = take("WITH") ? takeId() : "";
    if (id == null || exception == null) {
      return null;
    }
    boolean orLater = id.endsWith("+");
    return new SpdxExpression.Single(
        SpdxList.LICENSES.spelling(orLater ? id.substring(0, id.length() - 1) : id),
        orLater,
        SpdxList.EXCEPTIONS.spelling(exception));
  }

  private @Nullable String takeId() {
    String token = tokens.poll();
    return token != null && ID.matcher(token).matches() ? token : null;
  }

  private boolean take(String word) {
    if (!word.equalsIgnoreCase(tokens.peek())) {
      return false;
    }
    tokens.remove();
    return true;
  }
}
