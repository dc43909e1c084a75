package lariat.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lariat.check.Checker;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.TimedRun;

/** A plan under revision. It takes an edit only if the tasks and the collision rule still hold. */
final class PlanEditor {
  /** With up to this many whereabouts in the team's task, every edit is held to all of it. */
  private static final int FEW_ATOMS = 200;

  final Instance instance;
  final Ledger ledger;

  private final Plan original;
  private final Course[] courses;
  private final BitSet edited = new BitSet();
  private final List<Landmarks> landmarks = new ArrayList<>();
  private final List<List<Conjunct>> ownTasks = new ArrayList<>();
  private final List<Conjunct> teamTasks = new ArrayList<>();
  private final Map<Node, Boolean> goals = new HashMap<>();
  private final Predicate<Node> isGoal = this::isGoal;
  private final boolean checksEach;
  private final Runnable poll;
  private int teamAtoms;
  private int edits;

  /** What became of an edit. */
  enum Fate {
    TAKEN,
    BREAKS_TASK,
    /** And breaks nothing else. */
    COLLIDES
  }

  /** With {@code checksEach}, an edit must also pass the checker at once, which is slow. */
  PlanEditor(Instance instance, Plan plan, boolean checksEach, Runnable poll) {
    this.instance = instance;
    this.checksEach = checksEach;
    this.poll = poll;
    original = plan;
    ledger = new Ledger(instance);
    courses = new Course[instance.robots().size()];
    for (Robot robot : instance.robots()) {
      poll.run();
      courses[robot.index()] = Course.of(robot, plan.run(robot.name()));
      ledger.enter(course(robot));
      // A run may spell out turns of its loop in its prefix.
      Rational travel = instance.tick().times(Rational.of(course(robot).travel()));
      if (travel.compareTo(plan.run(robot.name()).travel()) < 0) {
        edited.set(robot.index());
        edits++;
      }

      landmarks.add(new Landmarks(robot, isGoal));
      ownTasks.add(conjuncts(robot.task(), robot.index()));
    }
    teamTasks.addAll(conjuncts(instance.teamTask(), -1));
  }

  Course course(Robot robot) {
    return courses[robot.index()];
  }

  Landmarks landmarks(Robot robot) {
    return landmarks.get(robot.index());
  }

  /** The number of edits taken. */
  int edits() {
    return edits;
  }

  void poll() {
    poll.run();
  }

  Plan plan() {
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Robot robot : instance.robots()) {
      TimedRun old = original.run(robot.name());
      runs.put(robot.name(), edited.get(robot.index()) ? course(robot).run() : old);
    }
    return new Plan(runs);
  }

  /**
   * Takes new courses for some robots, all or none. What held {@link Conjunct#holds strictly} must
   * go on doing so, or a stay would shrink to a drive through.
   */
  Fate offer(Course... proposed) {
    return offer(true, proposed);
  }

  /** Offers a run from another plan, if it has less travel than the robot had at first. */
  void borrow(Robot robot, TimedRun run) {
    TimedRun own = original.run(robot.name());
    if (!run.equals(own) && run.travel().compareTo(own.travel()) < 0) {
      offer(Course.of(robot, run));
    }
  }

  /** As {@link #offer}, by the letter of the semantics. */
  Fate offerLiterally(Course proposed) {
    return offer(false, proposed);
  }

  private Fate offer(boolean keepsSpirit, Course... proposed) {
    poll.run();
    Course[] others = proposed.clone();
    Set<Conjunct> affected = new LinkedHashSet<>();
    for (Course course : proposed) {
      affected.addAll(ownTasks.get(course.robot.index()));
      affected.addAll(landmarks(course.robot).touched(course, course(course.robot)));
    }
    exchange(others);
    Fate fate = Fate.BREAKS_TASK;
    try {
      if (allHold(affected)
          && (teamAtoms > FEW_ATOMS || allHold(teamTasks))
          && (!keepsSpirit || keepsSpirit(affected, others))) {
        fate = book(others, proposed);
      }
    } finally {
      if (fate != Fate.TAKEN) {
        exchange(others);
      }
    }
    return fate;
  }

  private Fate book(Course[] old, Course[] proposed) {
    if (proposed.length == 1 && ledger.collides(proposed[0])) {
      return Fate.COLLIDES;
    }
    rebook(old, proposed);
    boolean collides = false;
    for (Course course : proposed) {
      collides = collides || (proposed.length > 1 && ledger.collides(course));
      edited.set(course.robot.index());
    }
    if (collides || (checksEach && !Checker.check(instance.problem(), plan(), poll).satisfied())) {
      rebook(proposed, old);
      return collides ? Fate.COLLIDES : Fate.BREAKS_TASK;
    }
    edits++;
    return Fate.TAKEN;
  }

  private void rebook(Course[] out, Course[] in) {
    for (int i = 0; i < out.length; i++) {
      ledger.strike(out[i]);
      ledger.enter(in[i]);
    }
  }

  private boolean keepsSpirit(Set<Conjunct> affected, Course[] others) {
    for (Conjunct conjunct : affected) {
      if (!conjunct.holds(true)) {
        exchange(others);
        boolean heldBefore = conjunct.holds(true);
        exchange(others);
        if (heldBefore) {
          return false;
        }
      }
    }
    return true;
  }

  /** Puts these courses on the editor, and the ones that they replace into the array. */
  private void exchange(Course[] others) {
    for (int i = 0; i < others.length; i++) {
      Course incoming = others[i];
      others[i] = course(incoming.robot);
      courses[incoming.robot.index()] = incoming;
    }
  }

  private static boolean allHold(Collection<Conjunct> conjuncts) {
    for (Conjunct conjunct : conjuncts) {
      if (!conjunct.holds(false)) {
        return false;
      }
    }
    return true;
  }

  private List<Conjunct> conjuncts(Node task, int owner) {
    List<Conjunct> conjuncts = new ArrayList<>();
    for (Node node : task.conjuncts()) {
      Conjunct conjunct = new Conjunct(node, courses, owner, isGoal);
      conjuncts.add(conjunct);
      for (Node atom : conjunct.atoms) {
        landmarks.get(atom.robot()).add(atom, conjunct);
        teamAtoms += owner < 0 ? 1 : 0;
      }
    }
    return conjuncts;
  }

  private boolean isGoal(Node atom) {
    Boolean goal = goals.get(atom);
    if (goal == null) {
      int size = instance.robots().get(atom.robot()).graph().size();
      goal = 2 * atom.regions().cardinality() <= size;
      goals.put(atom, goal);
    }
    return goal;
  }
}
