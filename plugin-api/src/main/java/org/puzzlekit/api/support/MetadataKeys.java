package org.puzzlekit.api.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/**
 * A table from a format's keys to metadata fields. Keys are found in any letter case. Immutable.
 *
 * <pre>{@code
 * MetadataKeys keys = MetadataKeys.NONE.with(TITLE, "title").with(AUTHOR, "by", "author");
 * }</pre>
 */
public final class MetadataKeys {
  /** The table without keys. */
  public static final MetadataKeys NONE = new MetadataKeys(Map.of(), Map.of());

  private final Map<Metadata.Field, List<String>> keys;
  private final Map<String, Metadata.Field> fields;

  private MetadataKeys(Map<Metadata.Field, List<String>> keys, Map<String, Metadata.Field> fields) {
    this.keys = keys;
    this.fields = fields;
  }

  /** A copy with one more field. The key is the one to write; dialects use the synonyms. */
  public MetadataKeys with(Metadata.Field field, String key, String... synonyms) {
    Map<Metadata.Field, List<String>> moreKeys = new LinkedHashMap<>(keys);
    Map<String, Metadata.Field> moreFields = new HashMap<>(fields);
    List<String> names = Stream.concat(Stream.of(key), Stream.of(synonyms)).toList();
    moreKeys.put(field, names);
    names.forEach(name -> moreFields.put(name.toLowerCase(Locale.ROOT), field));
    return new MetadataKeys(moreKeys, moreFields);
  }

  /**
   * The fields in the order in which they were added, as {@code FormatInfo.Builder.holds} takes
   * them.
   */
  public Metadata.Field[] fields() {
    return keys.keySet().toArray(new Metadata.Field[0]);
  }

  /** The key of a field, and then its synonyms; empty if the table lacks the field. */
  public List<String> keysOf(Metadata.Field field) {
    return keys.getOrDefault(field, List.of());
  }

  /** The field that a key or synonym stands for. */
  public Optional<Metadata.Field> fieldOf(String key) {
    return Optional.ofNullable(fields.get(key.toLowerCase(Locale.ROOT)));
  }

  /** Reads each field from the first of its keys for which the file has a text. */
  public Metadata.Builder read(Function<String, Text> valueOfKey) {
    Metadata.Builder metadata = Metadata.builder();
    keys.forEach(
        (field, names) -> {
          Text value = Text.EMPTY;
          for (int i = 0; i < names.size() && value.isEmpty(); i++) {
            value = valueOfKey.apply(names.get(i));
          }
          metadata.set(field, value);
        });
    return metadata;
  }

  /**
   * A licence for a format that has one text for it, which {@link License#parse} reads. Free text
   * that would be taken for an expression, or be trimmed, draws a loss.
   */
  public static String licenseText(License license, Context context) {
    if (!License.parse(license.text()).equals(license)) {
      context.loss(
          "license", "this format does not tell free text from a licence expression, and trims it");
    }
    return license.text();
  }

  /** Gives each field's key and text, in the table's order. The text may be empty. */
  public void write(Metadata metadata, BiConsumer<String, Text> writer) {
    keys.forEach((field, names) -> writer.accept(names.get(0), metadata.get(field)));
  }
}
