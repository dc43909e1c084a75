package lariat.io;

import java.util.LinkedHashSet;
import java.util.Set;
import lariat.InputException;

/** Collects independent input errors, so that the user sees them all in one run. */
public final class Errors {
  private static final int MOST_LINES = 60;
  private static final int MOST_MET = 200;

  private final Set<String> messages = new LinkedHashSet<>();
  private long lines;
  private int met;

  /** Notes an error. One that many agents inherit is shown once. */
  public void add(InputException error) {
    if (!isFull()) {
      String message = String.valueOf(error.getMessage());
      lines += messages.add(message) ? message.lines().count() : 0;
      met++;
    }
  }

  /** Takes a step and notes its error, unless there are enough errors already. */
  public void attempt(Runnable step) {
    if (!isFull()) {
      try {
        step.run();
      } catch (InputException e) {
        add(e);
      }
    }
  }

  public boolean isEmpty() {
    return messages.isEmpty();
  }

  /** Throws one {@link InputException} for all that were noted, if any were. */
  public void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new InputException(
          String.join("\n", messages)
              + (isFull() ? "\nStopped here; there may be more errors." : ""));
    }
  }

  private boolean isFull() {
    return lines >= MOST_LINES || met >= MOST_MET;
  }
}
