package org.puzzlekit.format.jpz;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.puzzlekit.model.Text;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlNode;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** Text with markup elements among it, in both directions. */
final class MixedText {
  static final String OTHER_MARKUP = "links, pictures or other elements in texts";

  private static final Map<String, Text.Style> STYLES =
      Map.of(
          "i",
          Text.Style.ITALIC,
          "em",
          Text.Style.ITALIC,
          "b",
          Text.Style.BOLD,
          "strong",
          Text.Style.BOLD,
          "u",
          Text.Style.UNDERLINE,
          "s",
          Text.Style.STRIKE,
          "strike",
          Text.Style.STRIKE,
          "del",
          Text.Style.STRIKE,
          "sub",
          Text.Style.SUBSCRIPT,
          "sup",
          Text.Style.SUPERSCRIPT);
  private static final Set<String> BLOCKS = Set.of("p", "div");

  private MixedText() {}

  /** A clue or title, in which a new line with indentation is only the layout of the file. */
  static Text readClue(XmlElement element) {
    return read(element, true);
  }

  static Text readField(XmlElement element) {
    return read(element, false);
  }

  private static Text read(XmlElement element, boolean unindent) {
    if (element.content().size() == 1 && !(element.content().get(0) instanceof XmlElement)) {
      return Text.of(unindent ? unindented(element.text()) : element.text()).strip();
    }
    Text.Builder text = Text.builder();
    append(element, EnumSet.noneOf(Text.Style.class), unindent, text);
    return text.build().strip();
  }

  private static void append(
      XmlElement element, Set<Text.Style> styles, boolean unindent, Text.Builder text) {
    // A program that puts plain runs in spans has no text between the elements.
    boolean spanned =
        element.child("span").isPresent()
            && element.content().stream()
                .allMatch(node -> node instanceof XmlElement || node.text().isBlank());
    for (XmlNode node : element.content()) {
      if (node instanceof XmlElement child) {
        String name = child.name().toLowerCase(Locale.ROOT);
        Set<Text.Style> inner = EnumSet.noneOf(Text.Style.class);
        inner.addAll(styles);
        Optional.ofNullable(STYLES.get(name)).ifPresent(inner::add);
        append(child, inner, unindent, text);
        text.append(name.equals("br") || BLOCKS.contains(name) ? "\n" : "", styles);
      } else if (!(spanned && node.text().contains("\n"))) {
        text.append(unindent ? unindented(node.text()) : node.text(), styles);
      }
    }
  }

  private static String unindented(String run) {
    return run.contains("\n ") || run.contains("\n\t")
        ? run.lines().map(String::strip).collect(Collectors.joining(" "))
        : run;
  }

  static boolean hasOtherMarkup(XmlElement element) {
    for (XmlElement child : element.children()) {
      String name = child.name().toLowerCase(Locale.ROOT);
      boolean known =
          STYLES.containsKey(name)
              || BLOCKS.contains(name)
              || name.equals("br")
              || name.equals("span");
      if (!known || !child.attributes().isEmpty() || hasOtherMarkup(child)) {
        return true;
      }
    }
    return false;
  }

  /** Beside markup, plain runs go in spans, as other writers have them. */
  static void write(Text text, XmlWriter xml) {
    for (Text.Span span : text.spans()) {
      List<String> tags =
          span.styles().isEmpty()
              ? (text.hasMarkup() ? List.of("span") : List.of())
              : span.styles().stream().map(MixedText::tag).toList();
      tags.forEach(xml::start);
      String run = span.text();
      int done = 0;
      for (int end = run.indexOf('\n'); end >= 0; end = run.indexOf('\n', done)) {
        xml.text(run.substring(done, end)).start("br").end();
        done = end + 1;
      }
      xml.text(run.substring(done));
      tags.forEach(tag -> xml.end());
    }
  }

  private static String tag(Text.Style style) {
    return switch (style) {
      case ITALIC -> "i";
      case BOLD -> "b";
      case UNDERLINE -> "u";
      case STRIKE -> "s";
      case SUBSCRIPT -> "sub";
      case SUPERSCRIPT -> "sup";
    };
  }
}
