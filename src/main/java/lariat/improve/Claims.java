package lariat.improve;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Service;
import lariat.motion.Route;
import lariat.motion.Services;
import org.jspecify.annotations.Nullable;

/**
 * When the stops of the orders start, on routes that change. Each robot keeps its stops and their
 * order, and so its loads, and makes each as early as its route and the others' stops allow.
 */
final class Claims {
  /** A {@code within} may put a stop off to a later visit, but not for ever. */
  private static final int MOST_PASSES = 8;

  private final Instance instance;
  private final List<List<Claim>> byRobot = new ArrayList<>();
  private final List<Claim> all = new ArrayList<>();
  private long[] ticks;

  /** A call, and for each that a lag ties to it, the least and most ticks from that one's start. */
  private record Claim(Request.Call call, Robot robot, BitSet regions, List<Tie> ties) {
    long takes() {
      return call.takes().longValueExact();
    }
  }

  private record Tie(int other, long least, long most) {}

  /** The plan must serve every order. */
  Claims(Instance instance, Plan plan) {
    this.instance = instance;
    Map<String, Robot> robots = new HashMap<>();
    for (Robot robot : instance.robots()) {
      robots.put(robot.name(), robot);
      byRobot.add(new ArrayList<>(0));
    }
    LongArrayList starts = new LongArrayList();
    for (Request request : instance.requests()) {
      Service service = requireNonNull(plan.services().get(request.order().name()));
      Robot robot = requireNonNull(robots.get(service.agent()));
      for (Request.Call call : request.calls()) {
        all.add(new Claim(call, robot, call.regions(robot), new ArrayList<>()));
        Rational start = service.starts().get(call.isTo() ? 1 : 0);
        starts.add(start.dividedBy(instance.tick()).floor().longValueExact());
      }
    }
    ticks = starts.toArray();
    for (Claim claim : all) {
      byRobot.get(claim.robot.index()).add(claim);
      for (Request.Lag lag : claim.call.lags()) {
        Window window = lag.ticks();
        claim.ties.add(new Tie(lag.earlier().index(), window.lower(), window.upper()));
        all.get(lag.earlier().index())
            .ties
            .add(new Tie(claim.call.index(), -window.upper(), -window.lower()));
      }
    }
    // Of stops at one tick, those whose other stop is earlier are drops, and come first.
    byRobot.forEach(
        own ->
            own.sort(
                Comparator.comparingLong((Claim claim) -> ticks[claim.call.index()])
                    .thenComparingLong(Claim::takes)
                    .thenComparingLong(this::otherStop)));
  }

  /** The regions in which a robot may make its stops. */
  BitSet regions(Robot robot) {
    BitSet regions = new BitSet();
    byRobot.get(robot.index()).forEach(claim -> regions.or(claim.regions));
    return regions;
  }

  boolean hasStops(Robot robot) {
    return !byRobot.get(robot.index()).isEmpty();
  }

  /** Adds the ticks at which a robot's stops start and end. */
  void addSupports(Robot robot, LongArrayList supports) {
    for (Claim claim : byRobot.get(robot.index())) {
      supports.add(ticks[claim.call.index()], ticks[claim.call.index()] + claim.takes());
    }
  }

  /** The start of each call if some robots took these routes; null if an order would fail. */
  long @Nullable [] startsOn(Route[] routes) {
    long[] starts = ticks.clone();
    for (Route route : routes) {
      byRobot.get(route.robot.index()).forEach(claim -> starts[claim.call.index()] = -1);
    }
    for (int pass = 0; pass < MOST_PASSES * routes.length; pass++) {
      boolean keepsTies = true;
      for (Route route : routes) {
        if (!putOff(route, starts)) {
          return null;
        }
      }
      for (Route route : routes) {
        for (Claim claim : byRobot.get(route.robot.index())) {
          for (Tie tie : claim.ties) {
            long lag = starts[claim.call.index()] - starts[tie.other];
            keepsTies &= tie.least <= lag && lag <= tie.most;
          }
        }
      }
      if (keepsTies) {
        return starts;
      }
    }
    return null;
  }

  /** Takes starts that {@link #startsOn} gave. */
  void take(long[] starts) {
    ticks = starts;
  }

  long[] starts() {
    return ticks;
  }

  Map<String, Service> services(long[] starts) {
    return Services.of(instance, call -> all.get(call.index()).robot, call -> starts[call.index()]);
  }

  /** Raises each start of a robot to the first that its route and all earlier bounds allow. */
  private boolean putOff(Route route, long[] starts) {
    long free = 0;
    for (Claim claim : byRobot.get(route.robot.index())) {
      long soonest = Math.max(free, claim.call.window().lower());
      for (Tie tie : claim.ties) {
        soonest = Math.max(soonest, starts[tie.other] + tie.least);
      }
      long start = route.firstStand(claim.regions, soonest, claim.takes());
      if (start == Window.NEVER || start > claim.call.window().upper()) {
        return false;
      }
      starts[claim.call.index()] = start;
      free = start + claim.takes();
    }
    return true;
  }

  private long otherStop(Claim claim) {
    List<Request.Call> calls = claim.call.request().calls();
    return ticks[calls.get(claim.call.isTo() ? 0 : calls.size() - 1).index()];
  }
}
