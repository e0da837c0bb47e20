package org.puzzlekit.format.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Text;
import org.puzzlekit.toolkit.json.Json;

/** A JSON object for the player. False and empty texts are left out. */
final class Members {
  final Map<String, Object> values = new LinkedHashMap<>();

  Members put(String key, Object value) {
    Object json = toJson(value);
    if (!json.equals("") && !value.equals(false)) {
      values.put(key, json);
    }
    return this;
  }

  /** A list of those texts that are not blank. */
  Members putTexts(String key, Text... texts) {
    return put(
        key, Stream.of(texts).map(Text::strip).filter(text -> !text.isEmpty()).distinct().toList());
  }

  private static Object toJson(Object value) {
    if (value instanceof Members object) {
      return object.values;
    } else if (value instanceof List<?> list) {
      return list.stream().map(Members::toJson).toList();
    } else if (value instanceof Number || value instanceof Boolean) {
      return new Json.Literal(value.toString());
    } else if (value instanceof Text text) {
      return text.hasMarkup()
          ? text.spans().stream().map(Members::spanToJson).toList()
          : text.plain();
    }
    return value.toString();
  }

  /** The text, and then the elements that it stands in. */
  private static List<String> spanToJson(Text.Span span) {
    return Stream.concat(Stream.of(span.text()), span.styles().stream().map(Html::tagOf)).toList();
  }
}
