package org.puzzlekit.format.non;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.LineReader;

/** Cuts a .non or .nonpack file at its dividers; a member that is broken fails alone. */
final class NonReader {
  private NonReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    StringBuilder text = new StringBuilder(512);
    long firstLine = 1;
    boolean started = false;
    // Comments after a divider go with the next puzzle, or with the last one if there is no next.
    int divider = -1;
    long dividerLine = 0;
    try {
      for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
        String line = KeyLine.trim(raw);
        boolean divides = line.equals(NonpackFormat.DIVIDER);
        if (divides && started && divider < 0) {
          divider = text.length();
          dividerLine = lines.lineNumber();
        } else if (!divides && !line.isEmpty() && line.charAt(0) != '#') {
          if (divider >= 0) {
            deliver(text.substring(0, divider), firstLine, context);
            text.delete(0, divider);
            firstLine = dividerLine;
            divider = -1;
          }
          // A title at the top of the file may be underlined with what looks like a divider.
          started = started || lines.lineNumber() > 1 || KeyLine.of(line).isKnown();
        }
        text.append(divides ? "" : line).append('\n');
      }
    } catch (IOException e) {
      if (divider >= 0) {
        deliver(text.substring(0, divider), firstLine, context);
      }
      throw e;
    }
    if (started) {
      String comments = divider < 0 ? "" : text.substring(divider).replaceAll("(?m)^\n", "");
      deliver(
          text.substring(0, divider < 0 ? text.length() : divider) + comments, firstLine, context);
    }
  }

  private static void deliver(String member, long firstLine, ReadContext context) {
    context.acceptMember(member.length(), own -> parse(member, firstLine, own));
  }

  private static void parse(String text, long firstLine, ReadContext context) throws IOException {
    MemberParser member = new MemberParser(text, context);
    long number = firstLine;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      member.add(lines.next(), number++);
    }
    member.deliver();
  }
}
