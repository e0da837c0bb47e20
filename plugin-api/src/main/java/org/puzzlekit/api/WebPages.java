package org.puzzlekit.api;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the error page that a failed download leaves under a puzzle's name. */
final class WebPages {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(?:<\\?xml[^>]*+>\\s*+)?<(?:!doctype\\s++html|html|head|body)[\\s>]");
  private static final Pattern TITLE =
      Pattern.compile("(?i)<title>\\s*+([^<]{1,100}?)\\s*</title>");

  private WebPages() {}

  /** What the text really is, if it is a web page. */
  static Optional<String> describe(String text) {
    if (!START.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    Matcher title = TITLE.matcher(text);
    return Optional.of(
        "this is a web page"
            + (title.find() ? " with the title \"" + title.group(1) + "\"" : "")
            + ", not a puzzle; its download has probably failed");
  }
}
