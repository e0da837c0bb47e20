package org.puzzlekit.format.xd.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/** The metadata lines, in both directions. */
public final class XdHeader {
  // Without a space after the colon, only its look tells a key from a grid row.
  private static final Pattern FIELD = Pattern.compile("(\\p{L}[\\p{L}\\d _-]{0,40}?) ?:(\\s|$)?");
  private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{2}.*");
  private static final Set<String> PLACEHOLDERS = Set.of("n/a", "not set", "not in data");
  private static final Set<String> DERIVED =
      Set.of("width", "height", "size", "blacksquares", "whitespaces", "acrossclues", "downclues");
  private static final Set<String> STRUCTURAL =
      Set.of("rebus", "special", "design", "splitcharacter", "license", "backslashes");
  public static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "Title")
          .with(Metadata.Field.AUTHOR, "Author")
          .with(Metadata.Field.EDITOR, "Editor")
          .with(Metadata.Field.COPYRIGHT, "Copyright")
          .with(Metadata.Field.DATE, "Date")
          .with(Metadata.Field.PUBLISHER, "Publisher")
          .with(Metadata.Field.SOURCE, "Source")
          .with(Metadata.Field.URL, "URL")
          .with(Metadata.Field.IDENTIFIER, "Identifier")
          .with(Metadata.Field.DIFFICULTY, "Difficulty")
          .with(Metadata.Field.INSTRUCTIONS, "Instructions")
          .with(Metadata.Field.COMPLETION, "Completion")
          .with(Metadata.Field.NOTES, "Notes");

  private final Map<String, NumberedLine> values = new HashMap<>();
  private final XdExtras extras;

  public XdHeader(List<NumberedLine> lines, XdExtras extras, Context context) {
    this.extras = extras;
    for (NumberedLine line : lines) {
      int colon = line.text().indexOf(':');
      if (colon < 1) {
        context.warning(
            "bad-value",
            "a metadata line must be \"Key: value\"; this one is ignored",
            line.location());
        continue;
      }
      String key = line.text().substring(0, colon).strip().toLowerCase(Locale.ROOT);
      String value = line.text().substring(colon + 1).strip();
      if (value.isEmpty()
          || isPlaceholder(value)
          || DERIVED.contains(key)
          || (key.equals("form") && value.equalsIgnoreCase("barred"))) {
        continue;
      }
      NumberedLine earlier = values.putIfAbsent(key, new NumberedLine(line.number(), value));
      if (!isKnown(key)) {
        extras.fields.add(line.text());
        extras.describe("the xd key \"" + key + "\"");
      } else if (earlier != null && !earlier.text().equals(value)) {
        context.warning(
            "bad-value",
            "the key \"" + key + "\" occurs twice; the first value counts",
            line.location());
      }
    }
  }

  static boolean isField(String line) {
    Matcher field = FIELD.matcher(line);
    return field.lookingAt()
        && (field.group(2) != null
            || WORD.matcher(field.group(1)).matches()
            || isKnown(field.group(1).toLowerCase(Locale.ROOT)));
  }

  private static boolean isPlaceholder(String value) {
    return PLACEHOLDERS.contains(value.toLowerCase(Locale.ROOT));
  }

  private static boolean isKnown(String key) {
    return STRUCTURAL.contains(key) || key.equals("description") || KEYS.fieldOf(key).isPresent();
  }

  /** The value of a lower-case key, with the number of its line; empty text if there is none. */
  public NumberedLine get(String key) {
    return values.getOrDefault(key, new NumberedLine(0, ""));
  }

  public Metadata metadata(String notesSection) {
    Metadata.Builder metadata = KEYS.read(key -> text(key.toLowerCase(Locale.ROOT)));
    Text.Builder notes = Text.builder();
    Stream.of(text("description"), text("notes"), Text.of(notesSection))
        .filter(part -> !part.isEmpty())
        .distinct()
        .forEach(part -> notes.append(part).append("\n\n"));
    if (extras.sources.containsKey("description") && !extras.sources.containsKey("notes")) {
      extras.sources.put("notes", extras.sources.remove("description"));
    }
    String license = text("license").plain();
    return metadata
        .set(Metadata.Field.NOTES, notes.build().strip())
        .license(license.isEmpty() ? null : License.parse(license))
        .build();
  }

  private Text text(String key) {
    return MarkupReader.read(get(key).text(), false, key, extras);
  }

  public static List<String> write(Metadata metadata, MarkupWriter markup, Context context) {
    List<String> lines = new ArrayList<>();
    KEYS.write(metadata, (key, text) -> addLine(key, text, markup, lines));
    Optional<String> license =
        metadata.license().map(terms -> MetadataKeys.licenseText(terms, context));
    addLine("License", Text.of(license.orElse("")), markup, lines);
    return lines;
  }

  private static void addLine(String key, Text text, MarkupWriter markup, List<String> lines) {
    String value = markup.field(text.strip(), key.toLowerCase(Locale.ROOT));
    if (!value.isEmpty()) {
      lines.add(key + ": " + (isPlaceholder(value) ? markup.literal(value) : value));
    }
  }
}
