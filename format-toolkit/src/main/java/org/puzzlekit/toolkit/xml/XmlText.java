package org.puzzlekit.toolkit.xml;

/**
 * The characters between two tags, with references decoded and white space kept.
 *
 * @param text never empty
 */
public record XmlText(String text) implements XmlNode {}
