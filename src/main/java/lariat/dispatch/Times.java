package lariat.dispatch;

import lariat.mitl.Rational;

/** The earlier and the later of two times. */
final class Times {
  private Times() {}

  static Rational min(Rational one, Rational other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  static Rational max(Rational one, Rational other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
