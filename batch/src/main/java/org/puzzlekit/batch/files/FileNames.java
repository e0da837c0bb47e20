package org.puzzlekit.batch.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.puzzlekit.api.internal.Decoding;

/**
 * Converts between names and paths where the JVM's locale cannot, as under {@code LANG=C}. A file
 * URI holds a path's own bytes, so that is the way round.
 */
public final class FileNames {
  private FileNames() {}

  public static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf(0xFFFD) < 0) {
      return name;
    }
    String uri = CharMatcher.is('/').trimTrailingFrom(path.toUri().getRawPath());
    String escaped = uri.substring(uri.lastIndexOf('/') + 1).replace("+", "%2B");
    return repair(URLDecoder.decode(escaped, ISO_8859_1));
  }

  /** Reads a name that was decoded as Latin-1 again as UTF-8, if it is that. */
  public static String repair(String name) {
    byte[] bytes = name.getBytes(ISO_8859_1);
    String utf8 = Decoding.utf8(bytes, 0, bytes.length);
    return utf8 != null && name.equals(new String(bytes, ISO_8859_1)) ? utf8 : name;
  }

  public static Path resolve(Path folder, String relative) {
    try {
      return folder.resolve(relative);
    } catch (InvalidPathException e) {
      String escaped = URLEncoder.encode(relative, UTF_8).replace("+", "%20").replace("%2F", "/");
      return Path.of(
          URI.create(
              CharMatcher.is('/').trimTrailingFrom(folder.toUri().toString()) + "/" + escaped));
    }
  }
}
