package lariat.engine.core;

/**
 * Unwinds a search that has reached a limit or was cancelled. The message is the reason to give.
 */
public final class Stopped extends RuntimeException {
  public Stopped(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
