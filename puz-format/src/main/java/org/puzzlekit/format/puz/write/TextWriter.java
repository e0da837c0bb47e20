package org.puzzlekit.format.puz.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.format.puz.content.ClueOrder;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.PuzOptions;
import org.puzzlekit.format.puz.content.Rebuses;
import org.puzzlekit.format.puz.content.Spelling;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.PuzHeader;
import org.puzzlekit.format.puz.file.PuzText;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;

/** Encodes the title, credits, clues and notes, and with that chooses the file's version. */
final class TextWriter {
  // The JDK would write these as question marks, which could pass for answers.
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final PuzExtras extras;
  private final Context context;
  private final List<String> texts = new ArrayList<>(96);
  // For each text, its bytes if they do not depend on the version.
  private final byte[] @Nullable [] plain;
  private PuzHeader header;

  TextWriter(Crossword puzzle, PuzExtras extras, Context context) {
    this.extras = extras;
    this.context = context;
    this.header = extras.header;
    Metadata metadata = puzzle.metadata();
    texts.add(flatten(metadata.get(Metadata.Field.TITLE)));
    texts.add(flatten(metadata.get(Metadata.Field.AUTHOR)));
    texts.add(flatten(metadata.get(Metadata.Field.COPYRIGHT)));
    for (Clue clue : ClueOrder.flatten(puzzle, extras.missingClues)) {
      texts.add(flatten(clue.textWithEnumeration()));
    }
    if (!extras.placeholders.isEmpty()
        && extras.placeholders.keySet().equals(ClueOrder.placesOfLoneCells(puzzle.grid()))) {
      extras.placeholders.forEach((place, text) -> texts.add(PuzFile.FIRST_CLUE + place, text));
    } else if (extras.hasWordsInPlaceholders()) {
      context.loss("extras", "the clues of one-cell runs no longer fit the edited grid");
    }
    String notes = flatten(metadata.get(Metadata.Field.NOTES));
    String instructions = flatten(metadata.get(Metadata.Field.INSTRUCTIONS));
    // Some puzzles cannot be solved without their instructions.
    if (!instructions.isBlank() && !notes.contains(instructions)) {
      context.loss("notes", "the instructions are put at the start of the notes instead");
      notes = notes.isEmpty() ? instructions : instructions + "\n\n" + notes;
    }
    texts.add(notes);
    if (context.option(PuzOptions.PUNCTUATION).equals("plain")) {
      texts.replaceAll(this::withPlainPunctuation);
    }
    plain = new byte[texts.size()][];
    for (int i = 0; i < plain.length; i++) {
      plain[i] = PuzText.encodePlain(texts.get(i));
    }
  }

  private String withPlainPunctuation(String text) {
    String changed = PuzText.withPlainPunctuation(text);
    if (!changed.equals(text)) {
      context.loss("text", "curly quotes, long dashes and the like are written in ASCII");
    }
    if (changed.chars().anyMatch(c -> c > 0xFF)) {
      context.note(
          "dialect",
          "letters and symbols beyond Latin-1 stay, as changing them would change the id",
          "");
    }
    return changed;
  }

  boolean isUtf8() {
    return header.isUtf8();
  }

  void chooseVersion(Collection<String> rebuses, Collection<String> longGuesses)
      throws FormatException {
    String wanted = context.option(PuzOptions.VERSION);
    // A version 1 file that came with UTF-8 rebuses keeps its sections, and so its version.
    boolean sectionsFit = (fit(rebuses) && fit(longGuesses)) || cameWith(rebuses, longGuesses);
    if (wanted.equals("auto")) {
      boolean fits = sectionsFit;
      for (int i = 0; fits && !header.isUtf8() && i < texts.size(); i++) {
        fits =
            plain[i] != null || spelling(i) != null || PuzText.encodeLegacy(texts.get(i)) != null;
      }
      header = fits || header.isUtf8() ? header : header.withVersion("2.0");
    } else {
      header = header.withVersion(wanted);
      if (!header.isUtf8() && !sectionsFit) {
        throw FormatException.refused(
            "the grid has letters that puz version 1.3 cannot hold; leave puz.version at auto");
      }
    }
  }

  private static boolean fit(Collection<String> values) {
    return values.stream().allMatch(value -> PuzText.encodeLegacy(value) != null);
  }

  private boolean cameWith(Collection<String> rebuses, Collection<String> longGuesses) {
    int cells = header.width() * header.height();
    return Rebuses.answers(extras.sections, cells, fault -> {}).values().containsAll(rebuses)
        && Rebuses.guesses(extras.sections, cells).values().containsAll(longGuesses);
  }

  void writeInto(PuzFile file) {
    file.header = header;
    boolean asBefore =
        header.isUtf8() == extras.header.isUtf8()
            && context.option(PuzOptions.VERSION).equals("auto");
    for (int i = 0; i < texts.size(); i++) {
      Spelling spelling = spelling(i);
      byte[] bytes = plain[i];
      if (spelling != null) {
        bytes = asBefore ? spelling.bytes : encode(spelling.written);
      }
      file.strings.add(bytes != null ? bytes : encode(texts.get(i)));
    }
  }

  /** Encodes for the version that was chosen. */
  byte[] encode(String text) {

    String written = LONE_SURROGATE.matcher(text.replace('\0', ' ')).replaceAll("\uFFFD");
    byte[] bytes = header.isUtf8() ? written.getBytes(UTF_8) : PuzText.encodeLegacy(written);
    if (bytes == null) {
      written = PuzText.transliterate(written);
      bytes = requireNonNull(PuzText.encodeLegacy(written));
    }
    if (!written.equals(text)) {
      context.loss("text", "\"" + text + "\" is written as \"" + written + "\"");
    }
    return bytes;
  }

  private @Nullable Spelling spelling(int index) {
    Spelling spelling = extras.spellings.get(index);
    return spelling != null && spelling.text.equals(texts.get(index)) ? spelling : null;
  }

  private String flatten(Text text) {
    if (!text.hasMarkup() || context.option(PuzOptions.MARKUP).equals("plain")) {
      return text.plain();
    }
    if (context.option(PuzOptions.MARKUP).equals("tags")) {
      return Html.render(text).replace("<br>", "\n");
    }
    StringBuilder quoted = new StringBuilder();
    boolean inQuotes = false;
    for (Text.Span span : text.spans()) {
      boolean italic = span.styles().contains(Text.Style.ITALIC);
      quoted.append(italic == inQuotes ? "" : "\"").append(span.text());
      inQuotes = italic;
    }
    return quoted.append(inQuotes ? "\"" : "").toString();
  }
}
