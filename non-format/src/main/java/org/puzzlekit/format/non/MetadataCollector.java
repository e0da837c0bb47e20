package org.puzzlekit.format.non;

import java.util.HashMap;
import java.util.Map;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/** Collects the metadata keys. Of two for one field, the other is kept as an unknown key. */
final class MetadataCollector {
  static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title", "name")
          .with(Metadata.Field.AUTHOR, "by", "author")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.SOURCE, "catalogue");

  private record Entry(KeyLine keyLine, String whole, long line) {}

  private final Map<String, Entry> entries = new HashMap<>();

  void add(KeyLine line, String whole, long number, NonExtras extras) {
    if (line.text().isEmpty()) {
      return;
    }
    if (entries.putIfAbsent(line.key(), new Entry(line, whole, number)) != null) {
      extras.add(line.key(), whole, false);
    } else {
      extras.addComment(line.afterQuotes());
    }
  }

  long licenseLine() {
    Entry entry = entries.get("license");
    return entry == null ? 0 : entry.line;
  }

  Metadata build(NonExtras extras) {
    if (entries.isEmpty()) {
      return Metadata.EMPTY;
    }
    extras.titleKey = choose("title", "name", extras);
    extras.authorKey = choose("by", "author", extras);
    Metadata.Builder metadata = KEYS.read(key -> Text.of(text(key)));
    Entry license = entries.get("license");
    if (license != null) {
      String terms = license.keyLine.text();
      metadata.license(license.keyLine.isQuoted() ? License.freeText(terms) : License.parse(terms));
    }
    return metadata.build();
  }

  private String choose(String key, String synonym, NonExtras extras) {
    Entry other = entries.get(synonym);
    if (other != null && entries.containsKey(key)) {
      extras.add(synonym, other.whole, false);
    }
    return other == null || entries.containsKey(key) ? key : synonym;
  }

  private String text(String key) {
    Entry entry = entries.get(key);
    return entry == null ? "" : entry.keyLine.text();
  }
}
