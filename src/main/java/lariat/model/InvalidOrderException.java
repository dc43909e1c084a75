package lariat.model;

/** An order does not fit its problem, or the other orders. */
public final class InvalidOrderException extends IllegalArgumentException {
  private final String order;
  private final String key;

  InvalidOrderException(String order, String key, String cause) {
    super("order " + order + ": " + cause);
    this.order = order;
    this.key = key;
  }

  /** The order's name. */
  public String order() {
    return order;
  }

  /** What is wrong in it, as a file's keys name that: {@code agents} or {@code to.after}, say. */
  public String key() {
    return key;
  }
}
