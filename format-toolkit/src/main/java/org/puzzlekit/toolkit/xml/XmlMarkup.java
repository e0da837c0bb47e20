package org.puzzlekit.toolkit.xml;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Text;

/** Reads and writes text that has HTML's elements, such as {@code i} and {@code br}, among it. */
public final class XmlMarkup {
  /** What to call the elements for which {@link #hasOtherMarkup} is true, in a loss. */
  public static final String OTHER_MARKUP = "links, pictures or other elements in texts";

  private static final Set<String> BLOCKS = Set.of("p", "div");

  private XmlMarkup() {}

  /** A clue or title, in which a new line with indentation is only the layout of the file. */
  public static Text readClue(XmlElement element) {
    return read(element, true);
  }

  /** A longer text such as the notes, whose line breaks all count. */
  public static Text readField(XmlElement element) {
    return read(element, false);
  }

  /**
   * As {@link Html#parseFromWeb}, for a format whose markup is escaped HTML by the rules and real
   * elements in some files.
   *
   * @param extras gets a description of any markup that the model cannot hold
   */
  public static Text readFromWeb(XmlElement element, Extras extras) {
    if (element.children().isEmpty()) {
      return Html.parseFromWeb(element.text(), extras::describe);
    }
    if (hasOtherMarkup(element)) {
      extras.describe(OTHER_MARKUP);
    }
    return readClue(element);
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
    boolean inLine = false;
    for (XmlNode node : element.content()) {
      if (node instanceof XmlElement child) {
        String name = child.name().toLowerCase(Locale.ROOT);
        text.append(inLine && BLOCKS.contains(name) ? "\n" : "", styles);
        inLine = !name.equals("br") && !BLOCKS.contains(name);
        Set<Text.Style> inner = EnumSet.noneOf(Text.Style.class);
        inner.addAll(styles);
        Html.styleOf(name).ifPresent(inner::add);
        append(child, inner, unindent, text);
        text.append(name.equals("br") || BLOCKS.contains(name) ? "\n" : "", styles);
      } else if (!(spanned && node.text().contains("\n"))) {
        text.append(unindent ? unindented(node.text()) : node.text(), styles);
        inLine |= !node.text().isBlank();
      }
    }
  }

  private static String unindented(String run) {
    return run.contains("\n ") || run.contains("\n\t")
        ? run.lines().map(String::strip).collect(Collectors.joining(" "))
        : run;
  }

  /** Whether it has links, pictures or the like, of which only the words are read. */
  public static boolean hasOtherMarkup(XmlElement element) {
    for (XmlElement child : element.children()) {
      String name = child.name().toLowerCase(Locale.ROOT);
      boolean known =
          Html.styleOf(name).isPresent()
              || BLOCKS.contains(name)
              || name.equals("br")
              || name.equals("span");
      if (!known || !child.attributes().isEmpty() || hasOtherMarkup(child)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds text to an element opened by {@link XmlWriter#startInline}. Beside markup, plain runs go
   * in spans.
   */
  public static void write(Text text, XmlWriter xml) {
    for (Text.Span span : text.spans()) {
      List<String> tags =
          span.styles().isEmpty()
              ? (text.hasMarkup() ? List.of("span") : List.of())
              : span.styles().stream().map(Html::tagOf).toList();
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
}
