package org.puzzlekit.format.ipuz;

import java.util.List;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.crossword.Crossword;

/**
 * What an ipuz file holds beyond the model. Nothing in it changes after reading.
 *
 * @param original the puzzle as it was read, to tell what has been edited since
 */
record IpuzExtras(Crossword original, Leftovers leftovers) implements Attachment {

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(IpuzFormat.ID);
  }

  @Override
  public List<String> contents() {
    return List.copyOf(leftovers.contents);
  }
}
