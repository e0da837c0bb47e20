package org.puzzlekit.api.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableBiMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.puzzlekit.model.Text;

/**
 * The inline HTML of puzzle files. Unlike a browser it keeps whatever is not a well-formed, known
 * tag or reference, because authors write {@code a<b} and {@code R&D} unescaped.
 */
public final class Html {
  private static final Pattern REFERENCE =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,32});");
  private static final Pattern TAG =
      Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9]*+)(\\s++[\\w:-]++\\s*+=[^<>]*+)?\\s*+/?>");
  private static final Pattern LONE_TAG =
      Pattern.compile("(?<![\\p{L}\\d])<([a-zA-Z]{1,6})>(?=[\\s,;:?]|[.\"'”’]*+$)");
  private static final ImmutableBiMap<String, Text.Style> STYLE_OF_TAG =
      ImmutableBiMap.of(
          "i",
          Text.Style.ITALIC,
          "b",
          Text.Style.BOLD,
          "u",
          Text.Style.UNDERLINE,
          "s",
          Text.Style.STRIKE,
          "sub",
          Text.Style.SUBSCRIPT,
          "sup",
          Text.Style.SUPERSCRIPT);
  private static final Map<String, String> SYNONYMS =
      Map.of("em", "i", "cite", "i", "strong", "b", "ins", "u", "strike", "s", "del", "s");
  private static final Map<String, String> TAG_OF_CSS =
      Map.of(
          "style=font-style:italic",
          "i",
          "style=font-weight:bold",
          "b",
          "style=text-decoration:underline",
          "u",
          "style=text-decoration:line-through",
          "s");
  private static final Set<String> BLOCK_TAGS =
      Set.of(
          "p",
          "div",
          "li",
          "ul",
          "ol",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "blockquote",
          "center",
          "pre",
          "hr",
          "table",
          "tr");
  private static final Set<String> OTHER_TAGS =
      Set.of(
          "span", "a", "img", "font", "big", "small", "code", "tt", "mark", "abbr", "td", "th",
          "tbody", "html", "body");
  private static final Set<String> MEANINGLESS_ALONE = Set.of("span", "p", "div", "html", "body");

  // Nearly all that files use; they spare loading the full table.
  private static final Map<String, String> COMMON_REFERENCES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "copy", "©");

  private Html() {}

  /** The style that a tag in lower case stands for, such as italic for {@code i} and {@code em}. */
  public static Optional<Text.Style> styleOf(String tag) {
    return Optional.ofNullable(STYLE_OF_TAG.get(SYNONYMS.getOrDefault(tag, tag)));
  }

  /** The usual tag for a style. */
  public static String tagOf(Text.Style style) {
    return Objects.requireNonNull(STYLE_OF_TAG.inverse().get(style));
  }

  /** Decodes the references that HTML knows and that end in a semicolon; the rest stays. */
  public static String unescape(String text) {
    int start = text.indexOf('&');
    if (start < 0) {
      return text;
    }
    StringBuilder decoded = new StringBuilder(text.length());
    Matcher reference = REFERENCE.matcher(text);
    int done = 0;
    for (; start >= 0; start = text.indexOf('&', start + 1)) {
      if (reference.region(start, text.length()).lookingAt()) {
        decoded.append(text, done, start).append(decode(reference.group(1)));
        done = reference.end();
      }
    }
    return decoded.append(text, done, text.length()).toString();
  }

  private static String decode(String name) {
    String common = COMMON_REFERENCES.get(name);
    if (common != null) {
      return common;
    }
    String reference = "&" + name + ";";
    if (name.startsWith("#")) {
      return Parser.unescapeEntities(reference, true);
    }
    return Entities.isNamedEntity(name) ? Entities.getByName(name) : reference;
  }

  /**
   * Reads text with markup. {@code br} and the ends of paragraphs become line breaks. A tag such as
   * {@code <b>} stays text if it stands alone and is never closed.
   *
   * @param droppedTags gets each opening tag whose meaning the model cannot hold, such as a link
   */
  public static Text parse(String html, Consumer<String> droppedTags) {
    return html.indexOf('<') < 0
        ? Text.of(unescape(html))
        : parseTags(withMentionedTagsEscaped(html), droppedTags);
  }

  private static Text parseTags(String html, Consumer<String> droppedTags) {
    Text.Builder text = Text.builder();
    Map<Text.Style, Integer> depths = new EnumMap<>(Text.Style.class);
    Set<Text.Style> styles = depths.keySet();
    // For each open span, the tag that its style stands for.
    Deque<String> spans = new ArrayDeque<>();
    boolean lineHasText = false;
    boolean breakPending = false;
    int done = 0;
    for (Matcher tag = TAG.matcher(html); done < html.length(); ) {
      boolean found = tag.find();
      String name = found ? tag.group(2).toLowerCase(Locale.ROOT) : "";
      if (name.equals("span") && tag.group(1).isEmpty()) {
        spans.push(
            TAG_OF_CSS.getOrDefault(
                String.valueOf(tag.group(3)).toLowerCase(Locale.ROOT).replaceAll("[\\s;\"']", ""),
                name));
        name = spans.element();
      } else if (name.equals("span") && !spans.isEmpty()) {
        name = spans.pop();
      }
      Text.Style style = styleOf(name).orElse(null);
      boolean block = BLOCK_TAGS.contains(name);
      if (found && style == null && !block && !name.equals("br") && !OTHER_TAGS.contains(name)) {
        continue;
      }
      String run = unescape(html.substring(done, found ? tag.start() : html.length()));
      done = found ? tag.end() : html.length();
      if (!(breakPending ? run.isBlank() : run.isEmpty())) {
        text.append(breakPending ? "\n" + run : run, styles);
        lineHasText = true;
        breakPending = false;
      }
      if (style != null) {
        depths.merge(style, tag.group(1).isEmpty() ? 1 : -1, Integer::sum);
        depths.values().removeIf(depth -> depth <= 0);
      } else if (name.equals("br")) {
        text.append("\n", styles);
        lineHasText = false;
        breakPending = false;
      } else if (found) {
        breakPending |= block && lineHasText;
        if (tag.group(1).isEmpty() && (tag.group(3) != null || !MEANINGLESS_ALONE.contains(name))) {
          droppedTags.accept(tag.group());
        }
      }
    }
    return text.build();
  }

  /**
   * As {@link #parse}, for text that has been through a web site: it is {@linkplain Mojibake
   * mended} and trimmed too.
   *
   * @param dropped gets a description, for {@code Omitted.describe}, if there are tags that the
   *     model cannot hold
   */
  public static Text parseFromWeb(String html, Consumer<String> dropped) {
    return parse(
            Mojibake.mend(html), tag -> dropped.accept("links, pictures or other HTML in texts"))
        .strip();
  }

  private static String withMentionedTagsEscaped(String html) {
    if (html.contains("</")) {
      return html;
    }
    return LONE_TAG
        .matcher(html)
        .replaceAll(
            tag -> styleOf(tag.group(1).toLowerCase(Locale.ROOT)).isPresent() ? "&lt;$1>" : "$0");
  }

  /** Writes text so that {@link #parse} gives it back, with {@code br} for line breaks. */
  public static String render(Text text) {
    if (!text.hasMarkup()) {
      return escape(text.plain());
    }
    StringBuilder html = new StringBuilder();
    for (Text.Span span : text.spans()) {
      StringBuilder closing = new StringBuilder();
      for (Text.Style style : span.styles()) {
        String tag = tagOf(style);
        html.append('<').append(tag).append('>');
        closing.insert(0, "</" + tag + ">");
      }
      html.append(escape(span.text())).append(closing);
    }
    return html.toString();
  }

  private static String escape(String plain) {
    for (byte value : plain.getBytes(ISO_8859_1)) {
      if (value == '&' || value == '<' || value == '>' || value == '\n') {
        return plain
            .replace("\r\n", "\n")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\n", "<br>");
      }
    }
    return plain;
  }
}
