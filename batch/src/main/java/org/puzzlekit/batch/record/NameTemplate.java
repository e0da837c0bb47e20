package org.puzzlekit.batch.record;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.files.SafeNames;

/**
 * Makes a puzzle's name in an output tree from its record, after a pattern such as <code>
 * {date}/{title}</code>.
 */
public final class NameTemplate {
  private static final Pattern PIECE =
      Pattern.compile("\\{\\s*(\\w+)\\s*(?:\\|([^{}]*))?}|[^{}/\\\\]+|[/\\\\]");
  private static final CharMatcher SPACE = CharMatcher.whitespace();

  /** Literal text if the key is empty; else the text is the fallback. */
  private record Piece(String key, @Nullable String text) {}

  private final List<List<Piece>> segments = new ArrayList<>();

  /** Throws {@link IllegalArgumentException} if it is malformed or leads out of the output. */
  public NameTemplate(String template) {
    String whole = template.endsWith("/") ? template + "{name}" : template;
    List<Piece> segment = new ArrayList<>();
    Matcher piece = PIECE.matcher(whole);
    for (int at = 0; at < whole.length(); at = piece.end()) {
      checkArgument(
          piece.region(at, whole.length()).lookingAt(),
          "the name \"%s\" has a brace that is not part of {KEY} or {KEY|FALLBACK}",
          template);
      if (piece.group(1) != null) {
        segment.add(new Piece(RecordValues.spellingOf(piece.group(1)), piece.group(2)));
      } else if (piece.group().equals("/") || piece.group().equals("\\")) {
        segments.add(segment);
        segment = new ArrayList<>();
      } else {
        segment.add(new Piece("", piece.group()));
      }
    }
    segments.add(segment);
    segments.remove(List.of(new Piece("", ".")));
    checkArgument(
        !segments.isEmpty()
            && !segments.contains(List.of())
            && !segments.contains(List.of(new Piece("", ".."))),
        "the name \"%s\" must be a path inside the output, such as {date}/{title}",
        template);
  }

  /**
   * The path without an extension.
   *
   * @param name the name that the puzzle would have had
   * @param to the id of the format that it is written in
   */
  public String expand(RecordValues record, String name, String to, KeyUse keys) {
    StringJoiner path = new StringJoiner("/");
    for (List<Piece> segment : segments) {
      StringBuilder text = new StringBuilder();
      for (Piece piece : segment) {
        String value =
            switch (piece.key.toLowerCase(Locale.ROOT)) {
              case "" -> "";
              case "name" -> name;
              case "to" -> to;
              default ->
                  String.join(
                      ", ",
                      piece.text != null || piece.key.equals("title")
                          ? record.get(piece.key)
                          : keys.get(piece.key, record));
            };
        text.append(
            !value.isBlank()
                ? value
                : piece.text != null ? piece.text : piece.key.equals("title") ? name : "unknown");
      }
      path.add(visible(SafeNames.segment(SPACE.trimAndCollapseFrom(text, ' '))));
    }
    return path.toString();
  }

  /** File managers hide some names, and a later batch would pass over them. */
  private static String visible(String name) {
    return name.startsWith(".") || SafeNames.isClutterName(name) ? "_" + name : name;
  }
}
