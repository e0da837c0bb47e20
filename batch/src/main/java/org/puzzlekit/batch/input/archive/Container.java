package org.puzzlekit.batch.input.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.internal.Compression;
import org.tukaani.xz.XZInputStream;

/** The archives and compressions that inputs come in, known by their first bytes. */
public enum Container {
  ZIP,
  TAR,
  SEVEN_Z,
  DEFLATE,
  BZIP2,
  XZ;

  private static final int TAR_BLOCK = 512;
  private static final int TAR_CHECKSUM = 148;
  private static final Set<String> EXTENSIONS =
      Set.of("zip", "tar", "tgz", "gz", "bz2", "xz", "7z");

  public static @Nullable Container of(Probe probe, byte[] start) {
    if (isTar(start)) {
      return TAR;
    } else if (probe.hasAt(0, "PK\3\4") || probe.hasAt(0, "PK\5\6") || probe.hasAt(0, "PK\7\b")) {
      return ZIP;
    } else if (probe.hasAt(0, "7z¼¯'\34")) {
      return SEVEN_Z;
    } else if (probe.hasAt(0, "BZh") && (probe.hasAt(4, "1AY&SY") || probe.hasAt(4, "\27rE8P"))) {
      return BZIP2;
    } else if (probe.hasAt(0, "ý7zXZ\0")) {
      return XZ;
    }
    return Compression.isCompressed(start) ? DEFLATE : null;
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

  /** Old tars have no signature, so the header's checksum decides. */
  private static boolean isTar(byte[] start) {
    if (start.length < TAR_BLOCK) {
      return false;
    }
    for (int i = TAR_CHECKSUM; i < TAR_CHECKSUM + 8; i++) {
      if (start[i] != 0 && start[i] != ' ' && (start[i] < '0' || start[i] > '7')) {
        return false;
      }
    }
    return Libraries.hasTarChecksum(start);
  }

  /** What a decoder may allocate for a dictionary whose size the file merely claims. */
  public static int dictionaryLimitKiB() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() * 6 / 10 / 1024);
  }

  public boolean isCompression() {
    return this == DEFLATE || this == BZIP2 || this == XZ;
  }

  public InputStream decompress(byte[] start, InputStream whole) throws IOException {
    return this == DEFLATE ? Compression.inflate(start, whole) : Libraries.decompress(this, whole);
  }

  /** Apart, so that plain files load none of these classes. */
  private static final class Libraries {
    static boolean hasTarChecksum(byte[] start) {
      try {
        return TarUtils.verifyCheckSum(Arrays.copyOf(start, TAR_BLOCK));
      } catch (IllegalArgumentException e) {
        return false;
      }
    }

    static InputStream decompress(Container container, InputStream whole) throws IOException {
      InputStream buffered = new BufferedInputStream(whole);
      return container == BZIP2
          ? new BZip2CompressorInputStream(buffered, true)
          : new XZInputStream(buffered, dictionaryLimitKiB());
    }
  }
}
