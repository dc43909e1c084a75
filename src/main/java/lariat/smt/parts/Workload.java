package lariat.smt.parts;

import java.util.BitSet;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.smt.GiveUpException;

/** What the orders of an instance would cost an unrolling. */
public final class Workload {
  /** With more orders, to try their sequences step by step is hopeless. */
  private static final int FEW_ORDERS = 12;

  /** Pairs of one robot's stops, times steps. More need hundreds of megabytes. */
  private static final long MOST_SIZE = 500_000;

  /** With more pairs, no depth is worth even the shortest paths. */
  private static final long MOST_PAIRS = 10_000;

  private Workload() {}

  /** Whether the orders are few enough to try an unrolling from the start. */
  public static boolean isLight(Instance instance) {
    return instance.requests().size() <= FEW_ORDERS && pairs(instance) <= MOST_PAIRS;
  }

  /**
   * Throws {@link GiveUpException} if there are orders, and a depth would be too large with them.
   *
   * @param mostRegions the most regions, over all robots and steps, that the encoding can afford
   */
  public static void requireRoom(Instance instance, int depth, long mostRegions) {
    long pairs = pairs(instance);
    boolean isLarge =
        pairs > MOST_PAIRS
            || pairs * depth > MOST_SIZE
            || instance.regionCount() * depth > mostRegions;
    if (pairs > 0 && isLarge) {
      throw new GiveUpException("the problem is too large to unroll with its orders");
    }
  }

  /**
   * About when the orders can be over: not before the longest is, nor before equal shares of all.
   */
  public static long ticks(Instance instance) {
    long longest = 0;
    long total = 0;
    for (Request request :
        pairs(instance) > MOST_PAIRS ? List.<Request>of() : instance.requests()) {
      long soonest = Window.NEVER;
      long least = Window.NEVER;
      for (Robot robot : request.robots()) {
        Request.Call first = request.calls().get(0);
        long work = work(request, robot);
        least = Math.min(least, work);
        soonest =
            Math.min(
                soonest,
                Math.max(first.window().lower(), robot.earliestIn(first.regions(robot))) + work);
      }
      // An order that nobody can serve fails at any depth.
      if (soonest < Window.NEVER) {
        Request.Call last = request.calls().get(request.calls().size() - 1);
        longest = Math.max(longest, Math.max(soonest, last.window().lower() + takes(last)));
        total = Math.min(Window.NEVER, total + least);
      }
    }
    return Math.max(longest, total / instance.robots().size());
  }

  /** The ticks from the start of a request's first call to the end of its last. */
  private static long work(Request request, Robot robot) {
    Request.Call first = request.calls().get(0);
    if (request.calls().size() == 1) {
      return takes(first);
    }
    Request.Call second = request.calls().get(1);
    return takes(first) + trip(robot, first.regions(robot), second.regions(robot)) + takes(second);
  }

  /** No run gets from some regions to others in fewer ticks. */
  static long trip(Robot robot, BitSet from, BitSet to) {
    long[] distances = robot.terrain().distancesTo(to);
    return from.stream().mapToLong(region -> distances[region]).min().orElseThrow();
  }

  private static long takes(Request.Call call) {
    return new Window(call.takes(), null).lower();
  }

  private static long pairs(Instance instance) {
    long[] calls = new long[instance.robots().size()];
    for (Request request : instance.requests()) {
      for (Robot robot : request.robots()) {
        calls[robot.index()] += request.calls().size();
      }
    }
    long pairs = 0;
    for (long own : calls) {
      pairs += own * own;
    }
    return pairs;
  }
}
