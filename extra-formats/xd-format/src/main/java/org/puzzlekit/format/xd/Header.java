package org.puzzlekit.format.xd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/** The metadata lines, in both directions. */
final class Header {
  private static final Pattern FIELD =
      Pattern.compile("\\p{L}[\\p{L}\\d _-]{0,40}:(\\s|$)|(?i:title|author|date) ?:");
  private static final Set<String> PLACEHOLDERS = Set.of("n/a", "not set", "not in data");
  private static final Set<String> DERIVED =
      Set.of("width", "height", "size", "blacksquares", "whitespaces", "acrossclues", "downclues");
  private static final Set<String> STRUCTURAL =
      Set.of("rebus", "special", "design", "splitcharacter", "license");
  private static final List<Map.Entry<String, Metadata.Field>> KEYS =
      List.of(
          Map.entry("Title", Metadata.Field.TITLE),
          Map.entry("Author", Metadata.Field.AUTHOR),
          Map.entry("Editor", Metadata.Field.EDITOR),
          Map.entry("Copyright", Metadata.Field.COPYRIGHT),
          Map.entry("Date", Metadata.Field.DATE),
          Map.entry("Publisher", Metadata.Field.PUBLISHER),
          Map.entry("Source", Metadata.Field.SOURCE),
          Map.entry("URL", Metadata.Field.URL),
          Map.entry("Identifier", Metadata.Field.IDENTIFIER),
          Map.entry("Difficulty", Metadata.Field.DIFFICULTY),
          Map.entry("Instructions", Metadata.Field.INSTRUCTIONS),
          Map.entry("Completion", Metadata.Field.COMPLETION),
          Map.entry("Notes", Metadata.Field.NOTES));

  private final Map<String, Line> values = new HashMap<>();
  private final XdExtras extras;

  Header(List<Line> lines, XdExtras extras, Context context) {
    this.extras = extras;
    for (Line line : lines) {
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
      if (value.isEmpty() || isPlaceholder(value) || DERIVED.contains(key)) {
        continue;
      }
      Line earlier = values.putIfAbsent(key, new Line(line.number(), value));
      if (!isKnown(key)) {
        extras.fields.add(line.text());
        extras.contents.add("the xd key \"" + key + "\"");
      } else if (earlier != null && !earlier.text().equals(value)) {
        context.warning(
            "bad-value",
            "the key \"" + key + "\" occurs twice; the first value counts",
            line.location());
      }
    }
  }

  static boolean isField(String line) {
    return FIELD.matcher(line).lookingAt();
  }

  private static boolean isPlaceholder(String value) {
    return PLACEHOLDERS.contains(value.toLowerCase(Locale.ROOT));
  }

  private static boolean isKnown(String key) {
    return STRUCTURAL.contains(key)
        || key.equals("description")
        || KEYS.stream().anyMatch(known -> known.getKey().equalsIgnoreCase(key));
  }

  /** The value of a lower-case key, with the number of its line; empty text if there is none. */
  Line get(String key) {
    return values.getOrDefault(key, new Line(0, ""));
  }

  Metadata metadata(String notesSection) {
    Metadata.Builder metadata = Metadata.builder();
    for (Map.Entry<String, Metadata.Field> key : KEYS) {
      metadata.set(key.getValue(), text(key.getKey().toLowerCase(Locale.ROOT)));
    }
    Text.Builder notes = Text.builder();
    Stream.of(text("description"), text("notes"), Text.of(notesSection))
        .filter(part -> !part.isEmpty())
        .distinct()
        .forEach(part -> notes.append(part).append("\n\n"));
    String license = text("license").plain();
    return metadata
        .set(Metadata.Field.NOTES, notes.build().strip())
        .license(license.isEmpty() ? null : License.parse(license))
        .build();
  }

  private Text text(String key) {
    return MarkupReader.read(get(key).text(), false, extras);
  }

  static List<String> write(Metadata metadata, MarkupWriter markup, Context context) {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Metadata.Field> key : KEYS) {
      addLine(key.getKey(), metadata.get(key.getValue()), markup, lines);
    }
    metadata
        .license()
        .ifPresent(
            license -> {
              addLine("License", Text.of(license.text()), markup, lines);
              if (!License.parse(license.text()).equals(license)) {
                context.loss(
                    "license",
                    "xd does not tell free text from a licence expression, and trims it");
              }
            });
    return lines;
  }

  private static void addLine(String key, Text text, MarkupWriter markup, List<String> lines) {
    String value = markup.field(text.strip());
    if (!value.isEmpty()) {
      lines.add(key + ": " + (isPlaceholder(value) ? "{\\" + value + "\\}" : value));
    }
  }
}
