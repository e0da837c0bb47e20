package org.puzzlekit.api;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prefers a plugin's own libraries to anyone else's, sharing only the JDK and the API. */
final class PluginClassLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of(
          "java.",
          "javax.xml.",
          "org.w3c.",
          "org.xml.",
          "org.puzzlekit.api.",
          "org.puzzlekit.model.");

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(URL[] urls) {
    super(urls, Format.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean own =
          SHARED.stream().noneMatch(name::startsWith)
              && findResource(name.replace('.', '/') + ".class") != null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    Enumeration<URL> own = findResources(name);
    // The host's providers would be linked against the host's copy of a library, or found twice.
    return own.hasMoreElements() || name.startsWith("META-INF/services/org.puzzlekit.")
        ? own
        : super.getResources(name);
  }
}
