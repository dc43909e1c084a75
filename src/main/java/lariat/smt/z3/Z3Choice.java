package lariat.smt.z3;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Which Z3 is to run: the bundled one, unless the user names another. */
final class Z3Choice {
  static final String PROPERTY = "lariat.z3.library";

  /** The Java binding is that of this version, and a call that a library lacks ends the process. */
  private static final int LEAST_MAJOR = 4;

  private static final int LEAST_MINOR = 14;

  static final String LEAST_VERSION = LEAST_MAJOR + "." + LEAST_MINOR;

  private Z3Choice() {}

  /** The user's own library. */
  static Optional<Path> own() {
    String file = System.getProperty(PROPERTY, "");
    return file.isEmpty() ? Optional.empty() : Optional.of(Path.of(file).toAbsolutePath());
  }

  /** The library that Linux would give the binding in preference to the one beside it. */
  static Optional<Path> onSearchPath() {
    String folders = System.getenv().getOrDefault("LD_LIBRARY_PATH", "");
    if (!folders.isEmpty()) {
      for (String folder : folders.replace(';', ':').split(":", -1)) {
        File file = new File(folder.isEmpty() ? "." : folder, "libz3.so");
        if (file.exists()) {
          return Optional.of(file.toPath());
        }
      }
    }
    return Optional.empty();
  }

  /** Throws unless the binding will get this file, when a link to it lies beside the binding. */
  static void requireReachable(Path own) throws IOException {
    if (!Files.isRegularFile(own)) {
      throw new IllegalStateException("there is no such file");
    }
    Optional<Path> rival = onSearchPath();
    if (rival.isPresent() && !Files.isSameFile(rival.get(), own)) {
      throw new IllegalStateException(
          rival.get() + " would take its place; take that folder off LD_LIBRARY_PATH");
    }
  }

  static boolean isRecent(int major, int minor) {
    return major > LEAST_MAJOR || (major == LEAST_MAJOR && minor >= LEAST_MINOR);
  }
}
