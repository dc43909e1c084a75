package lariat.planner.demand;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.space.Atlas;
import lariat.space.Zone;

/**
 * Reads each order as a task: one instant for each stop, and a choice of robots, each of which
 * would stand at the stops then.
 */
final class RequestReader {
  /** Loads are counted in whole units, and the heaviest has at most so many. */
  private static final Rational MOST_UNITS = Rational.of(1L << 40);

  private final Instance instance;
  private final Atlas atlas;
  private final Allowances allowances;
  private final Instants instants;
  private final Resources resources;
  private final Offers offers;
  private final Rational unit;
  private final Map<Graph, Robot> freestOnGraph = new HashMap<>();
  private final Map<String, Zone[]> roughZones = new HashMap<>();
  private final List<Moment> starts = new ArrayList<>();

  RequestReader(Instance instance, Atlas atlas, Allowances allowances, DemandReader reader) {
    this.instance = instance;
    this.atlas = atlas;
    this.allowances = allowances;
    instants = reader.instants;
    resources = reader.resources;
    offers = reader.offers;
    for (Robot robot : instance.robots()) {
      freestOnGraph.merge(
          robot.graph(),
          robot,
          (one, other) -> atlas.anywhere(other).size() > atlas.anywhere(one).size() ? other : one);
    }
    Rational common = Rational.ZERO;
    Rational heaviest = Rational.ZERO;
    for (Request request : instance.requests()) {
      common = common.gcd(request.order().load());
      heaviest = Collections.max(List.of(heaviest, request.order().load()));
    }
    unit =
        heaviest.signum() == 0
            ? Rational.ONE
            : Collections.max(List.of(common, heaviest.dividedBy(MOST_UNITS)));
  }

  long capacity(Robot robot) {
    return robot
        .capacity()
        .dividedBy(unit)
        .floor()
        .min(BigInteger.valueOf(Window.NEVER))
        .longValue();
  }

  /** The tasks, with orders that {@code after} links next to one another. */
  List<Task> read(Runnable poll) {
    CallWindows windows = new CallWindows(instance.requests());
    Map<Request, Branch> roots = new HashMap<>();
    for (Request request : instance.requests()) {
      Branch root = roots.computeIfAbsent(request, key -> new Branch(null));
      for (Request.Call call : request.calls()) {
        long closes = windows.closes(call);
        Moment last = closes < Window.NEVER ? Moment.ZERO.plus(closes) : Moment.FOREVER;
        starts.add(instants.between(Moment.ZERO.plus(windows.opens(call)), last, root));
      }
    }
    List<Task> tasks = new ArrayList<>();
    for (Request request : linkedTogether(windows)) {
      poll.run();
      Branch root = requireNonNull(roots.get(request));
      request.calls().forEach(call -> call.lags().forEach(lag -> keep(lag, call, root)));
      chooseRobot(request, root);
      tasks.add(new Task(request, root));
    }
    return tasks;
  }

  private Set<Request> linkedTogether(CallWindows windows) {
    Set<Request> sorted = new LinkedHashSet<>();
    Deque<Request> linked = new ArrayDeque<>();
    for (Request first : instance.requests()) {
      for (Request next = first; next != null; next = linked.poll()) {
        for (Request.Call call : sorted.add(next) ? next.calls() : List.<Request.Call>of()) {
          call.lags().forEach(lag -> linked.add(lag.earlier().request()));
          windows.followers(call).forEach(follower -> linked.add(follower.request()));
        }
      }
    }
    return sorted;
  }

  private void keep(Request.Lag lag, Request.Call call, Branch root) {
    Moment earlier = start(lag.earlier());
    // Even a lag that the windows imply is written, since the router may not let it slide.
    root.precedences().add(new Precedence(earlier.plus(lag.ticks().lower()), start(call)));
    if (!lag.ticks().isEndless()) {
      instants.order(start(call), earlier.plus(lag.ticks().upper()), root);
    }
  }

  private void chooseRobot(Request request, Branch root) {
    Request.Call first = request.calls().get(0);
    Allowance allowance = allowances.of(request, Allowance.Respect.OFFERS);
    Offers.Shortlist<Robot> robots =
        offers.ofRobots(
            request.robots(),
            robot -> atlas.starts(robot).distanceTo(roughZone(first, robot)),
            instants.latest(start(first)),
            allowance.level());
    Branch.Choice choice = root.choice(robots.reserves().isEmpty() ? null : allowance);
    long load = request.order().load().dividedBy(unit).ceiling().longValueExact();
    List<Handling> stops = new ArrayList<>();
    for (int i = 0; i < request.calls().size(); i++) {
      Moment other = start(request.calls().get(request.calls().size() - 1 - i));
      stops.add(new Handling(request.calls().get(i), load, start(request.calls().get(i)), other));
    }
    Candidates candidates = new Candidates(request.robots(), stops, this, choice);
    choice.setCandidates(candidates);
    robots.options().forEach(candidates::offer);
  }

  /** An option that Z3 does not see unless insertion takes it. */
  Branch reserve(List<Handling> stops, Robot robot, Branch.Choice choice) {
    Branch option = serve(stops, robot, choice.reserve());
    resources.claimAll(option);
    return option;
  }

  Branch serve(List<Handling> stops, Robot robot, Branch option) {
    for (Handling stop : stops) {
      Zone zone = atlas.anywhere(robot).sibling(stop.call().regions(robot));
      if (!zone.isSmall() || zone.parts().size() == 1) {
        stand(stop, robot, zone, option);
      } else {
        Branch.Choice choice = option.choice(null);
        zone.parts().forEach(part -> stand(stop, robot, part, choice.option()));
      }
    }
    return option;
  }

  private void stand(Handling stop, Robot robot, Zone zone, Branch branch) {
    Moment start = stop.start();
    long takes = stop.call().takes().longValueExact();
    // Nothing else can begin before the end of the wait in which the stop ends.
    long wait = zone.size() == 1 ? Math.max(1, Atlas.waitAt(robot, zone.first())) : 1;
    Span span = new Span(start, start.plus(takes + Math.floorMod(-takes, wait)), false);
    branch.demands().add(new Demand(robot, zone, true, span, branch, stop));
    if (!zone.waitsOneTick()) {
      branch.positions().add(new PositionDemand(robot, span.with(start, start), null, branch));
    }
  }

  /**
   * A keep-out gives a robot a terrain of its own, on which every distance would be sought anew.
   */
  Zone roughZone(Request.Call call, Robot robot) {
    Zone[] known =
        roughZones.computeIfAbsent(call.stop().at(), key -> new Zone[instance.robots().size()]);
    if (known[robot.index()] == null) {
      BitSet regions = call.regions(robot);
      Robot freest = requireNonNull(freestOnGraph.get(robot.graph()));
      Zone shared = atlas.anywhere(freest).sibling(regions);
      known[robot.index()] =
          shared.size() == regions.cardinality() ? shared : atlas.anywhere(robot).sibling(regions);
    }
    return known[robot.index()];
  }

  private Moment start(Request.Call call) {
    return starts.get(call.index());
  }
}
