package org.puzzlekit.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.BundleFormat;

/** Streams the page: its head, an item of a list for each puzzle, and the player. */
final class Page implements BundleFormat.Appender<Object> {
  private static final CharMatcher CONTROLS = CharMatcher.javaIsoControl();

  private final OutputStream out;
  private final String heading;
  // The page's title depends on whether a second puzzle comes.
  private @Nullable PageEntry first;
  private int count;

  Page(OutputStream out, String heading) {
    this.out = out;
    this.heading = heading;
  }

  @Override
  public void append(Object prepared) throws IOException {
    count++;
    if (count == 1) {
      first = (PageEntry) prepared;
      return;
    } else if (count == 2) {
      start("Puzzles");
    }
    writeItem((PageEntry) prepared, count);
  }

  @Override
  public void finish() throws IOException {
    if (count == 1) {
      start(titleOf(requireNonNull(first), 1));
    }
    write(
        "</ol>\n</nav>\n<main id=\"puzzle\"></main>\n<script type=\"module\">"
            + Player.SCRIPT
            + "</script>\n</body>\n</html>\n");
  }

  private void start(String defaultTitle) throws IOException {
    String title = escaped(heading.isBlank() ? defaultTitle : heading);
    write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
        <meta http-equiv="Content-Security-Policy" content="%s">
        <title>%s</title>
        <link rel="icon" href="data:,">
        <style>%s</style>
        </head>
        <body>
        <noscript>This page needs JavaScript to show its puzzles.</noscript>
        <nav id="contents" hidden>
        <h1 dir="auto">%s</h1>
        <ol>
        """
            .formatted(Player.POLICY, title, Player.STYLE, title));
    writeItem(requireNonNull(first), 1);
  }

  private void writeItem(PageEntry entry, int number) throws IOException {
    write(
        "<li data-id=\""
            + escaped(entry.id())
            + "\" data-puzzle=\""
            + entry.packed()
            + "\"><a href=\"#"
            + number
            + "\"><b dir=\"auto\">"
            + escaped(titleOf(entry, number))
            + "</b> <small>"
            + escaped(entry.about())
            + "</small></a></li>\n");
  }

  private static String titleOf(PageEntry entry, int number) {
    return entry.title().isEmpty() ? "Puzzle " + number : entry.title();
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(CONTROLS.replaceFrom(text, ' '));
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
