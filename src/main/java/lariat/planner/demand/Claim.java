package lariat.planner.demand;

import lariat.space.Zone;

/**
 * A demand's use of a resource.
 *
 * @param zone where the robot counts as using it
 */
public record Claim(Resource resource, Demand demand, Zone zone) {

  /** Whether it and another claim of its resource cannot be met at once. */
  public boolean conflictsWith(Claim other) {
    return resource.isRobot()
        ? !zone.meets(other.zone)
            || (demand.handling() != null && other.demand.handling() != null)
            || demand.isCrampedBy(other.demand)
            || other.demand.isCrampedBy(demand)
        : !demand.robot().equals(other.demand.robot());
  }

  /** Whether it is made in every turn of the loop. */
  public boolean recurs() {
    return demand.span().recurs();
  }

  /** One copy of it, some turns of the loop later. */
  public Claim inTurn(int turn) {
    return new Claim(resource, demand.inTurn(turn), zone);
  }
}
