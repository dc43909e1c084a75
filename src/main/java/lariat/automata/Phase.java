package lariat.automata;

import lariat.instance.Window;

/** A guard on one clock: where its value lies in relation to its obligation's window. */
public enum Phase {
  BEFORE,
  INSIDE,
  AFTER;

  static Phase of(long clock, Window window) {
    return clock < window.lower() ? BEFORE : clock <= window.upper() ? INSIDE : AFTER;
  }
}
