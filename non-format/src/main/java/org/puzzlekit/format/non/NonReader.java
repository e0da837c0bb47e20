package org.puzzlekit.format.non;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.LineReader;

/** Cuts a .non or .nonpack file at its dividers; a member that is broken fails alone. */
final class NonReader {
  private NonReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    boolean more = true;
    while (more) {
      more = cutMember(lines, context);
    }
  }

  /** Returns whether a divider, rather than the end of the file, closed the member. */
  private static boolean cutMember(LineReader lines, ReadContext context) throws IOException {
    long firstLine = lines.lineNumber() + 1;
    StringBuilder text = new StringBuilder(512);
    boolean onlyComments = true;
    String line;
    while ((line = lines.readLine()) != null) {
      line = KeyLine.trim(line);
      if (line.equals(NonpackFormat.DIVIDER)) {
        break;
      }
      onlyComments &= line.isEmpty() || line.charAt(0) == '#';
      text.append(line).append('\n');
    }
    if (!onlyComments) {
      String member = text.toString();
      context.acceptMember(member.length(), own -> parse(member, firstLine, own));
    }
    return line != null;
  }

  private static void parse(String text, long firstLine, ReadContext context) throws IOException {
    MemberParser member = new MemberParser(context);
    long number = firstLine;
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      member.add(text.substring(start, end), number++);
      start = end + 1;
    }
    context.accept(member.build(), member::locate);
  }
}
