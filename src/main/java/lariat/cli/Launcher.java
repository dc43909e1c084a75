package lariat.cli;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** This process's side of {@code scripts/lariat}, which stays alive to translate the exit code. */
final class Launcher {
  /** Stands for {@link ExitCode#NO}, with which a JVM that fails also exits. */
  private static final int NO = 101;

  private static final int KILLED = 137;
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  /** Looking loads classes, which the shortest runs should not wait for. */
  private static final Duration FIRST_LOOK = Duration.ofMillis(400);

  /** The launcher's process, or -1 if there is none. */
  private final long process = Long.getLong("lariat.launcher", -1);

  int exitCode(int own) {
    return process >= 0 && own == ExitCode.NO ? NO : own;
  }

  /** A launcher that is killed cannot pass that on. */
  void endWithIt() {
    if (process > 0) {
      // Not a lambda, since the class archive is made without a launcher and would lack it.
      Thread watch =
          new Thread("lariat-launcher") {
            @Override
            public void run() {
              watch();
            }
          };
      watch.setDaemon(true);
      watch.start();
    }
  }

  /** Only a launcher that was seen can be missed: a container or a wrapper may hide it. */
  private void watch() {
    LockSupport.parkNanos(FIRST_LOOK.toNanos());
    if (parent() == process) {
      while (parent() == process) {
        LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
      }
      Runtime.getRuntime().halt(KILLED);
    }
  }

  private static long parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(-1L);
  }
}
