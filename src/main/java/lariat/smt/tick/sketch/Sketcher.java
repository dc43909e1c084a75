package lariat.smt.tick.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a plan: routes each robot through its timetable in turn, and then re-routes those that
 * collide.
 */
public final class Sketcher {
  /** Room to give way, as a factor on travel times. */
  private static final double LEAST_STRETCH = 1.2;

  private static final double MOST_STRETCH = 64;

  /** Repairs in a row that may bring no gain before the corridors take over. */
  private static final int PATIENCE = 150;

  private static final int GROUP = 4;

  private final Instance instance;
  private final Random random;
  private @Nullable List<Errand> errands;

  public Sketcher(Instance instance, int seed) {
    this.instance = instance;
    random = new Random(seed);
  }

  /** The least depth at which there is a sketch. */
  public long naturalDepth() {
    long depth = timetable(leastStretch()).depth();
    return depth >= Integer.MAX_VALUE ? 0 : depth;
  }

  /** A sketch of this many ticks, with as much room to give way as they allow. */
  public Optional<Sketch> sketch(int depth, Runnable poll) {
    Timetable timetable = timetable(leastStretch());
    for (double stretch = leastStretch() * 1.2;
        stretch < MOST_STRETCH && timetable.depth() < depth;
        stretch *= 1.2) {
      Timetable looser = timetable(stretch);
      if (looser.depth() > depth) {
        break;
      }
      timetable = looser;
    }
    if (timetable.depth() > depth) {
      return Optional.empty();
    }
    // Spare ticks go to the prefix of finite tasks. A patrol's loop has its length fixed, and
    // repeats.
    boolean loops = instance.avoidsCollisions() || !instance.hasFiniteTasks();
    boolean patrols = instance.robots().stream().anyMatch(Predicate.not(timetable::parks));
    int length = patrols ? (int) timetable.depth() : depth;
    int period = (int) (timetable.depth() - timetable.loopStart());
    List<Router> routers = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      routers.add(
          new Router(
              robot,
              timetable.waypoints(robot),
              length,
              loops && timetable.parks(robot) ? length - period : Window.NEVER));
    }
    Routing routing = new Routing(routers, new Traffic(instance, length), poll);
    if (!routing.routeAll()) {
      return Optional.empty();
    }
    BitSet colliding = routing.repair();
    List<int[]> routes =
        routing.routes.stream().map(route -> repeated(route, period, depth)).toList();
    return Optional.of(
        new Sketch(
            routes, loops ? OptionalInt.of(depth - period) : OptionalInt.empty(), colliding));
  }

  /** Whether the deadlines would let a deeper sketch leave more room to give way. */
  public boolean isLooserBeyond(int depth) {
    return timetable(MOST_STRETCH).depth() > depth;
  }

  private double leastStretch() {
    return instance.avoidsCollisions() ? LEAST_STRETCH : 1;
  }

  private Timetable timetable(double stretch) {
    if (errands == null) {
      errands = Errand.of(instance);
    }
    return new Timetable(instance, errands, stretch);
  }

  private static int[] repeated(int[] route, int period, int depth) {
    int[] longer = Arrays.copyOf(route, depth + 1);
    for (int tick = route.length; tick <= depth; tick++) {
      longer[tick] = longer[tick - period];
    }
    return longer;
  }

  private final class Routing {
    private final List<Router> routers;
    private final Traffic traffic;
    private final Runnable poll;
    private final List<int[]> routes;

    Routing(List<Router> routers, Traffic traffic, Runnable poll) {
      this.routers = routers;
      this.traffic = traffic;
      this.poll = poll;
      routes = new ArrayList<>(Collections.nCopies(routers.size(), new int[0]));
    }

    boolean routeAll() {
      List<Robot> order = new ArrayList<>(instance.robots());
      order.sort(Comparator.comparingLong(robot -> routers.get(robot.index()).slack()));
      return order.stream().allMatch(this::route);
    }

    /**
     * Re-routes a colliding robot together with some that cross its way, for as long as that helps.
     * Returns those that still collide.
     */
    BitSet repair() {
      BitSet colliding = new BitSet();
      int best = countCollisions(colliding);
      for (int idle = 0; best > 0 && idle < PATIENCE; idle++) {
        List<Robot> group =
            groupRound(colliding.stream().toArray()[random.nextInt(colliding.cardinality())]);
        List<int[]> before = group.stream().map(robot -> routes.get(robot.index())).toList();
        group.forEach(this::lift);
        for (Robot robot : group) {
          if (!route(robot)) {
            place(robot, routes.get(robot.index()));
          }
        }
        BitSet now = new BitSet();
        int count = countCollisions(now);
        if (count <= best) {
          idle = count < best ? 0 : idle;
          best = count;
          colliding = now;
        } else {
          for (int i = 0; i < group.size(); i++) {
            lift(group.get(i));
            place(group.get(i), before.get(i));
          }
        }
      }
      return colliding;
    }

    /**
     * A robot and others in random order, chosen the likelier the more they share its regions at
     * about the same ticks.
     */
    private List<Robot> groupRound(int centre) {
      int[] route = routes.get(centre);
      double[] score = new double[routes.size()];
      for (int other = 0; other < score.length; other++) {
        int[] theirs = routes.get(other);
        int near = 0;
        for (int tick = 1; tick + 1 < route.length; tick++) {
          near +=
              route[tick] >= 0
                      && (route[tick] == theirs[tick]
                          || route[tick] == theirs[tick - 1]
                          || route[tick] == theirs[tick + 1])
                  ? 1
                  : 0;
        }
        score[other] = other == centre ? 4 : random.nextDouble() * (near > 0 ? 3 : 1);
      }
      List<Robot> ranked = new ArrayList<>(instance.robots());
      ranked.sort(Comparator.comparingDouble(robot -> -score[robot.index()]));
      List<Robot> group =
          new ArrayList<>(
              ranked.subList(0, Math.min(ranked.size(), 2 + random.nextInt(2 * GROUP - 3))));
      Collections.shuffle(group, random);
      return group;
    }

    private int countCollisions(BitSet colliding) {
      int total = 0;
      for (Robot robot : instance.avoidsCollisions() ? instance.robots() : List.<Robot>of()) {
        lift(robot);
        int own = traffic.collisions(robot, routes.get(robot.index()));
        place(robot, routes.get(robot.index()));
        colliding.set(robot.index(), own > 0);
        total += own;
      }
      return total;
    }

    private boolean route(Robot robot) {
      poll.run();
      int[] route = routers.get(robot.index()).route(traffic, random);
      if (route != null) {
        place(robot, route);
      }
      return route != null;
    }

    private void place(Robot robot, int[] route) {
      routes.set(robot.index(), route);
      traffic.add(robot, route, 1);
    }

    private void lift(Robot robot) {
      traffic.add(robot, routes.get(robot.index()), -1);
    }
  }
}
