package lariat.planner.demand;

/**
 * A time that is still to be chosen: an instant, plus some ticks, plus some turns of the loop.
 *
 * @param instant its number among the {@link Instants}
 */
public record Moment(int instant, long ticks, int turns) {
  /** Instant 0 is time 0. */
  public static final Moment ZERO = new Moment(0, 0, 0);

  /** The end of what lasts for ever. */
  public static final Moment FOREVER = new Moment(-1, 0, 0);

  public boolean isForever() {
    return instant < 0;
  }

  public Moment plus(long more) {
    return isForever() ? this : new Moment(instant, ticks + more, turns);
  }

  public Moment plusTurns(int more) {
    return isForever() ? this : new Moment(instant, ticks, turns + more);
  }

  /** Like {@code equals}, which would cost a bootstrap at every start. */
  public boolean isSameAs(Moment other) {
    return instant == other.instant && ticks == other.ticks && turns == other.turns;
  }

  /** The ticks from its instant to it, in a loop of this period. */
  public long offset(long period) {
    return ticks + turns * period;
  }
}
