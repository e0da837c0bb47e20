package org.puzzlekit.format.puz.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.puz.file.Section;
import org.puzzlekit.model.crossword.Timer;

/** The LTIM section: seconds, a comma, and 0 while the clock runs. */
public final class TimerSection {
  private static final Pattern SYNTAX =
      Pattern.compile("\\s*(\\d{1,15})(?:\\.\\d*)?\\s*,\\s*(\\d)\\s*");

  private TimerSection() {}

  /** Null without such a section, or if it says something else. */
  public static @Nullable Timer find(List<Section> sections) {
    byte[] data = Section.find(sections, Section.TIMER);
    if (data == null) {
      return null;
    }
    Matcher parts = SYNTAX.matcher(new String(data, ISO_8859_1));
    return parts.matches()
        ? Timer.of(Duration.ofSeconds(Long.parseLong(parts.group(1))), parts.group(2).equals("0"))
        : null;
  }

  public static Section of(Timer timer) {
    String text = timer.elapsed().toSeconds() + (timer.isRunning() ? ",0" : ",1");
    return new Section(Section.TIMER, text.getBytes(US_ASCII));
  }
}
