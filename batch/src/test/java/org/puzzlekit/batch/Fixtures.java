package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Puzzles and archives made in memory. Entries are given as name, content, name, content. */
public final class Fixtures {
  public static final PuzzleKit KIT = PuzzleKit.discover();

  private Fixtures() {}

  /** A different nonogram for each width. */
  public static String non(int width) {
    return "width " + width + "\nheight 1\nrows\n" + width + "\ncolumns\n" + "1\n".repeat(width);
  }

  public static Crossword crossword(String answer) {
    return Crossword.builder(Grid.of(answer)).across(1, "Pet").build();
  }

  public static byte[] encode(Puzzle puzzle, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer(format)).writeTo(out);
    return out.toByteArray();
  }

  public static byte[] puz() throws IOException {
    return encode(crossword("CAT"), "puz");
  }

  public static byte[] bytes(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }

  public static Path write(Path file, Object content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes(content));
  }

  public static byte[] zip(Object... entries) throws IOException {
    return zipAs(UTF_8, ZipEntry.DEFLATED, entries);
  }

  public static byte[] zipAs(Charset names, int method, Object... entries) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
      for (int i = 0; i < entries.length; i += 2) {
        byte[] content = bytes(entries[i + 1]);
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setMethod(method);
        entry.setSize(content.length);
        entry.setCrc(Hashing.crc32().hashBytes(content).padToLong());
        zip.putNextEntry(entry);
        zip.write(content);
      }
    }
    return out.toByteArray();
  }

  /** A Path as content makes a symbolic link. */
  public static byte[] tar(Object... entries) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, "UTF-8")) {
      for (int i = 0; i < entries.length; i += 2) {
        boolean link = entries[i + 1] instanceof Path;
        TarArchiveEntry entry =
            new TarArchiveEntry(
                (String) entries[i], link ? TarArchiveEntry.LF_SYMLINK : TarArchiveEntry.LF_NORMAL);
        byte[] content = link ? new byte[0] : bytes(entries[i + 1]);
        entry.setLinkName(link ? entries[i + 1].toString() : "");
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return out.toByteArray();
  }

  public static byte[] sevenZ(String name, Object content) throws IOException {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    try (SevenZOutputFile archive = new SevenZOutputFile(channel)) {
      SevenZArchiveEntry entry = new SevenZArchiveEntry();
      entry.setName(name);
      archive.putArchiveEntry(entry);
      archive.write(bytes(content));
      archive.closeArchiveEntry();
      archive.finish();
      return Arrays.copyOf(channel.array(), (int) channel.size());
    }
  }

  /** The method is gz, deflate (for zlib), bzip2 or xz. */
  public static byte[] compress(String method, Object content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream compressor =
        new CompressorStreamFactory().createCompressorOutputStream(method, out)) {
      compressor.write(bytes(content));
    }
    return out.toByteArray();
  }

  public static Batch.Builder batch(Path... inputs) {
    Batch.Builder batch = Batch.builder(KIT);
    Stream.of(inputs).forEach(batch::input);
    return batch;
  }

  public static List<Result> run(Batch.Builder batch) throws IOException {
    List<Result> results = new ArrayList<>();
    batch.build().run(results::add);
    return results;
  }

  /** Each result as its output if it has one, else as its status and last code. */
  public static List<String> outcomes(Batch.Builder batch) throws IOException {
    return run(batch).stream().map(result -> result.output().orElse(outcome(result))).toList();
  }

  public static String outcome(Result result) {
    List<Diagnostic> found = result.diagnostics();
    return result.status() + (found.isEmpty() ? "" : " " + found.get(found.size() - 1).code());
  }

  public static List<String> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }
}
