package lariat.smt.leg;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import lariat.instance.Node;
import lariat.instance.Window;
import lariat.search.Stopped;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import org.jspecify.annotations.Nullable;

/**
 * One owner's task over the itineraries. Each eventuality gets an instant of its own; what must
 * last is checked wherever it could lapse.
 */
final class LegTask {
  private static final int MOST_INSTANTS = 5_000;

  private final Constraints constraints;
  private final Shape shape;
  private final List<Whereabouts> robots;
  private final @Nullable Whereabouts owner;
  private final Fragment fragment = new Fragment();
  private int instants;

  /** The owner is null for the team. */
  LegTask(
      Constraints constraints, Shape shape, List<Whereabouts> robots, @Nullable Whereabouts owner) {
    this.constraints = constraints;
    this.shape = shape;
    this.robots = robots;
    this.owner = owner;
  }

  void require(Node task) {
    for (Node conjunct : task.conjuncts()) {
      if (shape.loops() && Fragment.isPatrol(conjunct)) {
        requirePatrol(conjunct.right());
      } else if (isErrand(conjunct)) {
        constraints.clause(
            robots.get(conjunct.right().robot()).reaches(conjunct.right(), conjunct.window()));
      } else {
        constraints.clause(holds(conjunct, Sum.ZERO));
      }
    }
  }

  /** {@code F[0,c] goal}, which needs no instant. */
  private boolean isErrand(Node node) {
    return node.kind() == Node.Kind.UNTIL
        && node.left().kind() == Node.Kind.TRUE
        && node.window().lower() == 0
        && node.right().kind() == Node.Kind.IN
        && robots.get(node.right().robot()).isGoal(node.right());
  }

  /**
   * A chain of visits with short gaps, whose second half lies in the loop and comes round to
   * itself.
   */
  private void requirePatrol(Node visit) {
    boolean timed = !visit.window().isEndless();
    int half = timed ? shape.legs() : 1;
    // The first position to need the next visit is at least one tick after this one.
    long gap = visit.window().upper() + 1;
    Sum previous = Sum.of(-1);
    Sum firstInLoop = previous;
    for (int i = timed ? 0 : half; i < 2 * half; i++) {
      Sum instant = newInstant(visit);
      constraints.clause(holds(visit.right(), instant));
      constraints.clause(constraints.atMost(i == 0 ? Sum.ZERO : previous, instant));
      constraints.clause(
          timed ? constraints.atMost(instant, previous.plus(gap)) : Constraints.TRUE);
      firstInLoop = i == half ? instant : firstInLoop;
      previous = instant;
    }
    constraints.clause(constraints.atMost(shape.loopStart(), firstInLoop));
    constraints.clause(
        timed
            ? constraints.atMost(firstInLoop.plus(shape.period()), previous.plus(gap))
            : Constraints.TRUE);
  }

  private int holds(Node node, Sum instant) {
    return switch (node.kind()) {
      case TRUE -> Constraints.TRUE;
      case FALSE -> Constraints.FALSE;
      case IN -> robots.get(node.robot()).holds(node, instant);
      case AND ->
          constraints.and(
              node.operands().stream().mapToInt(operand -> holds(operand, instant)).toArray());
      case OR ->
          constraints.or(
              node.operands().stream().mapToInt(operand -> holds(operand, instant)).toArray());
      case UNTIL -> until(node, instant);
      case RELEASE -> release(node, instant);
    };
  }

  private int until(Node node, Sum now) {
    Window window = node.window();
    Sum opens = now.plus(window.lower());
    Sum witness = newInstant(node);
    boolean anyInstant = window.lower() == 0 && fragment.canBeBackdated(node.right());
    return constraints.and(
        constraints.atMost(opens, witness),
        window.isEndless()
            ? Constraints.TRUE
            : constraints.atMost(witness, now.plus(window.upper())),
        anyInstant ? Constraints.TRUE : isPosition(witness, node),
        holds(node.right(), witness),
        throughout(node.left(), opens, witness.plus(-1)));
  }

  private int release(Node node, Sum now) {
    Window window = node.window();
    Sum opens = now.plus(window.lower());
    int kept =
        throughout(node.right(), opens, window.isEndless() ? null : now.plus(window.upper()));
    if (node.left().kind() == Node.Kind.FALSE) {
      return kept;
    }
    Sum freed = newInstant(node);
    return constraints.or(
        kept,
        constraints.and(
            constraints.atMost(opens, freed),
            isPosition(freed, node),
            holds(node.left(), freed),
            throughout(node.right(), opens, freed)));
  }

  /** A persistent node holds at every position from one instant up to another, or for ever. */
  private int throughout(Node node, Sum from, @Nullable Sum to) {
    if (node.kind() == Node.Kind.AND || node.kind() == Node.Kind.TRUE) {
      return constraints.and(
          node.conjuncts().stream().mapToInt(part -> throughout(part, from, to)).toArray());
    }
    IntArrayList conditions =
        IntArrayList.from(constraints.or(isAfter(from, to), holds(node, from)));
    for (Node part : node.subnodes()) {
      for (Sum lapse :
          part.kind() == Node.Kind.IN ? robots.get(part.robot()).lapses(part) : List.<Sum>of()) {
        int repeated =
            shape.loops() ? constraints.atMost(shape.repeatsAt(), lapse) : Constraints.FALSE;
        int outside = constraints.or(constraints.atMost(lapse, from), isAfter(lapse, to), repeated);
        conditions.add(
            outside == Constraints.TRUE ? outside : constraints.or(outside, holds(node, lapse)));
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

  private int isAfter(Sum instant, @Nullable Sum end) {
    return end == null ? Constraints.FALSE : -constraints.atMost(instant, end);
  }

  /** The owner arrives at this instant; for the team, one of the robots that the node names. */
  private int isPosition(Sum instant, Node node) {
    if (owner != null) {
      return owner.arrivesAt(instant);
    }
    int[] named =
        node.subnodes().stream()
            .filter(part -> part.kind() == Node.Kind.IN)
            .mapToInt(Node::robot)
            .distinct()
            .toArray();
    return constraints.or(
        Arrays.stream(named.length == 0 ? new int[] {0} : named)
            .map(robot -> robots.get(robot).arrivesAt(instant))
            .toArray());
  }

  private Sum newInstant(Node node) {
    if (++instants > MOST_INSTANTS) {
      throw new Stopped("the tasks need more than " + MOST_INSTANTS + " instants");
    }
    return constraints.integer("instant of", node);
  }
}
