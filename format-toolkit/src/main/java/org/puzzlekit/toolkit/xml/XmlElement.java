package org.puzzlekit.toolkit.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.toolkit.json.Json;

/** An immutable element. It and its attributes go by local name, whatever their namespace. */
public final class XmlElement implements XmlNode {
  private static final int BYTES_PER_ELEMENT = 16;

  private final String qualifiedName;
  private final String name;
  // Names and values in turn, as written, with a declaration for each prefix that they use.
  private final List<String> rawAttributes;
  private final List<XmlNode> content;
  private final int line;

  XmlElement(String qualifiedName, List<String> rawAttributes, List<XmlNode> content, int line) {
    this.qualifiedName = qualifiedName;
    this.name = localPart(qualifiedName);
    this.rawAttributes = rawAttributes;
    this.content = content;
    this.line = line;
  }

  /** The name without a prefix. */
  public String name() {
    return name;
  }

  /** The line of the start tag, from 1. */
  public int line() {
    return line;
  }

  /** That line as a diagnostic's location, such as {@code line 14}. */
  public String location() {
    return "line " + line;
  }

  /** The attribute's value, untrimmed. */
  public Optional<String> attribute(String name) {
    for (int i = 0; i < rawAttributes.size(); i += 2) {
      String qualified = rawAttributes.get(i);
      if (qualified.endsWith(name)
          && localPart(qualified).equals(name)
          && !declaresNamespace(qualified)) {
        return Optional.of(rawAttributes.get(i + 1));
      }
    }
    return Optional.empty();
  }

  /** The attribute's value, trimmed; empty if it is missing. */
  public String attributeText(String name) {
    return attribute(name).orElse("").strip();
  }

