package org.puzzlekit.batch.output;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Locale;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.files.SafeNames;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.work.Item;

/**
 * The name that a puzzle gets in an output tree unless something else has it.
 *
 * @param folder empty, or ending in a slash
 */
record WantedName(String folder, String stem, String extension) {
  private static final int NUMBER_WIDTH = 4;

  /** The source's name, or a number in a folder of that name if a bundle is split. */
  static WantedName of(Item item, WritableFormat format) {
    Source source = item.source;
    List<String> extensions =
        item.encoded != null ? item.encoded.extensions() : format.info().extensions();
    String own = source.extension();
    String lowerCase = own.toLowerCase(Locale.ROOT);
    // An extension such as .json stays only with its format; other programs would not know the new
    // one by it.
    boolean stays =
        extensions.contains(lowerCase)
            && (!format.info().sharesExtension(lowerCase)
                || format.info().id().equals(item.format));
    String extension = stays ? own : extensions.get(0);
    if (!item.inBundle || format instanceof BundleFormat) {
      return new WantedName(source.folder(), source.stem(), extension);
    }
    return new WantedName(
        source.folder() + SafeNames.segment(source.stem()) + "/",
        Strings.padStart(Long.toString(item.index), NUMBER_WIDTH, '0'),
        extension);
  }

  String path() {
    return folder + stem + "." + extension;
  }
}
