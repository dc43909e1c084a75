package lariat;

/**
 * Input that cannot be used. The message is ready to print: for each fault, {@code
 * file:line:column: cause} and the line with a caret under the place.
 */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
