package lariat.model;

import java.util.List;

/** A state that does not fit its problem. */
public final class InvalidStateException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String[] path;

  InvalidStateException(String message, String... path) {
    super(message);
    this.path = path;
  }

  /** The keys that lead to the fault in a state file; an entry of a list by its index from 0. */
  public List<String> path() {
    return List.of(path);
  }
}
