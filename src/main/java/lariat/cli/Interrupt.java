package lariat.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While this is open, Ctrl-C does not end the JVM until the command has said what it has. */
final class Interrupt implements AutoCloseable {
  private static final int QUIET_SECONDS = 2;

  /** Output can block for ever, as on a pipe that nobody reads. */
  private static final int MOST_SECONDS = 10;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook;

  Interrupt(Terminal terminal, Runnable cancel) {
    hook = new Thread(() -> cancelAndWait(terminal, cancel), "lariat-interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void cancelAndWait(Terminal terminal, Runnable cancel) {
    cancel.run();
    try {
      if (!finishes(QUIET_SECONDS, terminal, "finishing the output")) {
        finishes(MOST_SECONDS - QUIET_SECONDS, terminal, "stopped before all output was written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean finishes(int seconds, Terminal terminal, String otherwise)
      throws InterruptedException {
    if (finished.await(seconds, TimeUnit.SECONDS)) {
      return true;
    }
    // Standard error may be on the blocked pipe too.
    Thread teller = new Thread(() -> terminal.tell("lariat: " + otherwise));
    teller.start();
    teller.join(100);
    return false;
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook is running, and has just been released.
    }
  }
}
