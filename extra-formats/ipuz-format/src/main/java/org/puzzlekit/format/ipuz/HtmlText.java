package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Text;
import org.puzzlekit.toolkit.json.Json;

/** Texts and labels, which ipuz spells in HTML. */
final class HtmlText {
  /**
   * HTML that says more than the text read from it, and is written again while that is unedited.
   */
  record Source(String html, Text text) {}

  private HtmlText() {}

  /** Takes a member's text. Its source stays behind if it has tags that the model lacks. */
  static Text take(Map<String, Object> members, String key, boolean trim) {
    if (!Json.isScalar(members.get(key))) {
      return Text.EMPTY;
    }
    String html = Json.text(members.get(key));
    List<String> dropped = new ArrayList<>(0);
    Text parsed = Html.parse(html, dropped::add);
    Text text = trim ? parsed.strip() : parsed;
    if (dropped.isEmpty()) {
      members.remove(key);
    } else {
      members.put(key, new Source(html, text));
    }
    return text;
  }

  static String write(Text text, @Nullable Object kept) {
    return kept instanceof Source source && source.text.equals(text)
        ? source.html
        : Html.render(text);
  }

  /** Adds the kept members that the model has not replaced. */
  static void addKept(Map<String, Object> kept, Map<String, Object> members) {
    for (Map.Entry<String, Object> member : kept.entrySet()) {
      if (!(member.getValue() instanceof Source)) {
        members.putIfAbsent(member.getKey(), member.getValue());
      }
    }
  }

  static String readLabel(@Nullable Object value) {
    return Html.unescape(Json.text(value).strip());
  }

  /** A number where the label is one, since some programs take nothing else. */
  static Object writeLabel(String label) {
    if (Json.natural(label) > 0 && label.charAt(0) != '0') {
      return new Json.Literal(label);
    }
    return Html.unescape(label).equals(label) ? label : label.replace("&", "&amp;");
  }
}
