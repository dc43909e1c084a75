package lariat.check;

import lariat.mitl.Rational;

/**
 * A breach of the collision rule, or of an exclusive list.
 *
 * @param time the position at which it happens
 * @param agent one of the two agents
 * @param region where that agent is then
 * @param otherAgent the other agent
 * @param otherRegion where the other is: the same region, unless the two have just swapped or are
 *     in one list
 * @param isExclusive whether the two regions are in one exclusive list, and that is what is broken
 * @param isHeld whether regions are held as under {@code reserve}. The time is then that at which
 *     the later agent sets out, the regions are those held, and a swap is two opposite moves at
 *     once.
 */
public record Collision(
    Rational time,
    String agent,
    String region,
    String otherAgent,
    String otherRegion,
    boolean isExclusive,
    boolean isHeld) {
  /** A breach by two agents that are in the regions. */
  public Collision(
      Rational time,
      String agent,
      String region,
      String otherAgent,
      String otherRegion,
      boolean isExclusive) {
    this(time, agent, region, otherAgent, otherRegion, isExclusive, false);
  }

  /** A breach of the collision rule. */
  public Collision(
      Rational time, String agent, String region, String otherAgent, String otherRegion) {
    this(time, agent, region, otherAgent, otherRegion, false);
  }

  public boolean isSwap() {
    return !isExclusive && !region.equals(otherRegion);
  }

  /** The collision in words. */
  public String description() {
    if (isExclusive) {
      return agent
          + (isHeld ? " holds " : " is in ")
          + region
          + " and "
          + otherAgent
          + (isHeld ? " holds " : " in ")
          + otherRegion
          + " at "
          + time
          + ", and an exclusive list has "
          + (region.equals(otherRegion) ? "that region" : "both");
    }
    String event =
        isSwap()
            ? (isHeld ? " head for each other between " : " exchange ")
                + otherRegion
                + " and "
                + region
            : (isHeld ? " both hold " : " are both in ") + region;
    return agent + " and " + otherAgent + event + " at " + time;
  }
}
