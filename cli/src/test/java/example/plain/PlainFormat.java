package example.plain;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** A third party's format for a kind that nothing supports. It also takes ipuz word searches. */
public final class PlainFormat implements ReadableFormat {
  private record Plain(Metadata metadata) implements Puzzle {
    @Override
    public String kind() {
      return "wordsearch";
    }

    @Override
    public Puzzle withMetadata(Metadata changed) {
      return new Plain(changed);
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public String id() {
      return "00";
    }
  }

  @Override
  public FormatInfo info() {
    return FormatInfo.builder("words", "Words").extensions("words").kinds("wordsearch").build();
  }

  @Override
  public Confidence detect(Probe probe) {
    return probe.text().contains("ipuz.org/wordsearch") ? Confidence.LIKELY : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(new Plain(Metadata.EMPTY));
  }
}
