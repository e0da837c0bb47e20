package org.puzzlekit.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Screen;

/** The standard streams, in UTF-8 whatever the locale. */
public final class Terminal {
  public enum Trait {
    INTERACTIVE_OUTPUT,
    INTERACTIVE_MESSAGES,
    COLOR,
    INPUT_FROM_FILE,
    OUTPUT_TO_FILE
  }

  // Where the system has these, they lead to the files that the shell has redirected.
  public static final Path INPUT_PATH = Path.of("/dev/stdin");
  public static final Path OUTPUT_PATH = Path.of("/dev/stdout");

  private static final int SLICE = 64 * 1024;
  private static final String CLEAR_LINE = "\r\033[K";

  public final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Set<Trait> traits;
  private int columns = 80;
  private boolean showsProgress;

  public Terminal(InputStream in, OutputStream out, OutputStream err, Set<Trait> traits) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 32 * 1024);
    this.err = new PrintStream(err, false, UTF_8);
    this.traits = traits;
  }

  /** Java cannot tell which stream is a terminal, so the launcher lists their descriptors. */
  @SuppressWarnings("SystemConsoleNull") // Only the fallback for a start without the launcher.
  public static Terminal system() {
    String terminals = System.getProperty("puzzlekit.terminals");
    if (terminals == null) {
      terminals = System.console() == null ? "" : "1";
    }
    boolean capable = !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (terminals.contains("1")) {
      traits.add(Trait.INTERACTIVE_OUTPUT);
      if (capable && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()) {
        traits.add(Trait.COLOR);
      }
    }
    if (capable && terminals.contains("2")) {
      traits.add(Trait.INTERACTIVE_MESSAGES);
    }
    if (Files.isRegularFile(INPUT_PATH)) {
      traits.add(Trait.INPUT_FROM_FILE);
    }
    if (Files.isRegularFile(OUTPUT_PATH)) {
      traits.add(Trait.OUTPUT_TO_FILE);
    }
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            traits);
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    if (columns.matches("[1-9]\\d{0,4}")) {
      terminal.columns = Integer.parseInt(columns);
    }
    return terminal;
  }

  /** The width that the launcher has found or that the user has exported, or else 80. */
  public int columns() {
    return columns;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Prints one line of results, with any control character in it made visible. */
  public void println(String line) {
    printDrawn(Screen.printable(line) + "\n");
  }

  /** Prints text that is safe as it is: help, or a drawing with its own colours. */
  public void printDrawn(String text) {
    if (has(Trait.INTERACTIVE_OUTPUT)) {
      clearProgress();
    }
    try {
      // In slices, since a large drawing may have left no room for a copy of itself.
      for (int start = 0; start < text.length(); ) {
        int end = text.indexOf('\n', start + SLICE) + 1;
        end = end == 0 ? text.length() : end;
        out.write(text.substring(start, end).getBytes(UTF_8));
        start = end;
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    if (has(Trait.INTERACTIVE_OUTPUT)) {
      flush();
    }
  }

  /** Standard output for a converted file, which a terminal gets only as printable text. */
  public OutputStream fileOutput() {
    if (!has(Trait.INTERACTIVE_OUTPUT)) {
      return out;
    }
    return new ByteArrayOutputStream() {
      @Override
      public void flush() {
        toString(UTF_8).lines().forEach(Terminal.this::println);
        reset();
      }
    };
  }

  public void flush() {
    clearProgress();
    try {
      out.flush();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  public void message(String line) {
    clearProgress();
    err.print(Screen.printable(line) + "\n");
    err.flush();
  }

  void progress(String line) {
    // A line that wraps could not be cleared.
    err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), columns - 1)));
    err.flush();
    showsProgress = true;
  }

  private void clearProgress() {
    if (showsProgress) {
      err.print(CLEAR_LINE);
      err.flush();
      showsProgress = false;
    }
  }

  private static UncheckedIOException cannotWrite(IOException cause) {
    String reason = FormatException.from(cause).diagnostic().message();
    return new UncheckedIOException(
        new IOException("cannot write to standard output: " + reason, cause));
  }
}
