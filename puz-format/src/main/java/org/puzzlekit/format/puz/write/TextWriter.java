package org.puzzlekit.format.puz.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.LoneCells;
import org.puzzlekit.api.text.PlainText;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.format.puz.content.ClueOrder;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.PuzOptions;
import org.puzzlekit.format.puz.content.Rebuses;
import org.puzzlekit.format.puz.content.Spelling;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.PuzHeader;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;

/** Encodes the title, credits, clues and notes, and with that chooses the file's version. */
final class TextWriter {
  // The JDK would write these as question marks, which could pass for answers.
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final PuzExtras extras;
  private final Context context;
  private final List<String> texts = new ArrayList<>(96);
  // For each text, its bytes if version 1 can hold it.
  private final byte[] @Nullable [] legacy;
  private PuzHeader header;

  TextWriter(Crossword puzzle, PuzExtras extras, Context context) {
    this.extras = extras;
    this.context = context;
    this.header = extras.header;
    Metadata metadata = puzzle.metadata();
    PlainText plain = new PlainText(context);
    Stream.of(Metadata.Field.TITLE, Metadata.Field.AUTHOR, Metadata.Field.COPYRIGHT)
        .forEach(field -> texts.add(plain.of(metadata.get(field))));
    for (Clue clue : ClueOrder.flatten(puzzle, extras.missingClues)) {
      texts.add(plain.of(clue.textWithEnumeration()));
    }
    Set<Integer> places = extras.placeholders.keySet();
    if (!places.isEmpty()
        && places.equals(
            LoneCells.placesAmongClues(puzzle.grid(), Direction.ACROSS, Direction.DOWN))) {
      extras.placeholders.forEach(
          (place, text) -> texts.add(PuzFile.FIRST_CLUE + place, plain.of(Text.of(text))));
    } else if (extras.hasWordsInPlaceholders()) {
      context.loss("extras", "the clues of one-cell runs no longer fit the edited grid");
    }
    texts.add(plain.notesWithInstructions(metadata));
    legacy = new byte[texts.size()][];
    Arrays.setAll(legacy, i -> Windows1252.encode(texts.get(i)));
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
        fits = legacy[i] != null || spelling(i) != null;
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
    return values.stream().allMatch(value -> Windows1252.encode(value) != null);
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
      byte[] bytes = header.isUtf8() || texts.get(i).indexOf(0) >= 0 ? null : legacy[i];
      if (spelling != null) {
        bytes = asBefore ? spelling.bytes().array() : encode(spelling.written());
      }
      file.strings.add(bytes != null ? bytes : encode(texts.get(i)));
    }
  }

  /** Encodes for the version that was chosen. */
  byte[] encode(String text) {
    String written = LONE_SURROGATE.matcher(text.replace('\0', ' ')).replaceAll("\uFFFD");
    byte[] bytes = header.isUtf8() ? written.getBytes(UTF_8) : Windows1252.encode(written);
    if (bytes == null) {
      written = Windows1252.transliterate(written);
      bytes = requireNonNull(Windows1252.encode(written));
    }
    if (!written.equals(text)) {
      context.loss("text", "\"" + text + "\" is written as \"" + written + "\"");
    }
    return bytes;
  }

  private @Nullable Spelling spelling(int index) {
    Spelling spelling = extras.spellings.get(index);
    return spelling != null && spelling.text().equals(texts.get(index)) ? spelling : null;
  }
}
