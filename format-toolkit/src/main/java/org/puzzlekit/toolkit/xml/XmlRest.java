package org.puzzlekit.toolkit.xml;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.puzzlekit.api.support.Omitted;

/**
 * The attributes and child elements that a reader had no use for, which {@link XmlWriter} puts
 * back.
 *
 * @param attributes in the file's order
 */
public record XmlRest(Map<String, String> attributes, List<XmlElement> children) {
  /** Nothing. */
  public static final XmlRest NONE = new XmlRest(Map.of(), List.of());

  /**
   * Collects what is left of an element, and describes any text between its children as omitted.
   */
  public static XmlRest of(
      XmlElement element,
      Set<String> knownAttributes,
      Predicate<XmlElement> isKnown,
      Omitted omitted) {
    element.describeText(omitted);
    Map<String, String> attributes = element.attributesBesides(knownAttributes);
    List<XmlElement> children =
        element.content().isEmpty()
            ? List.of()
            : element.children().stream().filter(isKnown.negate()).toList();
    return attributes.isEmpty() && children.isEmpty() ? NONE : new XmlRest(attributes, children);
  }
}
