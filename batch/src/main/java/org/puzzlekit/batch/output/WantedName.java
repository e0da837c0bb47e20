package org.puzzlekit.batch.output;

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

  /**
   * The chosen name; else the source's, or a number in a folder of that name if a bundle is split.
   */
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
    if (item.chosenName != null) {
      int slash = item.chosenName.lastIndexOf('/') + 1;
      String name = item.chosenName.substring(slash);
      boolean extended =
          name.toLowerCase(Locale.ROOT).endsWith("." + extension.toLowerCase(Locale.ROOT));
      return new WantedName(
          item.chosenName.substring(0, slash),
          extended ? name.substring(0, name.length() - extension.length() - 1) : name,
          extension);
    } else if (!item.inBundle || format instanceof BundleFormat) {
      return new WantedName(source.folder(), source.stem(), extension);
    }
    return new WantedName(
        source.folder() + SafeNames.segment(source.stem()) + "/", item.paddedIndex(), extension);
  }

  String path() {
    return folder + stem + "." + extension;
  }
}
