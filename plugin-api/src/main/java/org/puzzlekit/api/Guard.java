package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.puzzlekit.api.internal.IoErrors;
import org.slf4j.LoggerFactory;

/** Calls into one plugin, so that its bugs become errors which name it. */
final class Guard {
  interface Call<T> {
    T call() throws IOException;
  }

  interface Action {
    void run() throws IOException;
  }

  private final String id;
  private final Object plugin;

  private final String activity;

  Guard(String id, Object plugin) {
    this(id, plugin, "");
  }

  /** The activity, such as " to draw", follows the word "failed" in a message. */
  Guard(String id, Object plugin, String activity) {
    this.activity = activity;
    this.id = id;
    this.plugin = plugin;
  }

  void run(Action action) throws IOException {
    boolean unused =
        call(
            () -> {
              action.run();
              return true;
            });
  }

  <T> T call(Call<T> call) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    // A plugin's libraries look for their own services through the context class loader.
    if (plugin.getClass().getClassLoader() instanceof PluginClassLoader own) {
      thread.setContextClassLoader(own);
    }
    try {
      return requireNonNull(call.call(), "it returned null");
    } catch (IOException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (OutOfMemoryError e) {
      throw failure("out-of-memory", id + " ran out of memory", e);
    } catch (Throwable e) {
      // Other languages throw checked exceptions without declaring them.
      throw blame(e);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  FormatException blame(Throwable bug) {
    return failure(
        "plugin-error",
        "the "
            + id
            + " plugin ("
            + Discovery.originOf(plugin)
            + ") failed"
            + activity
            + ": "
            + IoErrors.name(bug),
        bug);
  }

  private static FormatException failure(String code, String message, Throwable cause) {
    LoggerFactory.getLogger(Guard.class).debug("{}", message, cause);
    FormatException failure = new FormatException(code, message, "");
    failure.initCause(cause);
    return failure;
  }
}
