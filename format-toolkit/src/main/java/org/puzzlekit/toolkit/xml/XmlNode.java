package org.puzzlekit.toolkit.xml;

/** A part of an element's content: a child element or a run of text. */
public sealed interface XmlNode permits XmlElement, XmlText {
  /** All the characters within, in order and untrimmed, without any tags. */
  String text();
}
