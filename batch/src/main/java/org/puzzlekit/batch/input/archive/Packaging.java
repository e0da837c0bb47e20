package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Set;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.Decompressor;
import org.puzzlekit.api.internal.UnclosedInput;
import org.tukaani.xz.SingleXZInputStream;

/** The archives and compressions that inputs come in, known by their content. */
public enum Packaging {
  ZIP,
  TAR,
  SEVEN_Z,
  DEFLATE,
  BZIP2,
  XZ,
  /** The .Z files of Unix compress. */
  LZW;

  private static final String BZIP2_SIGNATURE = "BZh";
  private static final String XZ_SIGNATURE = "ý7zXZ\0";
  private static final String LZW_SIGNATURE = "\37\235";
  private static final int TAR_SIGNATURE_AT = 257;
  private static final Set<String> EXTENSIONS =
      Set.of("zip", "tar", "tgz", "gz", "bz2", "xz", "7z");

  public static @Nullable Packaging of(Probe probe, Content content) throws IOException {
    if (TarArchive.isHeader(content.start, 0)) {
      return TAR;
    } else if (probe.hasAt(0, "PK\3\4") || probe.hasAt(0, "PK\5\6") || probe.hasAt(0, "PK\7\b")) {
      return ZIP;
    } else if (probe.hasAt(0, "7z¼¯'\34")) {
      return SEVEN_Z;
    } else if (probe.hasAt(0, BZIP2_SIGNATURE)
        && (probe.hasAt(4, "1AY&SY") || probe.hasAt(4, "\27rE8P"))) {
      return BZIP2;
    } else if (probe.hasAt(0, XZ_SIGNATURE)) {
      return XZ;
    } else if (probe.hasAt(0, LZW_SIGNATURE)) {
      return LZW;
    } else if (Compression.isCompressed(content.start)) {
      return DEFLATE;
    }
    return isTarWithDamagedStart(probe, content) ? TAR : endsAsZip(probe, content) ? ZIP : null;
  }

  private static boolean isTarWithDamagedStart(Probe probe, Content content) {
    return probe.hasAt(TAR_SIGNATURE_AT, "ustar\0")
        || probe.hasAt(TAR_SIGNATURE_AT, "ustar  \0")
        || (hasExtension(probe) && TarArchive.hasAnyHeader(content.start));
  }

  /** A self-extracting zip starts with a program. */
  private static boolean endsAsZip(Probe probe, Content content) throws IOException {
    ZipEnd end = null;
    if (probe.extension().equals("zip") && !content.isWhole()) {
      return true;
    } else if (content.isWhole()) {
      end = ZipEnd.of(content.start);
    } else if (content.file != null) {
      try (SeekableByteChannel channel = Files.newByteChannel(content.file)) {
        end = ZipEnd.of(channel);
      }
    }
    return end != null && end.endsAnArchive();
  }

  /** Refuses the archives that cannot be opened, lest a puzzle stored in one be half read. */
  public static void refuseOthers(Probe probe) throws FormatException {
    String name = probe.hasAt(0, "Rar!\32\7") ? "RAR" : probe.hasAt(0, "(µ/ý") ? "Zstandard" : "";
    if (!name.isEmpty()) {
      throw FormatException.unsupported(name + " archives cannot be opened; unpack it first", "");
    }
  }

  public static boolean hasExtension(Probe probe) {
    return EXTENSIONS.contains(probe.extension());
  }

  /** What a decoder may allocate for a dictionary whose size the file merely claims. */
  static int dictionaryLimitKiB() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() * 6 / 10 / 1024);
  }

  public boolean isCompression() {
    return this != ZIP && this != TAR && this != SEVEN_Z;
  }

  public Decompressor decompress(Content content) throws IOException {
    return this == DEFLATE
        ? Compression.inflate(content.start, content.open())
        : Libraries.decompress(this, content.open());
  }

  /** Lists an archive's entries. One that is cut short gives up what it has, and then throws. */
  public void list(Content content, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    if (this == TAR) {
      TarArchive.read(content.open(), budget, visitor);
    } else if (this == ZIP) {
      content.seek(channel -> ZipArchives.read(channel, budget, visitor));
    } else {
      content.seek(channel -> SevenZArchives.read(channel, budget, visitor));
    }
  }

  /** Apart, so that plain files load none of these classes. */
  private static final class Libraries {
    static Decompressor decompress(Packaging packaging, InputStream whole) throws IOException {
      if (packaging == BZIP2) {
        return new Decompressor(
            whole,
            BZIP2_SIGNATURE,
            in -> new BZip2CompressorInputStream(new UnclosedInput(in), false));
      } else if (packaging == XZ) {
        return new Decompressor(
            whole,
            XZ_SIGNATURE,
            in -> new SingleXZInputStream(new UnclosedInput(in), dictionaryLimitKiB()));
      }
      return new Decompressor(
          whole,
          LZW_SIGNATURE,
          in -> new ZCompressorInputStream(new UnclosedInput(in), dictionaryLimitKiB()));
    }
  }
}
