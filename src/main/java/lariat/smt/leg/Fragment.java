package lariat.smt.leg;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lariat.instance.Node;

/** The tasks that the leg encoding can write. */
final class Fragment {
  private final Map<Node, Boolean> persistent = new HashMap<>();
  private final Map<Node, Boolean> backdated = new HashMap<>();

  /** Why a task is outside the fragment, or empty. */
  Optional<String> objection(Node task) {
    for (Node node : task.subnodes()) {
      boolean until = node.kind() == Node.Kind.UNTIL;
      if (until || node.kind() == Node.Kind.RELEASE) {
        if (node.left().kind() == (until ? Node.Kind.FALSE : Node.Kind.TRUE)) {
          return Optional.of("a task uses X");
        }
        if (!isPersistent(until ? node.left() : node.right())) {
          return Optional.of(
              "a task has a delayed window or a timed G that must hold again and again");
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the node, true at some instant, stays true until one of its labels changes. */
  boolean isPersistent(Node node) {
    return holdsThroughout(
        node, persistent, part -> part.kind() == Node.Kind.UNTIL || part.window().isEndless());
  }

  /** Whether the node, true at some instant, is true at the last position up to that instant. */
  boolean canBeBackdated(Node node) {
    return holdsThroughout(node, backdated, part -> part.window().isEndless());
  }

  /**
   * Whether the task asks for something again and again, so that robots must loop and cannot just
   * stop.
   */
  static boolean recurs(Node task) {
    return task.subnodes().stream()
        .anyMatch(
            node ->
                node.kind() == Node.Kind.RELEASE
                    && node.window().isEndless()
                    && node.right().subnodes().stream()
                        .anyMatch(inner -> inner.kind() == Node.Kind.UNTIL));
  }

  /** Whether the node is {@code G F[0,c] f} or {@code G F f}, with no temporal operator in f. */
  static boolean isPatrol(Node node) {
    if (!node.isAlways() || node.right().kind() != Node.Kind.UNTIL) {
      return false;
    }
    Node visit = node.right();
    return visit.left().kind() == Node.Kind.TRUE
        && visit.window().lower() == 0
        && !visit.right().isTemporal();
  }

  private static boolean holdsThroughout(
      Node node, Map<Node, Boolean> known, Predicate<Node> operatorFits) {
    Boolean fits = known.get(node);
    if (fits == null) {
      boolean operator = node.kind() == Node.Kind.UNTIL || node.kind() == Node.Kind.RELEASE;
      fits =
          !node.isTemporal()
              || ((!operator || (node.window().lower() == 0 && operatorFits.test(node)))
                  && node.operands().stream()
                      .allMatch(operand -> holdsThroughout(operand, known, operatorFits)));
      known.put(node, fits);
    }
    return fits;
  }
}
