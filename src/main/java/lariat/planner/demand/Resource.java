package lariat.planner.demand;

import org.jspecify.annotations.Nullable;

/** What demands compete for: a robot, a place, or one seat of an exclusion. */
public final class Resource {
  private final boolean robot;
  private final @Nullable Exclusion rule;

  Resource(boolean robot, @Nullable Exclusion rule) {
    this.robot = robot;
    this.rule = rule;
  }

  public boolean isRobot() {
    return robot;
  }

  /** The exclusion whose seat it is, if it is one. */
  public @Nullable Exclusion rule() {
    return rule;
  }
}
