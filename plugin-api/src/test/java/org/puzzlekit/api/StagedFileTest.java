package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.internal.StagedFile;

class StagedFileTest {
  @TempDir Path folder;

  private static void create(Path target, String content) throws IOException {
    try (StagedFile file = StagedFile.in(target.getParent())) {
      file.stream().write(content.getBytes(UTF_8));
      file.create(target);
    }
  }

  @Test
  void createsButNeverReplacesWithOrWithoutHardLinks() throws IOException {
    try (FileSystem noLinks =
        FileSystems.newFileSystem(folder.resolve("x.zip"), Map.of("create", "true"))) {
      for (Path root : List.of(folder, noLinks.getPath("/"))) {
        Path target = Files.createDirectory(root.resolve("out")).resolve("a");
        create(target, "first");
        assertThatThrownBy(() -> create(target, "second"))
            .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(Files.readString(target)).isEqualTo("first");
        try (Stream<Path> files = Files.list(target.getParent())) {
          assertThat(files.count()).isOne();
        }
      }
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aSuccessorIsPrivateUntilItHasTheOldMode() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("r--r-----"));
    try (StagedFile file = StagedFile.replacing(old)) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.path())))
          .isEqualTo("rw-------");
      file.replace(old);
    }
    assertThat(old).isEmptyFile();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("r--r-----");
  }
}
