package lariat.improve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import lariat.instance.Robot;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/** The edits that take travel out of one robot's course. */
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

  void trim() {
    restSooner();
    for (int point = 0; point < course().last; ) {
      point += dropsRoundTrip(point) ? 0 : 1;
    }
    for (int point = 0; point < course().last; ) {
      point += landmarks.isStop(course(), point) && takesShortcut(point) ? 0 : 1;
    }
    for (int point = course().loop; point > 0; point--) {
      if (robot.starts().get(course().region(point)) && startsAt(point)) {
        return;
      }
    }
  }

  private Course course() {
    return editor.course(robot);
  }

  private void restSooner() {
    Course course = course();
    // At the end of the loop it saves no travel as that is counted, but all later turns.
    for (int point = 0;
        point <= course.last && (!course.rests() || course.travel(point, course.last) > 0);
        point++) {
      int region = course.region(point);
      long tick = course.tick(point);
      if (course.waitIn(point) > 0
          && (point == 0 || !course.waitsAt(point - 1))
          && editor.ledger.nextTaken(robot, region, tick) == Window.NEVER
          && editor.offer(
                  course.part(0, point).add(region, tick + course.waitIn(point)).close(point))
              == PlanEditor.Fate.TAKEN) {
        return;
      }
    }
  }

  /** A round trip gives way to waiting, or is cut out, or becomes the whole loop. */
  private boolean dropsRoundTrip(int from) {
    Course course = course();
    for (int to = course.last; to > from; to--) {
      if (course.region(to) != course.region(from) || course.travel(from, to) == 0) {
        continue;
      }
      Trail stay = course.part(from, from);
      Course waiting = course.with(from, to, stay.waiting(0, course.tick(to) - course.tick(from)));
      if ((waiting != null
              && gains(waiting)
              && editor.offerLiterally(waiting) == PlanEditor.Fate.TAKEN)
          || takes(course.with(from, to, stay))
          || loopsOn(from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean loopsOn(int from, int to) {
    Course course = course();
    Trail trail = course.part(0, to);
    long spare = course.period() - (course.tick(to) - course.tick(from));
    // Others may count on the period.
    return takes(trail.close(from))
        || (spare > 0 && course.waitIn(to) > 0 && takes(trail.waiting(to, spare).close(from)));
  }

  private boolean startsAt(int point) {
    Course course = course();
    Trail start = new Trail(robot).add(course.region(point), 0);
    for (Trail trail : List.of(start.waiting(0, course.tick(point)), start)) {
      int loop = trail.size() - 1 + course.loop - point;
      trail.follow(course, point + 1, course.last, trail.endTick() - course.tick(point));
      if (takes(trail.close(loop))) {
        return true;
      }
    }
    return false;
  }

  private boolean takesShortcut(int from) {
    Course course = course();
    int misses = 0;
    for (int to = from + 1; to <= course.last && misses < MOST_MISSES; to++) {
      editor.poll();
      if (landmarks.isStop(course, to)
          && course.travel(from, to) > 0
          && ShortestWay.distancesTo(course, to)[course.region(from)] < course.travel(from, to)) {
        if (takesShortcut(from, to)) {
          return true;
        }
        misses += course.waitsAt(to - 1) ? 0 : 1;
      }
    }
    return false;
  }

  /** The way is first sought as if the robot were alone, since most break a task anyway. */
  private boolean takesShortcut(int from, int to) {
    Course course = course();
    IntPredicate anywhere = region -> true;
    IntPredicate unmarked =
        region ->
            !landmarks.contains(region)
                || landmarks.areAlike(region, course.region(from))
                || landmarks.areAlike(region, course.region(to));
    for (IntPredicate open : List.of(anywhere, unmarked)) {
      Trail alone = new ShortestWay(course, from, to, new Ledger(editor.instance), open, 0).find();
      PlanEditor.Fate fate = offer(from, to, alone);
      if (fate == PlanEditor.Fate.COLLIDES) {
        long delay = mayDelay && to == course.loop ? course.tick(to) : 0;
        fate =
            offer(from, to, new ShortestWay(course, from, to, editor.ledger, open, delay).find());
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
   * The time saved is passed on, or spent at the way's end, just short of that, or at its start.
   */
  private PlanEditor.Fate offer(int from, int to, @Nullable Trail way) {
    PlanEditor.Fate best = PlanEditor.Fate.BREAKS_TASK;
    if (way == null) {
      return best;
    }
    Course course = course();
    long slack = course.tick(to) - way.endTick();
    int outside = way.size() - 1;
    while (outside > 0 && landmarks.contains(way.region(outside))) {
      outside--;
    }
    List<Trail> timings = new ArrayList<>();
    for (int at : new LinkedHashSet<>(List.of(way.size() - 1, outside, 0))) {
      if (slack > 0) {
        timings.add(way.waiting(at, slack));
      }
    }
    timings.add(way);
    for (int i = 0; i < timings.size() && best != PlanEditor.Fate.TAKEN; i++) {
      Course shorter = course.with(from, to, timings.get(i));
      PlanEditor.Fate fate = shorter != null && gains(shorter) ? editor.offer(shorter) : best;
      best = fate == PlanEditor.Fate.BREAKS_TASK ? best : fate;
    }
    return best;
  }

  private static boolean keepsTo(Trail way, IntPredicate open) {
    for (int point = 0; point < way.size(); point++) {
      if (!open.test(way.region(point))) {
        return false;
      }
    }
    return true;
  }

  private boolean takes(@Nullable Course shorter) {
    return shorter != null && gains(shorter) && editor.offer(shorter) == PlanEditor.Fate.TAKEN;
  }

  private boolean gains(Course other) {
    return other.travel() < course().travel();
  }
}
