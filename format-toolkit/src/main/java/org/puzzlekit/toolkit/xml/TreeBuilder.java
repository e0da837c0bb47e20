package org.puzzlekit.toolkit.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.MemoryBudget;

/** Turns the parser's events into elements, within the limits on depth and size. */
final class TreeBuilder {
  // Rough heap sizes. A tree of tiny elements takes many times the bytes of its file.
  private static final int ELEMENT_WEIGHT = 40;
  private static final int STRING_WEIGHT = 88;
  private static final int WEIGHT_PER_BYTE = 4;
  private static final int MAX_SHARED = 4096;
  private static final int MAX_SHARED_LENGTH = 40;

  private record Open(
      String name,
      List<String> attributes,
      Map<String, String> namespaces,
      List<XmlNode> content,
      int line) {}

  private final long maxDepth;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, List<XmlNode>> sharedTexts = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final MemoryBudget budget;
  private List<XmlNode> lastText = List.of(new XmlText(""));
  // What has been built since the budget was last told.
  private long weight;

  TreeBuilder(ReadContext context) {
    this.maxDepth = context.limit(Limit.NESTING_DEPTH);
    this.budget = new MemoryBudget(context, 1, "one puzzle has too many elements");
  }

  int depth() {
    return open.size();
  }

  /** The name of the innermost element that is open. */
  String openName() {
    return open.element().name;
  }

  /** The innermost open element without its content. */
  XmlElement openTag() {
    Open element = open.element();
    return new XmlElement(element.name, element.attributes, List.of(), element.line);
  }

  /** Lets go of the open element's content so far. */
  void forgetContent() {
    open.element().content.clear();
    budget.reset();
    if (sharedTexts.size() == MAX_SHARED) {
      // Earlier titles must not crowd out what recurs in later puzzles.
      sharedTexts.clear();
    }
  }

  /** Whether more than white space has come since the last tag. */
  boolean hasText() {
    return text.chars().anyMatch(c -> c > ' ');
  }

  void text(XMLStreamReader parser) {
    if (!open.isEmpty()) {
      text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
    }
  }

  void start(XMLStreamReader parser) throws FormatException {
    closeText();
    int line = parser.getLocation().getLineNumber();

    if (open.size() >= maxDepth) {
      throw Limit.NESTING_DEPTH.exceeded(
          "elements are nested too deeply", maxDepth, "line " + line);
    }
    budget.spend(
        (weight + ELEMENT_WEIGHT + parser.getAttributeCount() * (ELEMENT_WEIGHT / 2L))
            / WEIGHT_PER_BYTE,
        () -> "line " + line);
    weight = 0;
    String name = parser.getLocalName();
    String[] attributes = new String[2 * parser.getAttributeCount()];
    boolean prefixed = name.indexOf(':') >= 0;
    for (int i = 0; i < attributes.length; i += 2) {
      attributes[i] = parser.getAttributeLocalName(i / 2);
      attributes[i + 1] = shared(parser.getAttributeValue(i / 2)).get(0).text();
      prefixed |= attributes[i].indexOf(':') >= 0;
    }
    open.push(
        prefixed
            ? withPrefixesDeclared(name, attributes, line)
            : new Open(name, List.of(attributes), Map.of(), new ArrayList<>(), line));
  }

  private Open withPrefixesDeclared(String written, String[] given, int line) {
    Map<String, String> namespaces = new HashMap<>();
    for (int i = 0; i < given.length; i += 2) {
      if (given[i].startsWith("xmlns:")) {
        namespaces.put(given[i], given[i + 1]);
      }
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    String name = declared(written, namespaces, attributes);
    for (int i = 0; i < given.length; i += 2) {
      attributes.putIfAbsent(declared(given[i], namespaces, attributes), given[i + 1]);
    }
    List<String> flat = new ArrayList<>();
    attributes.forEach((key, value) -> Collections.addAll(flat, key, value));
    return new Open(name, List.copyOf(flat), namespaces, new ArrayList<>(), line);
  }

  XmlElement end() {
    List<XmlNode> content = open.element().content;
    if (content.isEmpty() && !text.isEmpty()) {
      content = takeText();
    } else {
      closeText();
    }
    Open closed = open.pop();
    XmlElement element =
        new XmlElement(closed.name, closed.attributes, List.copyOf(content), closed.line);
    if (!open.isEmpty()) {
      open.element().content.add(element);
    }
    return element;
  }

  /**
   * The name as it can be written in any document: its prefix is declared among the attributes, or
   * dropped if the file never declared it.
   */
  private String declared(String name, Map<String, String> own, Map<String, String> attributes) {
    int colon = name.indexOf(':');
    boolean wellFormed =
        colon > 0
            && colon == name.lastIndexOf(':')
            && colon + 1 < name.length()
            && (Character.isLetter(name.charAt(colon + 1)) || name.charAt(colon + 1) == '_');
    if (colon >= 0 && !wellFormed) {
      return name.replace(':', '_');
    }
    if (colon < 0 || name.startsWith("xml:") || name.startsWith("xmlns:")) {
      return name;
    }
    String declaration = "xmlns:" + name.substring(0, colon);
    String namespace = own.get(declaration);
    for (Iterator<Open> outer = open.iterator(); namespace == null && outer.hasNext(); ) {
      namespace = outer.next().namespaces.get(declaration);
    }
    weight += STRING_WEIGHT;
    if (namespace == null) {
      return name.substring(name.lastIndexOf(':') + 1);
    }
    attributes.put(declaration, namespace);
    return name;
  }

  private void closeText() {
    if (!text.isEmpty()) {
      open.element().content.add(takeText().get(0));
    }
  }

  private List<XmlNode> takeText() {
    // The same indentation comes between element after element.
    if (!lastText.get(0).text().contentEquals(text)) {
      lastText = shared(text.toString());
    }
    text.setLength(0);
    return lastText;
  }

  /** Indentation, numbers and colour names recur thousands of times, so they are held once. */
  private List<XmlNode> shared(String value) {
    List<XmlNode> nodes = sharedTexts.get(value);
    if (nodes == null) {
      nodes = List.of(new XmlText(value));
      weight += STRING_WEIGHT;
      if (value.length() <= MAX_SHARED_LENGTH && sharedTexts.size() < MAX_SHARED) {
        sharedTexts.put(value, nodes);
      }
    }
    return nodes;
  }
}
