package lariat.check;

import lariat.mitl.Rational;

/**
 * A breach of the collision rule.
 *
 * @param time the position at which it happens
 * @param agent one of the two agents
 * @param region where that agent is then
 * @param otherAgent the other agent
 * @param otherRegion where the other is: the same region, unless the two have just swapped
 */
public record Collision(
    Rational time, String agent, String region, String otherAgent, String otherRegion) {
  public boolean isSwap() {
    return !region.equals(otherRegion);
  }

  /** The collision in words. */
  public String description() {
    String event =
        isSwap() ? " exchange " + otherRegion + " and " + region : " are both in " + region;
    return agent + " and " + otherAgent + event + " at " + time;
  }
}
