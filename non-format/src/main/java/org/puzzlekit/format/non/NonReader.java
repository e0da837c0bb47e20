package org.puzzlekit.format.non;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.LineReader;

/** Streams the puzzles of a .non or .nonpack file; one that is broken fails alone. */
final class NonReader {
  private NonReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    boolean more = true;
    while (more) {
      more = readMember(lines, context);
    }
  }

  /** Returns whether a divider, rather than the end of the file, closed the member. */
  private static boolean readMember(LineReader lines, ReadContext context) throws IOException {
    MemberParser member = new MemberParser(context);
    FormatException failure = null;
    String line;
    while ((line = lines.readLine()) != null) {
      line = KeyLine.trim(line);
      if (line.equals(NonpackFormat.DIVIDER)) {
        break;
      }
      try {
        if (failure == null) {
          member.add(line, lines.lineNumber());
        }
      } catch (FormatException e) {
        failure = e;
      }
    }
    try {
      if (failure == null && !member.isEmpty()) {
        context.accept(member.build(), member::locate);
      }
    } catch (FormatException e) {
      failure = e;
    }
    if (failure != null) {
      context.reject(failure);
    }
    return line != null;
  }
}
