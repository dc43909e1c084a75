package lariat.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import lariat.instance.Node;
import lariat.instance.Window;
import lariat.space.Atlas;

/**
 * One top-level conjunct of a task, and a quick way to tell whether courses meet it. It skips the
 * ticks in which nothing changes, so it weeds out thousands of edits in the time that the checker
 * takes for one. It only advises: the checker has the last word.
 */
final class Conjunct {
  /** An evaluation that takes more steps than this counts as a failure. */
  private static final int MOST_STEPS = 100_000;

  /** The turns of the named robots' loops that are read for the sake of the others'. */
  private static final int MOST_TURNS = 100;

  /** Its whereabouts. */
  final List<Node> atoms = new ArrayList<>();

  private final Node root;
  private final Course[] courses;
  private final int owner;
  private final BitSet named = new BitSet();
  private final Predicate<Node> isGoal;
  private boolean dependsOnPositions;

  private boolean strict;
  private long loopsFrom;
  private long period;
  private int steps;

  /** The last value found is that of all positions from its own until just before this tick. */
  private long steadyUntil;

  /**
   * Makes a conjunct that looks at whatever courses the array holds when it is asked.
   *
   * @param owner the index of the robot on whose run it is read, or -1 for the collective run
   * @param isGoal whether a whereabouts names a place to go to, and not one to avoid
   */
  Conjunct(Node root, Course[] courses, int owner, Predicate<Node> isGoal) {
    this.root = root;
    this.courses = courses;
    this.owner = owner;
    this.isGoal = isGoal;
    for (Node node : root.subnodes()) {
      dependsOnPositions |= !node.equals(root) && node.window().lower() > 0;
      if (node.isWhereabouts()) {
        atoms.add(node);
        named.set(node.robot());
      }
    }
  }

  /**
   * Whether it holds.
   *
   * @param strictly whether to read it as people tend to: at every tick, and with a robot gone from
   *     a goal as soon as it sets out
   */
  boolean holds(boolean strictly) {
    strict = strictly;
    steps = 0;
    loopsFrom = 0;
    period = 1;
    for (int robot = named.nextSetBit(0); robot >= 0; robot = named.nextSetBit(robot + 1)) {
      Course course = courses[robot];
      loopsFrom = Math.max(loopsFrom, course.tick(course.loop));
      period = Atlas.lcm(period, course.period());
    }
    if (owner < 0 && !strict && dependsOnPositions) {
      includeBystanders();
    }
    return holds(root, 0) && steps <= MOST_STEPS;
  }

  /**
   * Every robot adds positions to the collective run, which so repeats later than the named ones
   * do.
   */
  private void includeBystanders() {
    long own = period;
    for (Course course : courses) {
      long common = Atlas.lcm(period, course.period());
      period = common / own <= MOST_TURNS ? common : period;
      loopsFrom = Math.max(loopsFrom, course.tick(course.loop));
    }
  }

  private boolean holds(Node node, long tick) {
    steadyUntil = Window.NEVER;
    return ++steps <= MOST_STEPS
        && switch (node.kind()) {
          case TRUE -> true;
          case FALSE -> false;
          case IN, STANDS_IN, IN_OR_TRAVELS -> isThere(node, tick);
          case AND, OR, AT_LEAST -> enoughHold(node, tick);
          case UNTIL, RELEASE -> hasWitness(node, tick) == node.isUntil();
        };
  }

  private boolean isThere(Node atom, long tick) {
    Course course = courses[atom.robot()];
    long folded = course.folded(tick);
    int now = course.pointAt(folded);
    boolean value =
        folded == course.tick(now)
            ? atom.holdsIn(course.region(now))
            : holdsAfter(atom, course, now);
    for (int point = now; point < Math.max(now, course.loop) + course.last - course.loop + 1; ) {
      if (holdsAfter(atom, course, point) != value) {
        steadyUntil = tick - folded + course.tick(point) + 1;
        break;
      }
      if (atom.holdsIn(course.region(++point)) != value) {
        steadyUntil = tick - folded + course.tick(point);
        break;
      }
    }
    return value;
  }

  /** Whether a whereabouts holds between a point and the next. */
  private boolean holdsAfter(Node atom, Course course, int point) {
    int region = course.region(point);
    int next = course.region(point + 1);
    if (region == next) {
      return atom.holdsIn(region);
    }
    return atom.holdsLeaving(region) && (!strict || atom.holdsIn(next) || !isGoal.test(atom));
  }

  private boolean enoughHold(Node junction, long tick) {
    int wanting = junction.threshold();
    int spare = junction.operands().size() - wanting;
    long trueUntil = Window.NEVER;
    long falseUntil = Window.NEVER;
    for (int i = 0; wanting > 0 && spare >= 0; i++) {
      if (holds(junction.operands().get(i), tick)) {
        wanting--;
        trueUntil = Math.min(trueUntil, steadyUntil);
      } else {
        spare--;
        falseUntil = Math.min(falseUntil, steadyUntil);
      }
    }
    steadyUntil = wanting == 0 ? trueUntil : falseUntil;
    return wanting == 0;
  }

  /** For an until, a position that meets it; for a release, one that breaks it. */
  private boolean hasWitness(Node node, long tick) {
    boolean sought = node.isUntil();
    long lower = node.window().lower();
    long upper = node.window().upper();
    long position = nextPosition(tick + lower);
    long horizon = Math.min(Window.NEVER - 1, Math.max(position, loopsFrom) + period);
    while (position <= horizon && position - tick <= upper && steps <= MOST_STEPS) {
      boolean found = holds(node.right(), position) == sought;
      long steady = steadyUntil;
      if (found || holds(node.left(), position) != sought) {
        steadyUntil = position == tick ? Math.min(steady, steadyUntil) : position - lower + 1;
        return found;
      }
      position = nextPosition(Math.min(steady, steadyUntil));
    }
    steadyUntil = position > horizon ? Window.NEVER : Math.max(tick + 1, position - upper);
    return false;
  }

  private long nextPosition(long tick) {
    if (strict || tick >= Window.NEVER) {
      return tick;
    }
    if (owner >= 0) {
      return courses[owner].nextArrival(tick);
    }
    long first = Window.NEVER;
    for (int robot = 0; robot < courses.length && first > tick; robot++) {
      first = Math.min(first, courses[robot].nextArrival(tick));
    }
    return first;
  }
}
