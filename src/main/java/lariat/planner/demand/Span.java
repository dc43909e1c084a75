package lariat.planner.demand;

import lariat.instance.Window;

/**
 * The ticks from one moment to another, both included.
 *
 * @param recurs whether the span stands also for its copies one, two and more periods later
 */
public record Span(Moment from, Moment to, boolean recurs) {
  static final Span START = new Span(Moment.ZERO, Moment.ZERO, false);

  /** An endless span holds all its copies. */
  public Span {
    recurs &= !to.isForever();
  }

  public boolean isPoint() {
    return from.isSameAs(to);
  }

  public boolean isEndless() {
    return to.isForever();
  }

  /** Another span, which recurs if this one does. */
  Span with(Moment first, Moment last) {
    return new Span(first, last, recurs);
  }

  /** All that the windows of its ticks cover. */
  Span widenedBy(Window window) {
    return with(
        from.plus(window.lower()), window.isEndless() ? Moment.FOREVER : to.plus(window.upper()));
  }
}
