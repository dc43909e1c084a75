package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The standard streams of one run of a command, in UTF-8, and what they can show. */
final class Terminal {
  private static final int DEFAULT_WIDTH = 100;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean outIsScreen;
  private final boolean errIsScreen;
  private final Map<String, String> environment;
  private final long started = System.nanoTime();

  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsScreen,
      boolean errIsScreen,
      Map<String, String> environment) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
    boolean capable = !"dumb".equals(environment.get("TERM"));
    this.outIsScreen = outIsScreen && capable;
    this.errIsScreen = errIsScreen && capable;
    this.environment = environment;
  }

  /** The process's own streams. {@code System.out} would hide a closed pipe or a full disk. */
  static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        isScreen(1),
        isScreen(2),
        System.getenv());
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isScreen(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProc) {
      // Java 22 to 24 have a console even when the streams are redirected.
      int java = Runtime.version().feature();
      return System.getenv("TERM") != null && (java < 22 || java > 24) && System.console() != null;
    }
  }

  InputStream in() {
    return in;
  }

  /** For results. Whoever runs the command flushes it. */
  Writer out() {
    return out;
  }

  /** Writes a line to standard error, with control characters made harmless. */
  void tell(String line) {
    tellRaw(Text.harmless(line) + "\n");
  }

  void tellRaw(String text) {
    err.print(text);
    err.flush();
  }

  boolean showsProgress() {
    return errIsScreen;
  }

  boolean hasColour() {
    return outIsScreen && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  int width() {
    String columns = environment.getOrDefault("COLUMNS", "");
    if (columns.matches("[0-9]{2,4}")) {
      return Math.max(40, Integer.parseInt(columns));
    }
    return outIsScreen ? 80 : DEFAULT_WIDTH;
  }

  /** The time since the command started. */
  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
