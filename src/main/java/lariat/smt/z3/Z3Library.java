package lariat.smt.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import com.microsoft.z3.Version;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import lariat.LariatException;
import lariat.engine.core.Stopped;
import org.jspecify.annotations.Nullable;

/** Z3's native library: loading it, and keeping its memory in bounds. */
public final class Z3Library {
  /** Z3's memory is outside the Java heap, so it has a limit of its own. */
  private static final long MEGABYTES = Long.getLong("lariat.z3.memory", 4096);

  static final String OUT_OF_MEMORY =
      "Z3 needs more than " + MEGABYTES + " MB of memory; -Dlariat.z3.memory=MB raises the limit";

  private static volatile @Nullable String failure;
  private static boolean tried;

  /** How many contexts are in use. */
  private static int users;

  /** What Z3 held before they were taken. It has one counter, which the host program shares. */
  private static volatile long othersBytes;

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
    return loadedVersion();
  }

  private static String loadedVersion() {
    return Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild();
  }

  static Context newContext() {
    requireLoaded();
    return new Context();
  }

  /** Call before taking a context, and {@link #endUse} after letting go of it. */
  static synchronized void beginUse() {
    requireLoaded();
    long held = Native.getEstimatedAllocSize();
    othersBytes = users++ == 0 ? held : Math.min(othersBytes, held);
  }

  static synchronized void endUse() {
    users--;
  }

  static boolean isShortOfMemory() {
    return (Native.getEstimatedAllocSize() - othersBytes) >> 20 > MEGABYTES;
  }

  static void requireMemory() {
    if (isShortOfMemory()) {
      throw new Stopped(OUT_OF_MEMORY);
    }
  }

  private static void requireLoaded() {
    load();
    String advice = failure;
    if (advice != null) {
      throw new LariatException(advice);
    }
  }

  private static synchronized void load() {
    if (tried) {
      return;
    }
    try {
      CachedLibrary.preload();
      if (!isRightVersion()) {
        failure = LoadAdvice.forVersion(loadedVersion());
      }
    } catch (LinkageError e) {
      failure = LoadAdvice.forFailure(e.getCause() == null ? e : e.getCause());
    } catch (IllegalStateException | InvalidPathException | UncheckedIOException e) {
      failure = LoadAdvice.forFailure(e);
    }
    tried = true;
  }

  /** Some settings of the system's loader overrule even a full path. */
  private static boolean isRightVersion() {
    boolean recent = Z3Choice.isRecent(Version.getMajor(), Version.getMinor());
    if (Z3Choice.own().isPresent()) {
      return recent;
    }
    // A host program's build chooses its own z3-turnkey.
    return !CachedLibrary.isStandAlone() || loadedVersion().equals(CachedLibrary.bundledVersion());
  }
}
