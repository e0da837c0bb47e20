package org.puzzlekit.format.ipuz;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.toolkit.json.Json;

/** Style objects, in both directions. */
final class Styles {
  // In the order of Side and of CellStyle.Anchor.
  private static final String SIDES = "TRBL";
  private static final List<String> ANCHORS =
      List.of("TL", "T", "TR", "L", "C", "R", "BL", "B", "BR");
  private static final List<Side> ALL_SIDES = List.of(Side.values());
  private static final List<CellStyle.Anchor> ALL_ANCHORS = List.of(CellStyle.Anchor.values());

  private record Named(CellStyle style, Map<String, Object> rest) {}

  private final Map<String, Object> definitions;
  private final Map<String, Named> named = new HashMap<>();
  private final Context context;

  Styles(Map<String, Object> definitions, Context context) {
    this.definitions = definitions;
    this.context = context;
  }

  CellStyle read(@Nullable Object value, Position at, IpuzExtras extras) {
    if (!(value instanceof String name) || name.isEmpty()) {
      Map<String, Object> members = Json.members(value);
      CellStyle style = take(members);
      extras.keep(at, IpuzExtras.Part.STYLE, members);
      return style;
    }
    Named known = named.get(name);
    if (known == null) {
      if (!definitions.containsKey(name)) {
        context.repair("bad-value", "the style \"" + name + "\" is not defined", at.toString());
      }
      Map<String, Object> members = Json.members(definitions.get(name));
      known = new Named(take(members), members);
      named.put(name, known);
      extras.describeKeys("style key", members);
    }
    if (!known.rest.isEmpty()) {
      extras.cells.put(new IpuzExtras.CellKey(at, IpuzExtras.Part.STYLE), known.rest);
    }
    return known.style;
  }

  private static CellStyle take(Map<String, Object> members) {
    CellStyle style = CellStyle.PLAIN;
    if (Json.text(members.get("shapebg")).equalsIgnoreCase("circle")) {
      members.remove("shapebg");
      style = CellStyle.CIRCLED;
    }
    style =
        style
            .withBackground(takeColor(members, "color"))
            .withTextColor(takeColor(members, "colortext"));
    // A numbered or named colour stays behind; all that the model can say is that the cell stands
    // out.
    style =
        style.withShading(
            Json.isTrue(members.remove("highlight")) || !Json.isVacant(members.get("color")));
    if (Json.isScalar(members.get("barred"))) {
      String barred = Json.text(members.remove("barred")).toUpperCase(Locale.ROOT);
      for (int i = 0; i < SIDES.length(); i++) {
        style = barred.indexOf(SIDES.charAt(i)) < 0 ? style : style.withBar(ALL_SIDES.get(i), true);
      }
    }
    Map<String, Object> marks = Json.object(members.get("mark"));
    for (int i = 0; i < ANCHORS.size() && !marks.isEmpty(); i++) {
      style = style.withCaption(ALL_ANCHORS.get(i), HtmlText.readLabel(marks.get(ANCHORS.get(i))));
    }
    if (members.get("mark") instanceof Map && ANCHORS.containsAll(marks.keySet())) {
      members.remove("mark");
    }
    return style;
  }

  private static @Nullable Rgb takeColor(Map<String, Object> members, String key) {
    String text = Json.text(members.get(key)).strip().toLowerCase(Locale.ROOT);
    Rgb color =
        switch (text) {
          case "white" -> Rgb.WHITE;
          case "black" -> Rgb.BLACK;
          default ->
              text.length() < 6 && Json.natural(text) >= 0 ? null : Rgb.parse(text).orElse(null);
        };
    if (color != null || Json.isVacant(members.get(key))) {
      members.remove(key);
    }
    return color;
  }

  static Map<String, Object> write(CellStyle style, Map<String, Object> kept) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (style.isCircled()) {
      members.put("shapebg", "circle");
    }
    if (style.isShaded() && !kept.containsKey("color")) {
      members.put("highlight", Json.TRUE);
    }
    style.background().ifPresent(color -> members.put("color", color.hex()));
    style.textColor().ifPresent(color -> members.put("colortext", color.hex()));
    if (!style.bars().isEmpty()) {
      StringBuilder sides = new StringBuilder();
      style.bars().forEach(side -> sides.append(SIDES.charAt(ALL_SIDES.indexOf(side))));
      members.put("barred", sides.toString());
    }
    if (!style.captions().isEmpty()) {
      Map<String, Object> marks = Json.members(kept.get("mark"));
      for (Map.Entry<CellStyle.Anchor, String> caption : style.captions().entrySet()) {
        String anchor = ANCHORS.get(ALL_ANCHORS.indexOf(caption.getKey()));
        marks.put(anchor, Json.text(HtmlText.writeLabel(caption.getValue())));
      }
      members.put("mark", marks);
    }
    HtmlText.addKept(kept, members);
    if (!style.isShaded() && style.background().isEmpty()) {
      members.remove("color");
    }
    return members;
  }
}
