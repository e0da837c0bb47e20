package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gathers plugins. One that cannot be loaded costs a warning, and of two with one id the first
 * stays.
 */
final class Discovery {
  // ServiceLoader does not promise to move on after an error.
  private static final int MAX_FAILURES = 100;

  final Map<String, Format> formats = new TreeMap<>();
  final Map<String, Transform> transforms = new TreeMap<>();
  final List<Diagnostic> problems = new ArrayList<>();
  private final Map<Kinds.Part, Map<String, KindSupport>> kinds = new EnumMap<>(Kinds.Part.class);
  private final Map<Kinds.Part, Map<String, KindSupport>> fallbackKinds =
      new EnumMap<>(Kinds.Part.class);
  private final Set<Path> loadedPaths = new HashSet<>();

  void add(Object plugin) {
    if (plugin instanceof Format format) {
      register(formats, format.info().id(), format, "the id \"%s\"");
    }
    if (plugin instanceof Transform transform) {
      register(transforms, transform.info().id(), transform, "the id \"%s\"");
    }
    if (plugin instanceof KindSupport support) {
      for (Kinds.Part part : Kinds.Part.values()) {
        if (part.type.isInstance(support)) {
          register(
              kinds.computeIfAbsent(part, unused -> new HashMap<>()),
              requireNonNull(support.kind(), "its kind is null"),
              support,
              "the part \"" + part + "\" of the kind \"%s\"");
        }
      }
    }
  }

  /**
   * A program that adds just a format which draws expects it to draw the kinds that it ships with.
   */
  void addKindsOf(Format format) {
    if (format.info().drawsAnyKind()) {
      Discovery own = new Discovery();
      ClassLoader loader = format.getClass().getClassLoader();
      own.load(ServiceLoader.load(KindSupport.class, loader), loader, new HashSet<>());
      addAll(own.kinds, fallbackKinds);
    }
  }

  Kinds kinds() {
    Map<Kinds.Part, Map<String, KindSupport>> all = new EnumMap<>(Kinds.Part.class);
    addAll(fallbackKinds, all);
    addAll(kinds, all);
    return new Kinds(all);
  }

  private static void addAll(
      Map<Kinds.Part, Map<String, KindSupport>> from,
      Map<Kinds.Part, Map<String, KindSupport>> to) {
    from.forEach(
        (part, byKind) -> to.computeIfAbsent(part, unused -> new HashMap<>()).putAll(byKind));
  }

  void load(ClassLoader loader, String origin) {
    Set<String> failures = new LinkedHashSet<>();
    load(ServiceLoader.load(Format.class, loader), loader, failures);
    load(ServiceLoader.load(Transform.class, loader), loader, failures);
    load(ServiceLoader.load(KindSupport.class, loader), loader, failures);
    if (!failures.isEmpty()) {
      problem(origin, String.join("; ", failures));
    }
  }

  void load(Path path) {
    new PluginPath((at, why) -> problem(at.toString(), why))
        .plugins(path)
        .forEach(
            (origin, classPath) -> {
              if (loadedPaths.add(origin.toAbsolutePath().normalize())) {
                load(
                    new PluginClassLoader(
                        classPath.stream().map(Discovery::url).toArray(URL[]::new)),
                    origin.toString());
              }
            });
  }

  /** The jar or folder that a plugin's class came from. */
  static String originOf(Object plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return plugin.getClass().getName();
    }
    try {
      String path = source.getLocation().toURI().getPath();
      return path == null ? source.getLocation().toString() : new File(path).toString();
    } catch (URISyntaxException e) {
      return source.getLocation().toString();
    }
  }

  private <T> void load(ServiceLoader<T> services, ClassLoader loader, Set<String> failures) {
    Iterator<T> providers = services.iterator();
    int failed = 0;
    while (failed < MAX_FAILURES) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        T plugin = providers.next();
        // On the module path, a plugin's loader also yields the host's own providers.
        if (!(loader instanceof PluginClassLoader)
            || loader.equals(plugin.getClass().getClassLoader())) {
          add(plugin);
        }
      } catch (Throwable e) {
        failed++;
        failures.add(explain(e));
      }
    }
  }

  private <T> void register(Map<String, T> registered, String id, T plugin, String template) {
    T earlier = registered.putIfAbsent(id, plugin);
    if (earlier != null && !earlier.getClass().equals(plugin.getClass())) {
      String message =
          template.replace("%s", id)
              + " is taken by "
              + originOf(earlier)
              + ", which loaded first and stays";
      problems.add(
          Diagnostic.of(Severity.WARNING, "plugin-conflict", message).at(originOf(plugin)));
    }
  }

  private void problem(String origin, String why) {
    problems.add(
        Diagnostic.of(Severity.WARNING, "plugin-broken", "plugin not loaded: " + why).at(origin));
  }

  private static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null
        && (cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError)) {
      cause = cause.getCause();
    }
    String detail = String.valueOf(cause.getMessage());
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was built for a newer Java than "
          + Runtime.version().feature()
          + " ("
          + detail
          + ")";
    }
    if (cause instanceof LinkageError && detail.matches("(?s).*org.puzzlekit.(api|model).*")) {
      return "it was built for a newer puzzlekit API (" + cause + ")";
    }
    if (cause instanceof NoClassDefFoundError) {
      return "it needs the class " + detail + "; put it in a folder with its libraries";
    }
    return cause instanceof ServiceConfigurationError ? detail : "starting it threw " + cause;
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException("plugins load from files only, not from " + path, e);
    }
  }
}
