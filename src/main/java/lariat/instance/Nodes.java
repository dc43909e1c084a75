package lariat.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Node.Kind;
import lariat.model.Agent;
import lariat.model.Graph;

/** Makes the nodes of one instance: each once, and simplified on the way. */
final class Nodes {
  private static final BitSet NOWHERE = new BitSet();
  private static final int LONGEST_LABEL = 80;

  private final List<Agent> agents;
  private final Map<Node.Shape, Node> made = new HashMap<>();
  private final Map<List<Object>, BitSet> regionSets = new HashMap<>();

  Nodes(List<Agent> agents) {
    this.agents = agents;
  }

  boolean allFitInLong() {
    for (Node node : made.values()) {
      if (!node.window().fitsInLong()) {
        return false;
      }
    }
    return true;
  }

  Node constant(boolean value) {
    return make(
        new Node.Shape(
            value ? Kind.TRUE : Kind.FALSE, List.of(), Window.ANY, -1, NOWHERE, value ? 0 : 1),
        Boolean.toString(value));
  }

  /** Some regions, or all others, as one set for a whole fleet. Must not be changed. */
  BitSet regions(Graph graph, Set<String> names, boolean inside) {
    return regionSets.computeIfAbsent(
        List.of(graph, names, inside),
        key -> {
          BitSet regions = new BitSet();
          names.forEach(name -> regions.set(graph.find(name)));
          regions.flip(0, inside ? 0 : graph.size());
          return regions;
        });
  }

  Node in(int robot, BitSet regions, String label) {
    if (regions.isEmpty() || regions.nextClearBit(0) == agents.get(robot).wts().graph().size()) {
      return constant(!regions.isEmpty());
    }
    return whereabouts(Kind.IN, robot, regions, label);
  }

  /** A whereabouts that is known not to be constant. */
  Node whereabouts(Kind kind, int robot, BitSet regions, String label) {
    String shortened =
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "..." : label;
    return make(new Node.Shape(kind, List.of(), Window.ANY, robot, regions, 0), shortened);
  }

  /** At least so many operands hold. Each is a constant, or the whereabouts of another robot. */
  Node atLeast(long threshold, List<Node> operands) {
    List<Node> open = new ArrayList<>(operands);
    open.removeIf(operand -> !operand.isWhereabouts());
    long needed = threshold - Collections.frequency(operands, constant(true));
    if (needed <= 0 || needed > open.size()) {
      return constant(needed <= 0);
    }
    return needed == 1 || needed == open.size()
        ? junction(needed > 1, open)
        : make(
            new Node.Shape(Kind.AT_LEAST, List.copyOf(open), Window.ANY, -1, NOWHERE, (int) needed),
            "");
  }

  /** A conjunction or a disjunction, flat, with what it says of one robot's region merged. */
  Node junction(boolean conjunction, List<Node> operands) {
    Kind kind = conjunction ? Kind.AND : Kind.OR;
    Set<Node> parts = new LinkedHashSet<>();
    Map<Integer, Node> whereabouts = new LinkedHashMap<>();
    for (Node operand : operands) {
      for (Node part : operand.kind() == kind ? operand.operands() : List.of(operand)) {
        Node earlier = part.kind() == Kind.IN ? whereabouts.remove(part.robot()) : null;
        Node merged = earlier == null ? part : merge(conjunction, earlier, part);
        if (merged.kind() == Kind.IN) {
          whereabouts.put(merged.robot(), merged);
        } else {
          parts.add(merged);
        }
      }
    }
    parts.addAll(whereabouts.values());
    parts.remove(constant(conjunction));
    if (parts.contains(constant(!conjunction))) {
      return constant(!conjunction);
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? constant(conjunction) : parts.iterator().next();
    }
    List<Node> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingInt(Node::id));
    int threshold = conjunction ? sorted.size() : 1;
    return make(new Node.Shape(kind, List.copyOf(sorted), Window.ANY, -1, NOWHERE, threshold), "");
  }

  /** An until, or else a release; or the mirror of that. */
  Node temporal(boolean past, boolean until, Node left, Node right, Window window) {
    Kind hopeless = until ? Kind.FALSE : Kind.TRUE;
    Kind certain = until ? Kind.TRUE : Kind.FALSE;
    boolean startsNow = window.from().signum() == 0;
    if (window.isEmpty() || right.kind() == hopeless) {
      return constant(!until);
    }
    if (right.kind() == certain && (startsNow || (window.isEndless() && !past))) {
      return right;
    }
    if (startsNow && (left.kind() == hopeless || left.equals(right) || window.upper() == 0)) {
      return right;
    }
    Kind kind = past ? (until ? Kind.SINCE : Kind.TRIGGER) : (until ? Kind.UNTIL : Kind.RELEASE);
    boolean repeats =
        right.kind() == kind
            && right.left().equals(left)
            && startsNow
            && right.window().lower() == 0
            && right.window().isEndless();
    return repeats
        ? right
        : make(new Node.Shape(kind, List.of(left, right), window, -1, NOWHERE, 0), "");
  }

  private Node merge(boolean conjunction, Node one, Node other) {
    BitSet regions = one.regions();
    if (conjunction) {
      regions.and(other.regions());
    } else {
      regions.or(other.regions());
    }
    return in(one.robot(), regions, "(" + one + (conjunction ? " & " : " | ") + other + ")");
  }

  private Node make(Node.Shape shape, String label) {
    Node node = made.get(shape);
    if (node == null) {
      node = new Node(made.size(), shape, label);
      made.put(shape, node);
    }
    return node;
  }
}
