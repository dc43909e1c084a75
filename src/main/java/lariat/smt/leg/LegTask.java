package lariat.smt.leg;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import lariat.instance.Node;
import lariat.instance.Window;
import lariat.smt.Constraints;
import lariat.smt.GiveUpException;
import lariat.smt.Sum;
import org.jspecify.annotations.Nullable;

/**
 * One owner's task over the itineraries. Each eventuality gets an instant of its own; what must
 * last is checked wherever it could lapse. A robot without an itinerary is taken to do as asked,
 * and what is asked of it is noted.
 */
final class LegTask {
  private static final int MOST_INSTANTS = 5_000;

  private final Constraints constraints;
  private final Shape shape;
  private final Map<Integer, Whereabouts> robots;
  private final @Nullable Whereabouts owner;
  private final Fragment fragment = new Fragment();
  private final List<Demand> demands = new ArrayList<>();
  private int instants;

  /** The owner is null for the team. */
  LegTask(
      Constraints constraints,
      Shape shape,
      Map<Integer, Whereabouts> robots,
      @Nullable Whereabouts owner) {
    this.constraints = constraints;
    this.shape = shape;
    this.robots = robots;
    this.owner = owner;
  }

  List<Demand> demands() {
    return demands;
  }

  /** A literal that implies the task at time 0. */
  int holds(Node task) {
    return all(task.conjuncts(), this::holdsAtStart);
  }

  int meets(Demand demand) {
    return demand.isMomentary()
        ? holds(demand.whereabouts(), demand.from(), Reliance.ALWAYS)
        : throughout(demand.whereabouts(), demand.from(), demand.to(), Reliance.ALWAYS);
  }

  private int holdsAtStart(Node node) {
    if (shape.loops() && Fragment.isPatrol(node)) {
      return patrols(node.right());
    }
    boolean isErrand =
        node.kind() == Node.Kind.UNTIL
            && node.left().kind() == Node.Kind.TRUE
            && node.window().lower() == 0
            && node.right().kind() == Node.Kind.IN;
    Whereabouts robot = isErrand ? robots.get(node.right().robot()) : null;
    // F[0,c] goal needs no instant.
    return robot != null && robot.isGoal(node.right())
        ? robot.reaches(node.right(), node.window())
        : holds(node, Sum.ZERO, Reliance.ALWAYS);
  }

  /**
   * A chain of visits with short gaps, whose second half lies in the loop and comes round to
   * itself.
   */
  private int patrols(Node visit) {
    boolean timed = !visit.window().isEndless();
    int half = timed ? shape.legs() : 1;
    // The first position to need the next visit is at least one tick after this one.
    long gap = visit.window().upper() + 1;
    IntArrayList conditions = new IntArrayList();
    Sum previous = Sum.of(-1);
    Sum firstInLoop = previous;
    for (int i = timed ? 0 : half; i < 2 * half; i++) {
      Sum instant = newInstant(visit);
      conditions.add(
          holds(visit.right(), instant, Reliance.ALWAYS),
          constraints.atMost(i == 0 ? Sum.ZERO : previous, instant),
          timed ? constraints.atMost(instant, previous.plus(gap)) : Constraints.TRUE);
      firstInLoop = i == half ? instant : firstInLoop;
      previous = instant;
    }
    conditions.add(
        constraints.atMost(shape.loopStart(), firstInLoop),
        timed
            ? constraints.atMost(firstInLoop.plus(shape.period()), previous.plus(gap))
            : Constraints.TRUE);
    return constraints.and(conditions.toArray());
  }

  private int holds(Node node, Sum instant, Reliance reliance) {
    return switch (node.kind()) {
      case TRUE -> Constraints.TRUE;
      case FALSE -> Constraints.FALSE;
      case IN -> {
        Whereabouts robot = robots.get(node.robot());
        yield robot == null
            ? demand(new Demand(node, instant, instant, reliance))
            : robot.holds(node, instant);
      }
      case AND -> all(node.operands(), operand -> holds(operand, instant, reliance));
      case OR -> {
        int[] options = new int[node.operands().size()];
        Arrays.setAll(
            options, i -> holds(node.operands().get(i), instant, reliance.on(options, i)));
        yield constraints.or(options);
      }
      case UNTIL -> until(node, instant, reliance);
      case RELEASE -> release(node, instant, reliance);
    };
  }

