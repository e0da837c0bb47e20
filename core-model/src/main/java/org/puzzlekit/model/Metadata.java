package org.puzzlekit.model;

import com.google.common.base.CharMatcher;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is said about a puzzle: titles, credits, notes and its licence. */
public final class Metadata {
  /** Nothing known. */
  public static final Metadata EMPTY = builder().build();

  /** A licence is stated. */
  public static final Feature LICENSE = Feature.of("license", "the licence");

  /** Some field has markup. */
  public static final Feature MARKUP =
      Feature.of("metadata-markup", "markup in titles, credits and notes");

  /** The text fields. Later releases may add more. */
  public enum Field {
    /** The name shown to the player. */
    TITLE("the title"),
    /** Who made the puzzle. */
    AUTHOR("the author"),
    /** Who edited it. */
    EDITOR("the editor"),
    /** The copyright line, as written. */
    COPYRIGHT("the copyright"),
    /** Who published it. */
    PUBLISHER("the publisher"),
    /** The day of publication: {@code yyyy-mm-dd} where a reader can tell, else as written. */
    DATE("the date"),
    /** The collection, catalogue or periodical that it comes from. */
    SOURCE("the source"),
    /** Its address on the web. */
    URL("the web address"),
    /** The publisher's own number or name for it; not {@link Puzzle#id}. */
    IDENTIFIER("the publisher's identifier"),
    /** How hard it is, in the publisher's words. */
    DIFFICULTY("the difficulty"),
    /** Remarks or a description. */
    NOTES("the notes"),
    /** Shown before solving. */
    INSTRUCTIONS("the instructions"),
    /** Shown after solving. */
    COMPLETION("the completion message");

    // Feature is immutable, but the model does not depend on Error Prone's annotation to say so.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Feature feature;

    Field(String description) {
      feature = Feature.of(name().toLowerCase(Locale.ROOT), description);
    }

    /** The feature that a puzzle uses by having this field. */
    public Feature feature() {
      return feature;
    }
  }

  private final Map<Field, Text> fields;
  private final @Nullable License license;

  private Metadata(Builder builder) {
    fields = new EnumMap<>(builder.fields);
    license = builder.license;
  }

  /** Starts with no fields. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts an edited copy. */
  public Builder toBuilder() {
    Builder builder = new Builder().license(license);
    builder.fields.putAll(fields);
    return builder;
  }

  /** The field's value, or empty text. */
  public Text get(Field field) {
    return fields.getOrDefault(field, Text.EMPTY);
  }

  /** The title as trimmed plain text; may be empty. */
  public String title() {
    return trimmed(Field.TITLE);
  }

  /** The author as trimmed plain text; may be empty. */
  public String author() {
    return trimmed(Field.AUTHOR);
  }

  /** The copyright line as trimmed plain text; may be empty. */
  public String copyright() {
    return trimmed(Field.COPYRIGHT);
  }

  // No-break spaces are padding too, which String.strip leaves.
  private String trimmed(Field field) {
    return CharMatcher.whitespace().trimFrom(get(field).plain().strip());
  }

  /** The licence, if one is stated. */
  public Optional<License> license() {
    return Optional.ofNullable(license);
  }

  /** The features in use, in a fixed order. A field of white space alone does not count. */
  public Set<Feature> features() {
    Set<Feature> features = new LinkedHashSet<>();
    for (Map.Entry<Field, Text> field : fields.entrySet()) {
      if (!field.getValue().plain().isBlank()) {
        features.add(field.getKey().feature);
        if (field.getValue().hasMarkup()) {
          features.add(MARKUP);
        }
      }
    }
    if (license != null) {
      features.add(LICENSE);
    }
    return Collections.unmodifiableSet(features);
  }

  /**
   * The day of publication, if {@link Field#DATE} gives one that can be read in only one way, such
   * as {@code 2024-02-29}, {@code 29/2/2024} or {@code Feb 29, 2024}.
   */
  public Optional<LocalDate> date() {
    return Dates.parse(get(Field.DATE).plain());
  }

  /**
   * The plain text of the field or licence that this feature stands for, or the markup; else empty.
   */
  public String contentOf(Feature feature) {
    for (Map.Entry<Field, Text> field : fields.entrySet()) {
      if (field.getKey().feature.equals(feature)) {
        return field.getValue().plain().strip().replace("\r\n", "\n");
      }
    }
    if (feature.equals(MARKUP)) {
      return fields.values().stream().filter(Text::hasMarkup).map(Text::spans).toList().toString();
    }
    return feature.equals(LICENSE) && license != null ? license.text() : "";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metadata that
        && fields.equals(that.fields)
        && Objects.equals(license, that.license);
  }

  @Override
  public int hashCode() {
    return Objects.hash(fields, license);
  }

  @Override
  public String toString() {
    return license == null ? fields.toString() : fields + " under " + license;
  }

  /** Collects fields; setting one to empty text removes it. */
  public static final class Builder {
    private final EnumMap<Field, Text> fields = new EnumMap<>(Field.class);
    private @Nullable License license;

    private Builder() {}

    /** Sets a field to text that may have markup. */
    public Builder set(Field field, Text value) {
      if (value.isEmpty()) {
        fields.remove(field);
      } else {
        fields.put(field, value);
      }
      return this;
    }

    /** Sets a field to plain text. */
    public Builder set(Field field, String value) {
      return set(field, Text.of(value));
    }

    /** Sets {@link Field#TITLE} to plain text. */
    public Builder title(String title) {
      return set(Field.TITLE, title);
    }

    /** Sets {@link Field#AUTHOR} to plain text. */
    public Builder author(String author) {
      return set(Field.AUTHOR, author);
    }

    /** Sets {@link Field#COPYRIGHT} to plain text. */
    public Builder copyright(String copyright) {
      return set(Field.COPYRIGHT, copyright);
    }

    /** Sets the day of publication. */
    public Builder date(LocalDate date) {
      return set(Field.DATE, date.toString());
    }

    /** Sets the licence; null removes it. */
    public Builder license(@Nullable License license) {
      this.license = license;
      return this;
    }

    /** The metadata so far. */
    public Metadata build() {
      return new Metadata(this);
    }
  }
}
