package org.puzzlekit.cli.view;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/** Makes text printable and, where colour is wanted, styles it. */
public final class Paint {
  private final boolean color;

  public Paint(boolean color) {
    this.color = color;
  }

  boolean hasColor() {
    return color;
  }

  /** The title, or else the fallback, then credits and notes, and a blank line. */
  public String heading(Metadata metadata, String fallbackTitle) {
    StringBuilder text =
        new StringBuilder(
                bold(Printable.line(metadata.title().isEmpty() ? fallbackTitle : metadata.title())))
            .append('\n');
    for (Metadata.Field field :
        List.of(
            Metadata.Field.AUTHOR,
            Metadata.Field.COPYRIGHT,
            Metadata.Field.INSTRUCTIONS,
            Metadata.Field.NOTES)) {
      Text value = metadata.get(field).strip();
      if (!value.isEmpty()) {
        text.append(text(value, "")).append('\n');
      }
    }
    return text.append('\n').toString();
  }

  /** Text with its markup; lines after the first get the indent. */
  String text(Text text, String indent) {
    StringBuilder drawn = new StringBuilder();
    for (Text.Span span : text.spans()) {
      String run =
          Stream.of(span.text().split("\r\n|\r|\n", -1))
              .map(Printable::line)
              .collect(Collectors.joining("\n" + indent));
      for (Text.Style style : span.styles()) {
        run =
            switch (style) {
              case BOLD -> bold(run);
              case ITALIC -> styled("3", run);
              case UNDERLINE -> styled("4", run);
              case STRIKE -> styled("9", run);
              case SUBSCRIPT, SUPERSCRIPT -> run;
            };
      }
      drawn.append(run);
    }
    return drawn.toString();
  }

  String bold(String printable) {
    return styled("1", printable);
  }

  /** On a background, in black or white, whichever can be read there. */
  String on(Rgb background, String printable) {
    int red = background.value() >> 16;
    int green = background.value() >> 8 & 0xFF;
    int blue = background.value() & 0xFF;
    boolean light = 299 * red + 587 * green + 114 * blue > 128_000;
    return styled((light ? "30" : "97") + ";48;2;" + red + ";" + green + ";" + blue, printable);
  }

  private String styled(String code, String printable) {
    return color ? "\033[" + code + "m" + printable + "\033[0m" : printable;
  }
}
