package org.puzzlekit.toolkit.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.puzzlekit.api.Context;

/**
 * Builds indented UTF-8 XML in memory, the same bytes for the same calls. Characters that XML
 * cannot hold are left out and reported as a {@code text} loss.
 *
 * <pre>{@code
 * XmlWriter xml = XmlWriter.document(context).start("clues").namespace("urn:example");
 * xml.startInline("clue").attribute("number", 1).element("i", "Emma").text(" author").end();
 * out.write(xml.end().toBytes());
 * }</pre>
 */
public final class XmlWriter {
  /** The first line of a document. */
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private static final int NOT_INLINE = Integer.MAX_VALUE;

  private final Context context;
  private final int baseDepth;
  private final StringBuilder xml = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;
  // From this many open elements on, no white space may be added.
  private int inlineDepth = NOT_INLINE;

  private XmlWriter(Context context, int baseDepth) {
    this.context = context;
    this.baseDepth = baseDepth;
  }

  /** Starts a file with the XML declaration. */
  public static XmlWriter document(Context context) {
    XmlWriter writer = new XmlWriter(context, 0);
    writer.xml.append(DECLARATION);
    return writer;
  }

  /** Starts a part of a file, indented as if this many elements were open around it. */
  public static XmlWriter fragment(Context context, int depth) {
    return new XmlWriter(context, depth);
  }

  /** Opens an element whose children each get a line, unless it is within an inline one. */
  public XmlWriter start(String name) {
    closeStartTag(!isInline());
    indent();
    xml.append('<').append(name);
    open.push(name);
    inStartTag = true;
    return this;
  }

  /** Opens an element to whose content no white space is added, as mixed content needs. */
  public XmlWriter startInline(String name) {
    start(name);
    inlineDepth = Math.min(inlineDepth, open.size());
    return this;
  }

  /** Declares the default namespace of the element just opened. */
  public XmlWriter namespace(String uri) {
    return attribute("xmlns", uri);
  }

  /** Adds an attribute to the element just opened. Line breaks and tabs survive in its value. */
  public XmlWriter attribute(String name, String value) {
    if (!inStartTag) {
      throw new IllegalStateException("the attribute " + name + " comes after content");
    }
    xml.append(' ').append(name).append("=\"");
    escape(value, true);
    xml.append('"');
    return this;
  }

  /** Adds a numeric attribute to the element just opened. */
  public XmlWriter attribute(String name, int value) {
    return attribute(name, Integer.toString(value));
  }

  /** Adds text, which makes the rest of the open element inline. */
  public XmlWriter text(String text) {
    if (!text.isEmpty()) {
      inlineDepth = Math.min(inlineDepth, open.size());
      closeStartTag(false);
      // A Windows line end is one break, which other programs would otherwise show as two.
      escape(text.replace("\r\n", "\n"), false);
    }
    return this;
  }

  /** Adds a whole element that holds only text. */
  public XmlWriter element(String name, String text) {
    return start(name).text(text).end();
  }

  /** Adds an element that was read earlier, with its own white space and prefixes. */
  public XmlWriter copy(XmlElement element) {
    startInline(element.qualifiedName());
    List<String> attributes = element.rawAttributes();
    for (int i = 0; i < attributes.size(); i += 2) {
      attribute(attributes.get(i), attributes.get(i + 1));
    }
    return copyContent(element).end();
  }

  /** Adds kept attributes to the element just opened. */
  public XmlWriter attributes(XmlRest rest) {
    rest.attributes().forEach(this::attribute);
    return this;
  }

  /** Adds the text and the children of an element that was read earlier. */
  public XmlWriter copyContent(XmlElement element) {
    for (XmlNode node : element.content()) {
      if (node instanceof XmlElement child) {
        copy(child);
      } else {
        text(node.text());
      }
    }
    return this;
  }

  /** Closes the innermost open element. */
  public XmlWriter end() {
    String name = open.pop();
    if (inStartTag) {
      xml.append("/>");
      inStartTag = false;
    } else {
      if (inlineDepth == NOT_INLINE) {
        indent();
      }
      xml.append("</").append(name).append('>');
    }
    if (!isInline()) {
      inlineDepth = NOT_INLINE;
      xml.append('\n');
    }
    return this;
  }

  /** Adds kept children to the open element, and closes it. */
  public XmlWriter end(XmlRest rest) {
    for (XmlElement child : rest.children()) {
      copy(child);
    }
    return end();
  }

  /** What has been written; every element must be closed. */
  public byte[] toBytes() {
    if (!open.isEmpty()) {
      throw new IllegalStateException("<" + open.peek() + "> is still open");
    }
    return xml.toString().getBytes(UTF_8);
  }

  /** Whether XML 1.0 has any way to hold this code point. */
  public static boolean isAllowed(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c < Character.MIN_SURROGATE || (c > Character.MAX_SURROGATE && c < 0xFFFE) || c > 0xFFFF;
  }

  private boolean isInline() {
    return open.size() >= inlineDepth;
  }

  private void closeStartTag(boolean endLine) {
    if (inStartTag) {
      xml.append(endLine ? ">\n" : ">");
      inStartTag = false;
    }
  }

  private void indent() {
    if (!isInline()) {
      for (int level = baseDepth + open.size(); level > 0; level--) {
        xml.append(' ').append(' ');
      }
    }
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= Character.MIN_SURROGATE || c == '&' || c == '<' || c == '>' || c == '"') {
        return false;
      }
    }
    return true;
  }

  private void escape(String text, boolean inAttribute) {
    if (isPlain(text)) {
      xml.append(text);
      return;
    }
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '\r' -> xml.append("&#13;");
        case '"' -> xml.append(inAttribute ? "&quot;" : "\"");
        case '\n' -> xml.append(inAttribute ? "&#10;" : "\n");
        case '\t' -> xml.append(inAttribute ? "&#9;" : "\t");
        default -> {
          if (isAllowed(c)) {
            xml.appendCodePoint(c);
          } else {
            context.loss(
                "text", String.format("XML cannot hold the character U+%04X; it was left out", c));
          }
        }
      }
    }
  }
}