  private int until(Node node, Sum now, Reliance reliance) {
    Window window = node.window();
    Sum opens = now.plus(window.lower());
    Sum witness = newInstant(node);
    boolean anyInstant = window.lower() == 0 && fragment.canBeBackdated(node.right());
    return constraints.and(
        constraints.atMost(opens, witness),
        window.isEndless()
            ? Constraints.TRUE
            : constraints.atMost(witness, now.plus(window.upper())),
        anyInstant ? Constraints.TRUE : isPosition(witness),
        holds(node.right(), witness, reliance),
        throughout(node.left(), opens, witness.plus(-1), reliance));
  }

  private int release(Node node, Sum now, Reliance reliance) {
    Window window = node.window();
    Sum opens = now.plus(window.lower());
    int[] options = {Constraints.FALSE, Constraints.FALSE};
    options[0] =
        throughout(
            node.right(),
            opens,
            window.isEndless() ? null : now.plus(window.upper()),
            reliance.on(options, 0));
    if (node.left().kind() != Node.Kind.FALSE) {
      Sum freed = newInstant(node);
      options[1] =
          constraints.and(
              constraints.atMost(opens, freed),
              isPosition(freed),
              holds(node.left(), freed, reliance.on(options, 1)),
              throughout(node.right(), opens, freed, reliance.on(options, 1)));
    }
    return constraints.or(options);
  }

  /** A persistent node holds at every position from one instant up to another, or for ever. */
  private int throughout(Node node, Sum from, @Nullable Sum to, Reliance reliance) {
    if (node.kind() == Node.Kind.AND || node.kind() == Node.Kind.TRUE) {
      return all(node.conjuncts(), part -> throughout(part, from, to, reliance));
    }
    if (node.kind() == Node.Kind.IN && !robots.containsKey(node.robot())) {
      return demand(new Demand(node, from, to, reliance));
    }
    IntArrayList conditions =
        IntArrayList.from(constraints.or(isAfter(from, to), holds(node, from, reliance)));
    for (Node part : node.subnodes()) {
      for (Sum lapse :
          part.kind() == Node.Kind.IN
              ? requireNonNull(robots.get(part.robot())).lapses(part)
              : List.<Sum>of()) {
        int repeated =
            shape.loops() ? constraints.atMost(shape.repeatsAt(), lapse) : Constraints.FALSE;
        int outside = constraints.or(constraints.atMost(lapse, from), isAfter(lapse, to), repeated);
        conditions.add(
            outside == Constraints.TRUE
                ? outside
                : constraints.or(outside, holds(node, lapse, reliance)));
      }
    }
    if (shape.loops()) {
      // Later positions repeat those of one whole turn, which the span must then include.
      conditions.add(
          constraints.or(
              constraints.atMost(from, shape.loopStart()), isAfter(shape.repeatsAt(), to)));
    }
    return constraints.and(conditions.toArray());
  }

  private int demand(Demand demand) {
    demands.add(demand);
    return Constraints.TRUE;
  }

  private int all(List<Node> nodes, ToIntFunction<Node> literal) {
    return constraints.and(nodes.stream().mapToInt(literal).toArray());
  }

  private int isAfter(Sum instant, @Nullable Sum end) {
    return end == null ? Constraints.FALSE : -constraints.atMost(instant, end);
  }

  /** The owner arrives at this instant; for the team, any robot. */
  private int isPosition(Sum instant) {
    return owner != null
        ? owner.arrivesAt(instant)
        : constraints.or(
            robots.values().stream().mapToInt(robot -> robot.arrivesAt(instant)).toArray());
  }

  private Sum newInstant(Node node) {
    if (++instants > MOST_INSTANTS) {
      throw new GiveUpException("the tasks need more than " + MOST_INSTANTS + " instants");
    }
    return constraints.integer("instant of", node);
  }
}
