package lariat.improve;

import java.util.ArrayList;
import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Route;
import lariat.motion.RouteBuilder;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/** The edits that drop or move waits, so that work is done early and nobody waits in the way. */
final class Hastener {
  private final PlanEditor editor;

  /** An edit that leaves out so many waits; false if it is not taken. */
  private interface Cut {
    boolean saves(long waits);
  }

  Hastener(PlanEditor editor) {
    this.editor = editor;
  }

  /** Drops each of a robot's waits, or else puts it off to the last stop at which it will do. */
  void hasten(Robot robot) {
    for (int point = 0; point < editor.route(robot).last; point++) {
      Route route = editor.route(robot);
      if (route.waitsAt(point) && !(route.rests() && point == route.loop)) {
        int at = point;
        cutMost(route.waitsFrom(at), waits -> offer(route, without(route, at, waits)));
        putOff(robot, at, route.tick(at));
      }
    }
  }

  /** Moves a robot's needless waits out of the places that others need, along its own way. */
  void waitElsewhere(Robot robot) {
    for (int point = 0; point < editor.route(robot).last; point++) {
      Route route = editor.route(robot);
      if (route.waitsAt(point)
          && !(route.rests() && point == route.loop)
          && route.tick(point + 1) - route.tick(point) > robot.terrain().shortestMove()
          && editor.isContested(robot, route.region(point))) {
        long departure = route.tick(point + 1);
        moveWaits(robot, departure, -1);
        moveWaits(robot, departure, 1);
      }
    }
  }

  /** Takes the waits that end at a tick backwards or forwards, to ever further points. */
  private void moveWaits(Robot robot, long departure, int direction) {
    for (int distance = 1; ; distance += 1 + distance / 2) {
      Route route = editor.route(robot);
      int point = route.pointAt(departure - 1);
      if (!route.waitsAt(point) || route.tick(point + 1) != departure) {
        return;
      }
      Supports supports = editor.supports(robot);
      long spare = direction < 0 ? supports.waitsBefore(point) : supports.waitsAfter(point);
      // Waits stay within the prefix or within the loop.
      int end =
          direction < 0
              ? Math.max(supports.wayTo(point), point >= route.loop ? route.loop : 0)
              : Math.min(supports.reach(point + 1), point < route.loop ? route.loop : route.last);
      int to =
          direction < 0 ? Math.max(end, point - distance) : Math.min(end, point + 1 + distance);
      if (spare == 0 || to == point || to == point + 1) {
        return;
      }
      if (route.waitIn(to) > 0 && !editor.isContested(robot, route.region(to))) {
        cutMost(spare, waits -> offer(route, moved(route, point, to, waits)));
      }
      if (to == end) {
        return;
      }
    }
  }

  /** Drops the time in which all robots wait, which none of them could drop alone. */
  void hastenAll() {
    List<Robot> robots = editor.instance.robots();
    for (long tick = 0; tick < Window.NEVER && robots.size() > 1; ) {
      long step = 1;
      long change = Window.NEVER;
      boolean allWait = true;
      List<Route> busy = new ArrayList<>();
      for (Robot robot : robots) {
        Route route = editor.route(robot);
        if (tick < route.tick(route.rests() ? route.loop : route.last)) {
          int point = route.pointAt(tick);
          change = Math.min(change, route.tick(point + 1));
          allWait &= route.waitsAt(point);
          step = allWait ? Atlas.lcm(step, route.waitIn(point)) : step;
          busy.add(route);
        }
      }
      editor.poll();
      long saved = allWait && busy.size() > 1 ? cutAll(busy, tick, change, step) : 0;
      tick = change - saved;
    }
  }

  private long cutAll(List<Route> routes, long from, long until, long step) {
    Cut cut =
        steps -> {
          Route[] sooner = new Route[routes.size()];
          for (int i = 0; i < sooner.length; i++) {
            Route route = routes.get(i);
            int point = route.pointAt(from);
            Route shorter = without(route, point, steps * step / route.waitIn(point));
            if (shorter == null || shorter.travel() > route.travel()) {
              return false;
            }
            sooner[i] = shorter;
          }
          return editor.offer(sooner) == PlanEditor.Fate.TAKEN;
        };
    return step * cutMost((until - from) / step, cut);
  }

  private void putOff(Robot robot, int point, long tick) {
    int reach = editor.supports(robot).reach(point);
    for (int stop = Math.min(reach, editor.route(robot).loop - 1); stop > point + 1; stop--) {
      Route route = editor.route(robot);
      if (stop >= route.loop || route.tick(point) != tick || !route.waitsAt(point)) {
        return;
      }
      int to = stop;
      if (route.waitIn(to) > 0
          && !route.waitsAt(to - 1)
          && !editor.isContested(robot, route.region(to))
          && (route.waitsAt(to) || editor.landmarks(robot).isStop(route, to))) {
        cutMost(route.waitsFrom(point), waits -> offer(route, moved(route, point, to, waits)));
      }
    }
  }

  /** A route on which some of the waits from one point are made at another instead. */
  private static @Nullable Route moved(Route route, int from, int to, long waits) {
    long ticks = waits * route.waitIn(from);
    if (to < from) {
      RouteBuilder later = route.part(to, to).waiting(0, ticks);
      long delay = later.endTick() - route.tick(to);
      later.follow(route, to + 1, from, delay);
      return route.with(
          to, from + 1, later.waiting(later.size() - 1, route.tick(from + 1) - later.endTick()));
    }
    RouteBuilder sooner = route.part(from, from).follow(route, from + 1, to, -ticks);
    return route.with(from, to, sooner.waiting(sooner.size() - 1, ticks));
  }

  private static @Nullable Route without(Route route, int point, long waits) {
    long left = (route.waitsFrom(point) - waits) * route.waitIn(point);
    return route.with(point, point + 1, route.part(point, point).waiting(0, left));
  }

  /** Bisects for the greatest cut, each from the same routes. Returns its size. */
  private static long cutMost(long most, Cut cut) {
    if (most == 0 || cut.saves(most)) {
      return most;
    }
    long taken = 0;
    long refused = most;
    for (long size = 1; size < refused && size > taken; size = (taken + refused) / 2) {
      if (cut.saves(size)) {
        taken = size;
      } else {
        refused = size;
      }
    }
    return taken;
  }

  /** A loop that no longer ends as the prefix does may lengthen the lasso. */
  private boolean offer(Route old, @Nullable Route sooner) {
    return sooner != null
        && sooner.travel() <= old.travel()
        && editor.offer(sooner) == PlanEditor.Fate.TAKEN;
  }
}
