package lariat.engine;

/**
 * Lets any thread stop the searches whose options hold this object. They answer {@code unknown}.
 */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
