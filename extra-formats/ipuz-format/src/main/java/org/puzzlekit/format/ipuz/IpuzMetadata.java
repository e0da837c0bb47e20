package org.puzzlekit.format.ipuz;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.MonthFirstDates;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.toolkit.json.Json;

/** The top-level keys that are {@link Metadata}, in both directions. */
final class IpuzMetadata {
  static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "author")
          .with(Metadata.Field.EDITOR, "editor")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.PUBLISHER, "publisher")
          .with(Metadata.Field.SOURCE, "publication")
          .with(Metadata.Field.DATE, "date")
          .with(Metadata.Field.URL, "url")
          .with(Metadata.Field.IDENTIFIER, "uniqueid")
          .with(Metadata.Field.DIFFICULTY, "difficulty")
          .with(Metadata.Field.INSTRUCTIONS, "intro")
          .with(Metadata.Field.NOTES, "notes")
          .with(Metadata.Field.COMPLETION, "explanation");

  private static final Set<String> NOT_HTML = Set.of("date", "url", "uniqueid");
  private static final String LICENSE = "org.libipuz:license";

  private IpuzMetadata() {}

  static Metadata take(Map<String, Object> top) {
    String license = takePlain(top, LICENSE);
    return KEYS.read(
            key ->
                NOT_HTML.contains(key)
                    ? Text.of(takePlain(top, key))
                    : HtmlText.take(top, key, true))
        .license(license.isEmpty() ? null : License.parse(license))
        .build();
  }

  private static String takePlain(Map<String, Object> top, String key) {
    String value = Json.isScalar(top.get(key)) ? Json.text(top.remove(key)).strip() : "";
    return key.equals("date") ? MonthFirstDates.read(value) : value;
  }

  static void put(
      Metadata metadata, Map<String, Object> kept, Map<String, Object> top, Context context) {
    KEYS.write(
        metadata,
        (key, text) -> {
          if (!text.isEmpty() || kept.get(key) instanceof HtmlText.Source) {
            top.put(key, write(key, text, kept.get(key), context));
          }
        });
    metadata
        .license()
        .ifPresent(license -> top.put(LICENSE, MetadataKeys.licenseText(license, context)));
  }

  private static String write(String key, Text text, @Nullable Object source, Context context) {
    // The copyright is plain by the rules and HTML in many files, so it is escaped only if need be.
    boolean plainCopyright =
        key.equals("copyright")
            && source == null
            && Html.parse(text.plain(), tag -> {}).equals(text);
    if (!NOT_HTML.contains(key) && !plainCopyright) {
      return HtmlText.write(text, source);
    }
    if (text.hasMarkup()) {
      context.loss("metadata-markup", "ipuz cannot hold markup in its key " + key);
    }
    return key.equals("date") ? MonthFirstDates.write(text.plain(), context) : text.plain();
  }
}
