package lariat.smt.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import com.microsoft.z3.Version;
import lariat.LariatException;
import lariat.search.Stopped;
import org.jspecify.annotations.Nullable;

/** Z3's native library: loading it, and keeping its memory in bounds. */
public final class Z3Library {
  /** Z3's memory is outside the Java heap, so it has a limit of its own. */
  private static final long MEGABYTES = Long.getLong("lariat.z3.memory", 4096);

  static final String OUT_OF_MEMORY =
      "Z3 needs more than " + MEGABYTES + " MB of memory; -Dlariat.z3.memory=MB raises the limit";

  private static volatile @Nullable String failure;

  private Z3Library() {}

  /** Begins to load the library on another thread. A failure is reported when Z3 is needed. */
  public static void loadInBackground() {
    Thread thread =
        new Thread("lariat-z3-loader") {
          @Override
          public void run() {
            load();
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  public static String version() {
    requireLoaded();
    return Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild();
  }

  static Context newContext() {
    requireLoaded();
    return new Context();
  }

  static boolean isShortOfMemory() {
    return Native.getEstimatedAllocSize() >> 20 > MEGABYTES;
  }

  static void requireMemory() {
    if (isShortOfMemory()) {
      throw new Stopped(OUT_OF_MEMORY);
    }
  }

  private static void requireLoaded() {
    load();
    String cause = failure;
    if (cause != null) {
      throw new LariatException(
          "Z3's native library cannot be loaded ("
              + cause
              + "). It runs on Linux with glibc and on macOS (x86-64, ARM64), and on Windows (x86). If its folder is full or mounted noexec, name another with -Djava.io.tmpdir=FOLDER. The automata engine needs no Z3.");
    }
  }

  private static synchronized void load() {
    if (failure == null) {
      try {
        Version.getMajor();
      } catch (LinkageError e) {
        failure = String.valueOf(e.getCause() == null ? e : e.getCause());
      }
    }
  }
}
