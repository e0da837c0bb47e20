package org.puzzlekit.batch.work;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Puzzle;

/** Finds out what an attachment holds, which only the format that writes it back can tell. */
final class AttachmentContent {
  private AttachmentContent() {}

  /**
   * A digest of the puzzle as that format writes it, so equal digests mean equal attachments. Empty
   * if no format writes all of it back.
   */
  static Optional<String> of(Attachment attachment, Puzzle puzzle, PuzzleKit kit) {
    for (Format format : kit.formats()) {
      if (format instanceof WritableFormat writer && attachment.isKeptBy(format.info().id())) {
        try {
          Encoded encoded = kit.encode(puzzle, writer);
          ByteArrayOutputStream file = new ByteArrayOutputStream();
          encoded.writeTo(file);
          if (encoded.diagnostics().stream().noneMatch(found -> found.code().equals("extras"))) {
            return Optional.of(Hashing.sha256().hashBytes(file.toByteArray()).toString());
          }
        } catch (IOException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }
}
