package org.puzzlekit.format.publishers;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Text;
import org.puzzlekit.toolkit.json.Json;

/** Reads a text that a site may give as a string, a list, or an object with a name or text. */
final class WebText {
  private WebText() {}

  /** The items of a list go on lines of their own. */
  static Text of(@Nullable Object value, Omitted omitted) {
    return joined(value, "<br>", omitted);
  }

  static Text ofNames(@Nullable Object value, Omitted omitted) {
    return joined(value, " and ", omitted);
  }

  private static Text joined(@Nullable Object value, String separator, Omitted omitted) {
    String html =
        Json.isScalar(value)
            ? Json.text(value)
            : Json.oneOrMany(value).stream()
                .map(item -> htmlOf(item, omitted))
                .filter(item -> !item.isEmpty())
                .distinct()
                .collect(Collectors.joining(separator));
    return Html.parseFromWeb(html, omitted::describe);
  }

  private static String htmlOf(@Nullable Object item, Omitted omitted) {
    Map<String, Object> members = Json.object(item);
    Object text = members.getOrDefault("name", members.get("text"));
    if (!Json.isScalar(item) && !Json.isVacant(item) && !Json.isScalar(text)) {
      omitted.describe("a value that is no text where one is expected");
    }
    return Json.text(text != null ? text : item);
  }
}
