package lariat.engine;

/**
 * Lets any thread stop the searches whose options hold this object. They answer {@code unknown}.
 */
public final class Cancellation {
  private volatile boolean cancelled;

  /** A token that is not cancelled. */
  public Cancellation() {}

  /** Asks the searches to stop, and returns at once. It cannot be undone. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
