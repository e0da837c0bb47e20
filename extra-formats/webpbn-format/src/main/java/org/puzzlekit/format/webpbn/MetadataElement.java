package org.puzzlekit.format.webpbn;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Metadata;

/** The elements that are metadata fields, in the order in which they are written. */
enum MetadataElement {
  SOURCE(Metadata.Field.SOURCE),
  ID(Metadata.Field.IDENTIFIER),
  TITLE(Metadata.Field.TITLE),
  AUTHOR(Metadata.Field.AUTHOR),
  COPYRIGHT(Metadata.Field.COPYRIGHT),
  DESCRIPTION(Metadata.Field.NOTES);

  final Metadata.Field field;
  final String element = name().toLowerCase(Locale.ROOT);

  MetadataElement(Metadata.Field field) {
    this.field = field;
  }

  static @Nullable MetadataElement of(String element) {
    for (MetadataElement credit : values()) {
      if (credit.element.equals(element)) {
        return credit;
      }
    }
    return null;
  }

  /** Whether a puzzle without its own takes the set's. */
  boolean isInherited() {
    return this == SOURCE || this == AUTHOR || this == COPYRIGHT;
  }
}
