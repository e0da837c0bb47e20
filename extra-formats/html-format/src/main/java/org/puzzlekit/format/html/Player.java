package org.puzzlekit.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The script and the styles that every page has, put together from the files in {@code player/}.
 */
final class Player {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([a-z-]+\\.js)\";\n");
  private static final Pattern NOT_NEEDED = Pattern.compile("(?ms)^export |/\\*\\*.*?\\*/ ?|^ +");

  static final String SCRIPT = "\n" + bundle("main.js", new HashSet<>());
  static final String STYLE =
      "\n" + read("page.css") + read("crossword.css") + read("nonogram.css") + read("print.css");

  /** Lets the browser run nothing but these two, and fetch nothing. */
  static final String POLICY =
      "default-src 'none'; img-src data:; script-src '"
          + digest(SCRIPT)
          + "'; style-src '"
          + digest(STYLE)
          + "'";

  private Player() {}

  /**
   * A module after those that it imports. They share one scope, so their top-level names must
   * differ.
   */
  private static String bundle(String name, Set<String> included) {
    if (!included.add(name)) {
      return "";
    }
    String source = read(name);
    StringBuilder imported = new StringBuilder();
    IMPORT
        .matcher(source)
        .results()
        .forEach(found -> imported.append(bundle(found.group(1), included)));
    return imported
        + NOT_NEEDED
            .matcher(IMPORT.matcher(source).replaceAll(""))
            .replaceAll("")
            .replaceAll("\n+", "\n");
  }

  private static String read(String name) {
    try (InputStream in =
        requireNonNull(Player.class.getResourceAsStream("player/" + name), name)) {
      // A browser digests the text with its line ends made plain.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String digest(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes());
  }
}
