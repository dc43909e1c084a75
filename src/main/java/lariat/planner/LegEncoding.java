package lariat.planner;

import java.util.Optional;
import java.util.function.Consumer;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.tick.TickEncoding;
import org.jspecify.annotations.Nullable;

/** Schedules in Z3, and then routes. See {@code encodings/leg.md}. */
public final class LegEncoding implements Encoding {
  private static final long TINY_MAPS = 60;
  private static final long FEW_TICKS = 10;

  private final int offers;
  private final @Nullable Consumer<Plan> onPlan;

  public LegEncoding() {
    this(1, null);
  }

  private LegEncoding(int offers, @Nullable Consumer<Plan> onPlan) {
    this.offers = offers;
    this.onPlan = onPlan;
  }

  /**
   * An encoding that goes on from its first plan to ones with less travel, and hands each over
   * unchecked.
   *
   * @param offers how widely choices are read; each level from 1 on doubles their options
   */
  public static LegEncoding savingTravel(int offers, Consumer<Plan> onPlan) {
    return new LegEncoding(offers, onPlan);
  }

  @Override
  public String name() {
    return "leg";
  }

  @Override
  public String description() {
    return "Z3 schedules who is where and when, and a router finds the moves";
  }

  @Override
  public String coverage() {
    return "every task and the collision rule, for large teams and maps; it may miss a plan";
  }

  @Override
  public boolean mayMissPlans() {
    return true;
  }

  @Override
  public boolean readsCountsAndStanding() {
    return true;
  }

  /** It counts in ticks as {@code tick} does, which repairs its routes. */
  @Override
  public Optional<String> objection(Instance instance) {
    return new TickEncoding().objection(instance);
  }

  /**
   * Robots that cannot wait pass time by shuttling, and on a tiny map tick finds a tidier plan as
   * quickly.
   */
  @Override
  public boolean suits(Instance instance) {
    return instance.regionCount() > TINY_MAPS
        || instance.robots().stream().anyMatch(robot -> robot.terrain().longestMove() > FEW_TICKS)
        || instance.robots().stream().allMatch(LegEncoding::canWaitAtStart);
  }

  private static boolean canWaitAtStart(Robot robot) {
    return robot.starts().stream().anyMatch(start -> robot.graph().move(start, start) >= 0);
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return new LegEncoder(instance, seed, offers, onPlan);
  }
}