  /** The attributes in the file's order, without namespace declarations. */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributesBesides(Set.of()));
  }

  /** The other attributes as a new map, from which a reader removes those that it knows. */
  public Map<String, String> attributesBesides(Set<String> known) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < rawAttributes.size(); i += 2) {
      String attribute = localPart(rawAttributes.get(i));
      if (!known.contains(attribute) && !declaresNamespace(rawAttributes.get(i))) {
        attributes.putIfAbsent(attribute, rawAttributes.get(i + 1));
      }
    }
    return attributes;
  }

  /** The text and the child elements, in order. Comments are left out. */
  public List<XmlNode> content() {
    return content;
  }

  /** The child elements, in order. */
  public List<XmlElement> children() {
    List<XmlElement> children = new ArrayList<>();
    for (XmlNode node : content) {
      if (node instanceof XmlElement child) {
        children.add(child);
      }
    }
    return Collections.unmodifiableList(children);
  }

  /** The child elements with this name, in order. */
  public List<XmlElement> children(String name) {
    List<XmlElement> children = new ArrayList<>();
    for (XmlNode node : content) {
      if (node instanceof XmlElement child && child.name.equals(name)) {
        children.add(child);
      }
    }
    return Collections.unmodifiableList(children);
  }

  /** The first child element with this name. */
  public Optional<XmlElement> child(String name) {
    for (XmlNode node : content) {
      if (node instanceof XmlElement child && child.name().equals(name)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** This element if it has the name, or else the one of that name that is least deep within it. */
  public Optional<XmlElement> find(String name) {
    Deque<XmlElement> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty() && !waiting.element().name.equals(name)) {
      waiting.addAll(waiting.remove().children());
    }
    return Optional.ofNullable(waiting.peek());
  }

  /**
   * The first child element with this name.
   *
   * @throws FormatException if there is none
   */
  public XmlElement requireChild(String name) throws FormatException {
    return child(name)
        .orElseThrow(
            () ->
                FormatException.malformed("<" + name() + "> holds no <" + name + ">", location()));
  }

  /**
   * The child elements, where anything else might be content that would go missing.
   *
   * @throws FormatException if there is text, or a child with another name
   */
  public List<XmlElement> onlyChildren(String name) throws FormatException {
    for (XmlNode node : content) {
      if (node instanceof XmlElement child ? !child.name.equals(name) : !node.text().isBlank()) {
        String found = node instanceof XmlElement child ? "<" + child.name + ">" : "text";
        throw FormatException.malformed(
            "expected <" + name + "> within <" + name() + "> but found " + found,
            (node instanceof XmlElement child ? child : this).location());
      }
    }
    return children();
  }

  /** Whether it says nothing: it has no attribute, no child and only white space. */
  public boolean isVacant() {
    return text().isBlank() && children().isEmpty() && attributes().isEmpty();
  }

  @Override
  public String text() {
    if (content.size() == 1) {
      return content.get(0).text();
    }
    StringBuilder text = new StringBuilder();
    for (XmlNode node : content) {
      text.append(node.text());
    }
    return text.toString();
  }

  /** Describes each of its attributes other than these, for a reader that passes them over. */
  public void describeOtherAttributes(Extras extras, String... known) {
    for (int i = 0; i < rawAttributes.size(); i += 2) {
      String attribute = localPart(rawAttributes.get(i));
      if (!declaresNamespace(rawAttributes.get(i))
          && !rawAttributes.get(i).startsWith("xsi:")
          && !rawAttributes.get(i + 1).isBlank()
          && !Arrays.asList(known).contains(attribute)) {
        extras.describe("the attribute \"" + attribute + "\" of <" + name() + ">");
      }
    }
  }

  /**
   * Describes each of its children other than these that is not empty, for a reader that passes
   * them over.
   */
  public void describeOtherChildren(Extras extras, Predicate<String> isKnown) {
    describeText(extras);
    for (XmlElement child : children()) {
      if (!isKnown.test(child.name()) && !child.isVacant()) {
        extras.describe("the element <" + child.name() + ">");
      }
    }
  }

  /**
   * Describes each child that follows another of its name, for a reader that takes only the first.
   */
  public void describeRepeatedChildren(Extras extras, Predicate<String> isReadOnce) {
    Set<String> seen = new HashSet<>();
    for (XmlElement child : children()) {
      if (isReadOnce.test(child.name()) && !seen.add(child.name()) && !child.isVacant()) {
        extras.describe("a second element <" + child.name() + ">");
      }
    }
  }

  /** The text of the first child with this name; empty if there is none. */
  public String childText(String name) {
    return child(name).map(XmlElement::text).orElse("");
  }

  /** The elements with this name inside the children called {@code parent}, in order. */
  public List<XmlElement> grandchildren(String parent, String name) {
    return children(parent).stream().flatMap(child -> child.children(name).stream()).toList();
  }

  /** The attribute as a whole number of up to nine digits; -1 if it is missing or anything else. */
  public int count(String attribute) {
    return Json.natural(attributeText(attribute));
  }

  /**
   * The attribute as the width or height of a grid.
   *
   * @throws FormatException if it is missing, no whole number, or beyond the limit
   */
  public int side(String attribute, ReadContext context) throws FormatException {
    String value = attributeText(attribute);
    context.checkSide(attribute, value, location());
    if (count(attribute) < 0) {
      throw FormatException.malformed(
          "the grid's " + attribute + " must be a number, not \"" + value + "\"", location());
    }
    return count(attribute);
  }

  /** Roughly the bytes that it holds, as {@link ReadContext#acceptMember} asks. */
  public long size() {
    long size = BYTES_PER_ELEMENT;
    for (XmlNode node : content) {
      size += node instanceof XmlElement child ? child.size() : node.text().length();
    }
    return size;
  }

  /** Describes any text between its children, for a reader that expects none. */
  public void describeText(Extras extras) {
    for (XmlNode node : content) {
      if (node instanceof XmlText && !node.text().isBlank()) {
        extras.describe("the text between the elements in <" + name() + ">");
      }
    }
  }

  String qualifiedName() {
    return qualifiedName;
  }

  List<String> rawAttributes() {
    return rawAttributes;
  }

  private static boolean declaresNamespace(String attribute) {
    return attribute.equals("xmlns") || attribute.startsWith("xmlns:");
  }

  private static String localPart(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  @Override
  public String toString() {
    return "<" + qualifiedName + "> at " + location();
  }
}
