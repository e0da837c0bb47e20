package org.puzzlekit.toolkit.xml;

import java.util.function.Function;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.text.TitleLines;

/** Finds a document's root element for a format's detector, without loading a parser. */
public final class XmlSniffer {
  private static final Function<Probe, String> SCAN = XmlSniffer::scan;

  private XmlSniffer() {}

  /** The local name of the root element; empty if the file does not start like XML. */
  public static String rootName(Probe probe) {
    return probe.shared(SCAN);
  }

  private static String scan(Probe probe) {
    String text = probe.text();
    int at = TitleLines.skip(text, line -> line.startsWith("<"));
    if (at < 0
        || (at > 0
            && !probe.isNamedDirectly()
            && !probe.extension().equals("xml")
            && !text.substring(at).stripLeading().startsWith("<?xml"))) {
      return "";
    }
    while (at < text.length()) {
      if (text.charAt(at) <= ' ' || text.charAt(at) == ']' || text.charAt(at) == '>') {
        at++;
      } else if (text.charAt(at) != '<') {
        return "";
      } else if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at + 4);
      } else if (text.startsWith("<?", at)) {
        at = after(text, ">", at);
      } else if (text.startsWith("<!", at)) {
        at = afterDeclaration(text, at);
      } else {
        return nameAt(text, at + 1);
      }
    }
    return "";
  }

  private static int after(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }

  /** Stops at a DOCTYPE's opening bracket, so that its declarations are skipped one by one. */
  private static int afterDeclaration(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '"' || c == '\'') {
        at = after(text, String.valueOf(c), at);
      } else if (c == '>' || c == '[') {
        // A parameter entity may be referred to between declarations.
        while (at < text.length() && text.charAt(at) != '<') {
          at++;
        }
        break;
      }
    }
    return at;
  }

  private static String nameAt(String text, int from) {
    int start = from;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ':') {
        start = at + 1;
      } else if (c <= ' ' || c == '>' || c == '/') {
        return text.substring(start, at);
      }
    }
    return "";
  }
}
