package lariat.smt;

/**
 * Thrown by an {@link Encoder} or a {@link Translation} that cannot go on, for example because the
 * constraints would be too large. It is no fault: that search answers {@code unknown}.
 */
public final class GiveUpException extends RuntimeException {
  /** The reason is shown to the user, after the encoding's name. */
  public GiveUpException(String reason) {
    super(reason, null, false, false);
  }
}
