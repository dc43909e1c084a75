package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import lariat.InputException;

/**
 * Lets robots run random errands on a site. A robot holds both ends of a move, so the runs are free
 * of collisions forwards and backwards in time, and a patrol is a run and its mirror image.
 */
final class Planter {
  private static final int NOBODY = -1;
  private static final int SLOW_PERCENT = 25;
  private static final int PATIENCE = 6;

  private final Site site;
  private final Random random;
  private final boolean waits;
  private final int[] holders;
  private final List<Driver> drivers = new ArrayList<>();
  private final Map<Integer, long[]> distances = new HashMap<>();

  /** Without waits a robot passes time by shuttling, and keeps hold of the place behind it. */
  Planter(Site site, int robots, boolean waits, Random random) {
    this.site = site;
    this.random = random;
    this.waits = waits;
    holders = new int[site.places().get(site.places().size() - 1) + 1];
    Arrays.fill(holders, NOBODY);
    boolean mixed = random.nextBoolean();
    for (int start : site.draw(site.places().size(), random)) {
      int behind = waits ? start : freeNeighbour(start);
      if (drivers.size() < robots && holders[start] == NOBODY && behind != NOBODY) {
        int slowness = mixed && random.nextInt(100) < SLOW_PERCENT ? 2 : 1;
        holders[start] = drivers.size();
        holders[behind] = drivers.size();
        drivers.add(new Driver(new Walk(drivers.size(), slowness, start), behind));
      }
    }
    if (drivers.size() < robots) {
      throw new InputException("lariat: " + robots + " agents need a larger --size");
    }
  }

  /** Whether no robot holds a place. */
  boolean isFree(int place) {
    return holders[place] == NOBODY;
  }

  /** The runs. So many percent of the robots patrol, which needs waits of one or two units. */
  List<Walk> plant(Routine routine, int patrolPercent) {
    drivers.forEach(driver -> driver.errandsLeft = routine.errands());
    long start = drive(drivers, routine);
    List<Driver> patrols = new ArrayList<>();
    for (Driver driver : drivers) {
      if (random.nextInt(100) < patrolPercent) {
        driver.waitUntil(start);
        driver.errandsLeft = 2;
        driver.patrols = true;
        patrols.add(driver);
      } else if (!waits) {
        driver.move(driver.behind);
      }
      driver.walk.loop = driver.walk.arrivals.size() - (waits ? 1 : 2);
      driver.walk.period = waits ? site.pause() : driver.shuttle();
    }
    long mirror = drive(patrols, routine) + site.pause();
    patrols.forEach(driver -> driver.mirror(mirror, 2 * (mirror - start)));
    return drivers.stream().map(driver -> driver.walk).toList();
  }

  /** Returns the time at which the last errand is done. */
  private long drive(List<Driver> busy, Routine routine) {
    PriorityQueue<Driver> queue =
        new PriorityQueue<>(
            Comparator.<Driver>comparingLong(driver -> driver.walk.last().time())
                .thenComparingInt(driver -> driver.walk.robot));
    queue.addAll(busy);
    while (!queue.isEmpty()) {
      Driver driver = queue.remove();
      if (driver.step(routine)) {
        queue.add(driver);
      }
    }
    return busy.stream().mapToLong(driver -> driver.walk.last().time()).max().orElse(0);
  }

  private int freeNeighbour(int place) {
    return site.network().leaving(place).stream()
        .map(RoadMap.Hop::place)
        .filter(next -> holders[next] == NOBODY && isTwoWay(place, next))
        .findFirst()
        .orElse(NOBODY);
  }

  private boolean isTwoWay(int from, int to) {
    return site.network().duration(to, from) != RoadMap.UNREACHABLE;
  }

  private final class Driver {
    private final Walk walk;
    private int behind;
    private int goal = NOBODY;
    private int errandsLeft;
    private int patience;
    private int retries;
    private boolean patrols;

    Driver(Walk walk, int behind) {
      this.walk = walk;
      this.behind = behind;
    }

    /** Acts on an arrival; returns whether there is more to do. */
    boolean step(Routine routine) {
      int here = walk.last().place();
      if (waits && behind != here) {
        holders[behind] = NOBODY;
        behind = here;
      }
      if (goal == NOBODY) {
        goal = routine.goal(walk, errandsLeft);
        patience = PATIENCE;
      }
      if (here != goal && patience == 0 && retries < routine.retries()) {
        retries++;
        goal = NOBODY;
        return true;
      }
      if (here == goal || patience == 0) {
        long arrived = walk.last().time();
        waitUntil(waits ? arrived + routine.waits(walk, goal) * site.pause() : arrived);
        (patrols ? walk.rounds : walk.errands)
            .add(new Walk.Halt(here, arrived, walk.last().time()));
        goal = NOBODY;
        retries = 0;
        return --errandsLeft > 0;
      }
      move(nextPlace(here, routine));
      return true;
    }

    /** The free neighbour nearest to the goal. A robot that gets no nearer loses patience. */
    private int nextPlace(int here, Routine routine) {
      long[] toGoal = distances.computeIfAbsent(goal, site.network()::timesTo);
      int best = behind;
      long least = RoadMap.UNREACHABLE;
      for (RoadMap.Hop step : site.network().leaving(here)) {
        int next = step.place();
        boolean free = mayEnter(routine.room(next));
        boolean reversible = (waits && !patrols) || isTwoWay(here, next);
        if (free && reversible && step.duration() + toGoal[next] < least) {
          best = next;
          least = step.duration() + toGoal[next];
        }
      }
      if (toGoal[best] >= toGoal[here]) {
        patience--;
        return waits && random.nextBoolean() ? here : best;
      }
      return best;
    }

    private boolean mayEnter(Set<Integer> room) {
      return room.stream().allMatch(place -> isFree(place) || holders[place] == walk.robot);
    }

    void move(int next) {
      Walk.Footstep last = walk.last();
      long duration = next == last.place() ? site.pause() : duration(last.place(), next);
      walk.arrivals.add(new Walk.Footstep(next, last.time() + duration));
      holders[behind] = NOBODY;
      behind = last.place();
      holders[behind] = walk.robot;
      holders[next] = walk.robot;
    }

    void waitUntil(long time) {
      while (walk.last().time() < time) {
        move(walk.last().place());
      }
    }

    long shuttle() {
      return duration(behind, walk.last().place()) + duration(walk.last().place(), behind);
    }

    /** Waits, runs the loop backwards from a time on, and waits until a period is nearly full. */
    void mirror(long time, long period) {
      List<Walk.Footstep> forwards =
          List.copyOf(walk.arrivals.subList(walk.loop, walk.arrivals.size()));
      waitUntil(2 * time - walk.last().time());
      for (int i = forwards.size() - 2; i >= 0; i--) {
        walk.arrivals.add(
            new Walk.Footstep(forwards.get(i).place(), 2 * time - forwards.get(i).time()));
      }
      walk.period = period;
      waitUntil(walk.firstTurnEnd());
      walk.arrivals.remove(walk.arrivals.size() - 1);
    }

    private long duration(int from, int to) {
      return site.network().duration(from, to) * walk.slowness;
    }
  }
}
