package lariat.improve;

import java.util.ArrayList;
import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/** The edits that take waiting out of courses, so that what can be done early is. */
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
    for (int point = 0; point < editor.course(robot).last; point++) {
      Course course = editor.course(robot);
      if (course.waitsAt(point) && !(course.rests() && point == course.loop)) {
        int at = point;
        cutMost(course.waitsFrom(at), waits -> offer(course, without(course, at, waits)));
        putOff(robot, at, course.tick(at));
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
      List<Course> busy = new ArrayList<>();
      for (Robot robot : robots) {
        Course course = editor.course(robot);
        if (tick < course.tick(course.rests() ? course.loop : course.last)) {
          int point = course.pointAt(tick);
          change = Math.min(change, course.tick(point + 1));
          allWait &= course.waitsAt(point);
          step = allWait ? Atlas.lcm(step, course.waitIn(point)) : step;
          busy.add(course);
        }
      }
      editor.poll();
      long saved = allWait && busy.size() > 1 ? cutAll(busy, tick, change, step) : 0;
      tick = change - saved;
    }
  }

  private long cutAll(List<Course> courses, long from, long until, long step) {
    Cut cut =
        steps -> {
          Course[] sooner = new Course[courses.size()];
          for (int i = 0; i < sooner.length; i++) {
            Course course = courses.get(i);
            int point = course.pointAt(from);
            Course shorter = without(course, point, steps * step / course.waitIn(point));
            if (shorter == null || shorter.travel() > course.travel()) {
              return false;
            }
            sooner[i] = shorter;
          }
          return editor.offer(sooner) == PlanEditor.Fate.TAKEN;
        };
    return step * cutMost((until - from) / step, cut);
  }

  private void putOff(Robot robot, int point, long tick) {
    for (int stop = editor.course(robot).loop - 1; stop > point + 1; stop--) {
      Course course = editor.course(robot);
      if (stop >= course.loop || course.tick(point) != tick || !course.waitsAt(point)) {
        return;
      }
      int to = stop;
      if (course.waitIn(to) > 0
          && !course.waitsAt(to - 1)
          && (course.waitsAt(to) || editor.landmarks(robot).isStop(course, to))) {
        cutMost(course.waitsFrom(point), waits -> offer(course, putOff(course, point, to, waits)));
      }
    }
  }

  private static @Nullable Course putOff(Course course, int from, int to, long waits) {
    long saved = waits * course.waitIn(from);
    Trail sooner = course.part(from, from).follow(course, from + 1, to, -saved);
    return course.with(from, to, sooner.waiting(sooner.size() - 1, saved));
  }

  private static @Nullable Course without(Course course, int point, long waits) {
    long left = (course.waitsFrom(point) - waits) * course.waitIn(point);
    return course.with(point, point + 1, course.part(point, point).waiting(0, left));
  }

  /** Bisects for the greatest cut, each from the same courses. Returns its size. */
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
  private boolean offer(Course old, @Nullable Course sooner) {
    return sooner != null
        && sooner.travel() <= old.travel()
        && editor.offer(sooner) == PlanEditor.Fate.TAKEN;
  }
}
