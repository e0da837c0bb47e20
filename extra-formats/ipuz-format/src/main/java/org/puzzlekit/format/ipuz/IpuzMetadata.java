package org.puzzlekit.format.ipuz;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/** The top-level keys that are {@link Metadata}, in both directions. */
final class IpuzMetadata {
  private record Key(String name, Metadata.Field field, boolean html) {}

  private static final List<Key> KEYS =
      List.of(
          new Key("title", Metadata.Field.TITLE, true),
          new Key("author", Metadata.Field.AUTHOR, true),
          new Key("editor", Metadata.Field.EDITOR, true),
          new Key("copyright", Metadata.Field.COPYRIGHT, true),
          new Key("publisher", Metadata.Field.PUBLISHER, true),
          new Key("publication", Metadata.Field.SOURCE, true),
          new Key("date", Metadata.Field.DATE, false),
          new Key("url", Metadata.Field.URL, false),
          new Key("uniqueid", Metadata.Field.IDENTIFIER, false),
          new Key("difficulty", Metadata.Field.DIFFICULTY, true),
          new Key("intro", Metadata.Field.INSTRUCTIONS, true),
          new Key("notes", Metadata.Field.NOTES, true),
          new Key("explanation", Metadata.Field.COMPLETION, true));
  private static final Pattern AMERICAN_DATE = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
  private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");

  private IpuzMetadata() {}

  static Metadata take(Map<String, Object> top) {
    Metadata.Builder metadata = Metadata.builder();
    for (Key key : KEYS) {
      if (key.html) {
        metadata.set(key.field, HtmlText.take(top, key.name, true));
      } else if (Json.isScalar(top.get(key.name))) {
        String value = Json.text(top.remove(key.name)).strip();
        metadata.set(key.field, key.field == Metadata.Field.DATE ? readDate(value) : value);
      }
    }
    return metadata.build();
  }

  static void put(
      Metadata metadata, Map<String, Object> kept, Map<String, Object> top, Context context) {
    for (Key key : KEYS) {
      Text text = metadata.get(key.field);
      Object source = kept.get(key.name);
      if (text.isEmpty() && !(source instanceof HtmlText.Source)) {
        continue;
      }
      if (key.html
          && !(key.field == Metadata.Field.COPYRIGHT && source == null && readsAsItself(text))) {
        top.put(key.name, HtmlText.write(text, source));
        continue;
      }
      if (text.hasMarkup()) {
        context.loss(
            "metadata-markup", "ipuz cannot hold markup in " + key.field.feature().description());
      }
      top.put(
          key.name,
          key.field == Metadata.Field.DATE ? writeDate(text.plain(), context) : text.plain());
    }
  }

  /**
   * The copyright is plain by the rules and HTML in many files, so it is escaped only if need be.
   */
  private static boolean readsAsItself(Text text) {
    return Html.parse(text.plain(), tag -> {}).equals(text);
  }

  private static String readDate(String written) {
    Matcher date = AMERICAN_DATE.matcher(written);
    try {
      return date.matches()
          ? LocalDate.of(
                  Json.natural(date.group(3)),
                  Json.natural(date.group(1)),
                  Json.natural(date.group(2)))
              .toString()
          : written;
    } catch (DateTimeException notMonthFirst) {
      return written;
    }
  }

  private static String writeDate(String date, Context context) {
    Matcher iso = ISO_DATE.matcher(date);
    String american = iso.matches() ? iso.replaceFirst("$2/$3/$1") : date;
    if (readDate(american).equals(date)) {
      return american;
    }
    if (!readDate(date).equals(date)) {
      context.loss("text", "in ipuz the date " + date + " means " + readDate(date));
    }
    return date;
  }
}
