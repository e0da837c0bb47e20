package org.puzzlekit.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Splits a path that the user names into plugins, each a list of class path entries.
 *
 * <p>In a folder, each jar that declares a service is a plugin, and so is each subfolder that holds
 * such a jar, with all its jars. The other jars are libraries of the folder's own plugin jars.
 */
final class PluginPath {
  private static final List<String> SERVICE_FILES =
      List.of(
          "META-INF/services/" + Format.class.getName(),
          "META-INF/services/" + Transform.class.getName(),
          "META-INF/services/" + KindSupport.class.getName());
  private static final int MAX_FOLDER_DEPTH = 4;

  private final BiConsumer<Path, String> problems;

  PluginPath(BiConsumer<Path, String> problems) {
    this.problems = problems;
  }

  /** The class path of each plugin, by the jar or folder that names it. */
  Map<Path, List<Path>> plugins(Path path) {
    if (!Files.exists(path)) {
      problems.accept(path, "there is no such file or folder");
      return Map.of();
    }
    if (SERVICE_FILES.stream().anyMatch(file -> Files.isRegularFile(path.resolve(file)))) {
      return Map.of(path, List.of(path));
    }
    List<Path> pluginJars = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    Map<Path, List<Path>> plugins = new TreeMap<>();
    for (Path child : Files.isDirectory(path) ? jarsAndFolders(path, 1) : List.of(path)) {
      if (Files.isDirectory(child)) {
        List<Path> own = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        jarsAndFolders(child, MAX_FOLDER_DEPTH).stream()
            .filter(Files::isRegularFile)
            .forEach(jar -> sort(jar, own, others));
        if (own.isEmpty()) {
          libraries.addAll(others);
        } else {
          own.addAll(others);
          plugins.put(child, own);
        }
      } else {
        sort(child, pluginJars, libraries);
      }
    }
    for (Path jar : pluginJars) {
      plugins.put(jar, Stream.concat(Stream.of(jar), libraries.stream()).toList());
    }
    if (pluginJars.isEmpty()) {
      libraries.forEach(jar -> problems.accept(jar, "it has no " + SERVICE_FILES.get(0)));
    }
    return plugins;
  }

  private void sort(Path jar, List<Path> pluginJars, List<Path> libraries) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      boolean declaresService = SERVICE_FILES.stream().anyMatch(file -> zip.getEntry(file) != null);
      (declaresService ? pluginJars : libraries).add(jar);
    } catch (IOException e) {
      problems.accept(jar, "it is not a readable jar (" + e.getMessage() + ")");
    }
  }

  private List<Path> jarsAndFolders(Path folder, int depth) {
    try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .skip(1)
          .filter(
              path ->
                  Files.isDirectory(path)
                      || path.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      problems.accept(folder, "the folder cannot be read (" + e.getMessage() + ")");
      return List.of();
    }
  }
}
