package lariat.improve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import lariat.instance.Robot;
import lariat.motion.Route;
import lariat.motion.RouteBuilder;
import org.jspecify.annotations.Nullable;

/** The edits that take travel out of one robot's route. */
final class Trimmer {
  /** A shortcut is tried past this many stops that it turns out to need. */
  private static final int MOST_MISSES = 3;

  private final PlanEditor editor;
  private final Robot robot;
  private final Landmarks landmarks;
  private final boolean mayDelay;

  /** With {@code mayDelay}, less travel is worth a later arrival. */
  Trimmer(PlanEditor editor, Robot robot, boolean mayDelay) {
    this.editor = editor;
    this.robot = robot;
    this.mayDelay = mayDelay;
    landmarks = editor.landmarks(robot);
  }

  /** The edits that save most for least work. */
  void dropNeedlessTrips() {
    restSooner();
    for (int point = 0; point < route().last; ) {
      point += dropsRoundTrip(point) ? 0 : 1;
    }
  }

  void shortenWays() {
    for (int point = 0; point < route().last; ) {
      point += landmarks.isStop(route(), point) && takesShortcut(point) ? 0 : 1;
    }
    for (int point = route().loop; point > 0; point--) {
      if (robot.starts().get(route().region(point)) && startsAt(point)) {
        return;
      }
    }
  }

  private Route route() {
    return editor.route(robot);
  }

  private void restSooner() {
    Route route = route();
    // At the end of the loop it saves no travel as that is counted, but all later turns.
    for (int point = 0;
        point <= route.last && (!route.rests() || route.travel(point, route.last) > 0);
        point++) {
      int region = route.region(point);
      long tick = route.tick(point);
      if (route.waitIn(point) > 0
          && (point == 0 || !route.waitsAt(point - 1))
          && editor.supports(robot).reach(point) == route.last
          && editor.staysFree(robot, region, tick)
          && editor.offer(route.part(0, point).add(region, tick + route.waitIn(point)).close(point))
              == PlanEditor.Fate.TAKEN) {
        return;
      }
    }
  }

  /** A round trip gives way to waiting, or is cut out, or becomes the whole loop. */
  private boolean dropsRoundTrip(int from) {
    Route route = route();
    for (int to = editor.supports(robot).reach(from); to > from; to--) {
      if (route.region(to) != route.region(from) || route.travel(from, to) == 0) {
        continue;
      }
      RouteBuilder stay = route.part(from, from);
      Route waiting = route.with(from, to, stay.waiting(0, route.tick(to) - route.tick(from)));
      if ((waiting != null
              && gains(waiting)
              && editor.offerLiterally(waiting) == PlanEditor.Fate.TAKEN)
          || takes(route.with(from, to, stay))
          || (editor.supports(robot).reach(from) == route.last && loopsOn(from, to))) {
        return true;
      }
    }
    return false;
  }

  private boolean loopsOn(int from, int to) {
    Route route = route();
    RouteBuilder points = route.part(0, to);
    long spare = route.period() - (route.tick(to) - route.tick(from));
    // Others may count on the period.
    return takes(points.close(from))
        || (spare > 0 && route.waitIn(to) > 0 && takes(points.waiting(to, spare).close(from)));
  }

  private boolean startsAt(int point) {
    Route route = route();
    RouteBuilder start = new RouteBuilder(robot).add(route.region(point), 0);
    for (RouteBuilder points : List.of(start.waiting(0, route.tick(point)), start)) {
      int loop = points.size() - 1 + route.loop - point;
      points.follow(route, point + 1, route.last, points.endTick() - route.tick(point));
      if (takes(points.close(loop))) {
        return true;
      }
    }
    return false;
  }

  private boolean takesShortcut(int from) {
    Route route = route();
    int misses = 0;
    int reach = editor.supports(robot).reach(from);
    for (int to = from + 1; to <= reach && misses < MOST_MISSES; to++) {
      editor.poll();
      if (landmarks.isStop(route, to)
          && route.travel(from, to) > 0
          && editor.isDetour(route, from, to)) {
        if (takesShortcut(from, to)) {
          return true;
        }
        misses += route.waitsAt(to - 1) ? 0 : 1;
      }
    }
    return false;
  }

  /** The way is first sought as if the robot were alone, since most break a task anyway. */
  private boolean takesShortcut(int from, int to) {
    Route route = route();
    IntPredicate anywhere = region -> true;
    IntPredicate unmarked =
        region ->
            !landmarks.contains(region)
                || landmarks.areAlike(region, route.region(from))
                || landmarks.areAlike(region, route.region(to));
    for (IntPredicate open : List.of(anywhere, unmarked)) {
      RouteBuilder alone = editor.shortcutAlone(route, from, to, open);
      PlanEditor.Fate fate = offer(from, to, alone);
      if (fate == PlanEditor.Fate.COLLIDES) {
        long delay = mayDelay && to == route.loop ? route.tick(to) : 0;
        fate = offer(from, to, editor.shortcut(route, from, to, route.tick(to) + delay, open));
      }
      if (fate == PlanEditor.Fate.TAKEN) {
        return true;
      }
      if (alone == null || keepsTo(alone, unmarked)) {
        return false;
      }
    }
    return false;
  }

  /**
   * The time saved is passed on, or spent at the way's end, just short of that, or at its start. An
   * end that others need comes last.
   */
  private PlanEditor.Fate offer(int from, int to, @Nullable RouteBuilder way) {
    PlanEditor.Fate best = PlanEditor.Fate.BREAKS_TASK;
    if (way == null) {
      return best;
    }
    Route route = route();
    long slack = route.tick(to) - way.endTick();
    int outside = way.size() - 1;
    while (outside > 0 && landmarks.contains(way.region(outside))) {
      outside--;
    }
    List<RouteBuilder> timings = new ArrayList<>();
    int end = way.size() - 1;
    boolean isContested = editor.isContested(robot, way.region(end));
    for (int at :
        new LinkedHashSet<>(isContested ? List.of(outside, 0, end) : List.of(end, outside, 0))) {
      if (slack > 0) {
        timings.add(way.waiting(at, slack));
      }
    }
    timings.add(way);
    for (int i = 0; i < timings.size() && best != PlanEditor.Fate.TAKEN; i++) {
      Route shorter = route.with(from, to, timings.get(i));
      PlanEditor.Fate fate = shorter != null && gains(shorter) ? editor.offer(shorter) : best;
      best = fate == PlanEditor.Fate.BREAKS_TASK ? best : fate;
    }
    return best;
  }

  private static boolean keepsTo(RouteBuilder way, IntPredicate open) {
    for (int point = 0; point < way.size(); point++) {
      if (!open.test(way.region(point))) {
        return false;
      }
    }
    return true;
  }

  private boolean takes(@Nullable Route shorter) {
    return shorter != null && gains(shorter) && editor.offer(shorter) == PlanEditor.Fate.TAKEN;
  }

  private boolean gains(Route other) {
    return other.travel() < route().travel();
  }
}
