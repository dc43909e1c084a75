package lariat.automata;

import lariat.instance.Node;

/**
 * An until or a release that later positions must still honour.
 *
 * @param node the formula
 * @param stage how far it has come
 */
public record Obligation(Node node, Stage stage) {
  /** The life of an obligation. */
  public enum Stage {
    /** The next position may still come before the window. */
    WAITING,
    /** No later position comes before the window. */
    OPEN,
    /** An endless until that the last position could have met, and did not. */
    PUT_OFF
  }

  /** Whether its age matters. In an endless window that has opened, it no longer does. */
  public boolean hasClock() {
    return stage == Stage.WAITING || !node.window().isEndless();
  }

  public boolean isUntil() {
    return node.isUntil();
  }
}
