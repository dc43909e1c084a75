package lariat;

/**
 * A fault in Lariat, in its installation or in a plug-in. The message says what happened, for a
 * user to read.
 */
public final class LariatException extends RuntimeException {
  public LariatException(String message) {
    super(message);
  }

  public LariatException(String message, Throwable cause) {
    super(message, cause);
  }
}
