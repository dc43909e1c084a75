package lariat.planner.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** What the reader needs to know about a node before it reads it. Nothing here depends on time. */
final class Traits {
  /** A rule with more clauses than this is cut into pieces like any other disjunction. */
  private static final int MOST_CLAUSES = 20_000;

  /** A zone of more than this part of a map is what is left by a place to avoid, not a goal. */
  private static final int ROOMY_DIVISOR = 3;

  /** The most pieces that a span gets for its length alone. */
  private static final int MOST_PIECES_BY_LENGTH = 40;

  private final Instance instance;
  private final Atlas atlas;
  private final NodeZones zones;
  private final Map<Node, Boolean> passive = new HashMap<>();
  private final Map<Node, Boolean> carriesBack = new HashMap<>();
  private final BitSet patrolling = new BitSet();
  private final long longestCollectiveStep;
  private final Map<Robot, Zone> unlimited = new HashMap<>();

  /** At most so many of some robots are in their zones at once. */
  record Limit(List<Exclusion.Member> members, int capacity) {}

  Traits(Instance instance, Atlas atlas) {
    this.instance = instance;
    this.atlas = atlas;
    zones = new NodeZones(instance, atlas);
    for (Node task : instance.tasks().stream().flatMap(all -> all.conjuncts().stream()).toList()) {
      for (Node node : task.isFinite() ? List.<Node>of() : task.subnodes()) {
        if (node.kind() == Node.Kind.RELEASE && node.window().isEndless()) {
          for (Node lasting : node.right().conjuncts()) {
            if (recurs(lasting)) {
              patrolling.or(robotsOf(lasting));
            }
          }
        }
      }
    }
    findLimits(instance.teamTask(), false);
    long step = Window.NEVER;
    for (Robot robot : instance.robots()) {
      step = Math.min(step, robot.terrain().longestMove());
    }
    longestCollectiveStep = step;
  }

  /** Whether a node needs a witness again and again if it is to hold for ever. */
  static boolean recurs(Node node) {
    return node.kind() == Node.Kind.UNTIL
        || (node.kind() == Node.Kind.SINCE && !node.window().isEndless());
  }

  Robot robot(Node in) {
    return instance.robots().get(in.robot());
  }

  /** See {@link NodeZones#of}. */
  Zone zone(Node in) {
    return zones.of(in);
  }

  /** The same, always of its robot's terrain. */
  Zone ownZone(Node in) {
    return zones.ownPart(robot(in), zone(in));
  }

  /** For each robot, its starts and the regions that some conjuncts may send it to. */
  List<BitSet> goals(List<Task> tasks) {
    List<BitSet> goals = instance.robots().stream().map(Robot::starts).toList();
    for (Task task : tasks) {
      for (Node node : task.conjunct().node().subnodes()) {
        Zone zone = node.isWhereabouts() ? zones.shared(node) : null;
        if (zone != null && (zone.isSmall() || node.kind() == Node.Kind.STANDS_IN)) {
          zone.addTo(goals.get(node.robot()));
        }
      }
    }
    return goals;
  }

  /** Where a robot counts towards no limit that comes to hold for ever. */
  Zone unlimited(Robot robot) {
    return unlimited.getOrDefault(robot, atlas.anywhere(robot));
  }

  private void findLimits(Node node, boolean forEver) {
    switch (node.kind()) {
      case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS -> {}
      case AND -> node.operands().forEach(operand -> findLimits(operand, forEver));
      case UNTIL, SINCE, TRIGGER -> findLimits(node.right(), false);
      case RELEASE -> findLimits(node.right(), node.isUnary() && node.window().isEndless());
      case OR, AT_LEAST -> {
        for (Node side : forEver && isPassive(node) ? node.operands() : List.<Node>of()) {
          if (side.isWhereabouts()) {
            unlimited.put(robot(side), unlimited(robot(side)).intersection(zone(side)));
          }
        }
      }
    }
  }

  /** The robot of a whereabouts, and the zone in which that may fail. */
  private Exclusion.Member outside(Node in) {
    return new Exclusion.Member(robot(in), zone(in).outside());
  }

  /**
   * Whether a node says that the next position, or the one before, has its right operand, perhaps
   * within some time.
   */
  static boolean isNext(Node node) {
    Window window = node.window();
    return window.lower() == 1
        && (node.needsWitness()
            ? node.left().kind() == Node.Kind.FALSE
            : node.left().kind() == Node.Kind.TRUE && window.isEndless());
  }

  /** The most ticks from one position of a robot's run, or of the collective run, to the next. */
  long longestStep(@Nullable Robot owner) {
    return owner == null ? longestCollectiveStep : owner.terrain().longestMove();
  }

  /** Whether a span of this node is read in pieces, whose number is a guess. */
  boolean needsPieces(Node node) {
    return switch (node.kind()) {
      case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS, AND, RELEASE, TRIGGER -> false;
      case OR, AT_LEAST -> limits(node).isEmpty();
      case UNTIL, SINCE -> !isNext(node);
    };
  }

  /**
   * For each piece, the sides that may serve it. Sides that ask nobody to go anywhere take turns
   * with the others, which leaves Z3 fewer choices that are alike.
   */
  List<List<Node>> sidesByPiece(Node node, int rounds, boolean endsAtRest) {
    List<Node> passive = new ArrayList<>();
    List<Node> active = new ArrayList<>();
    for (Node side : node.kind() == Node.Kind.OR ? node.operands() : List.of(node)) {
      (isPassive(side) ? passive : active).add(side);
    }
    List<List<Node>> sidesByPiece = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      sidesByPiece.add(passive);
      sidesByPiece.add(active);
    }
    sidesByPiece.add(endsAtRest ? passive : List.of());
    sidesByPiece.removeIf(List::isEmpty);
    return sidesByPiece;
  }

  /** The further witnesses that a span of known length needs, if each serves one window. */
  int piecesByLength(Node node, Span span) {
    boolean known = span.from().instant() == span.to().instant();
    long length = span.to().ticks() - span.from().ticks();
    return known ? (int) Math.min(MOST_PIECES_BY_LENGTH, length / servedByOneWitness(node)) : 0;
  }

  /** The most ticks that one witness of an until serves; {@link Window#NEVER} for other nodes. */
  long servedByOneWitness(Node node) {
    long served = 0;
    for (Node side : node.kind() == Node.Kind.OR ? node.operands() : List.of(node)) {
      if (isPassive(side)) {
        return Window.NEVER;
      }
      if (recurs(side)) {
        served = Math.max(served, side.window().upper() - side.window().lower() + 1);
      }
    }
    return served == 0 ? Window.NEVER : Math.min(served, Window.NEVER);
  }

  /** Whether a disjunction holds wherever its robot is, as a call does that is its own answer. */
  boolean holdsAnyway(Node node) {
    Map<Robot, Zone> failing = new HashMap<>();
    for (Node side : node.kind() == Node.Kind.OR ? node.operands() : List.<Node>of()) {
      boolean isMetNow =
          (side.kind() == Node.Kind.UNTIL || side.kind() == Node.Kind.SINCE)
              && side.window().lower() == 0;
      Node now = isMetNow ? side.right() : side;
      if (now.kind() == Node.Kind.IN
          && failing.merge(robot(now), zone(now).outside(), Zone::intersection).size() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a node names a robot that has something to do again and again. */
  boolean namesPatrollingRobot(Node node) {
    return !patrolling.isEmpty() && robotsOf(node).intersects(patrolling);
  }

  /** Whether robots can meet a node by keeping out of places, with nowhere to go. */
  boolean isPassive(Node node) {
    Boolean known = passive.get(node);
    if (known == null) {
      known =
          switch (node.kind()) {
            case TRUE -> true;
            case FALSE, STANDS_IN, UNTIL, SINCE -> false;
            case IN, IN_OR_TRAVELS ->
                ROOMY_DIVISOR * zone(node).size() > atlas.anywhere(robot(node)).size()
                    && zone(node).size() > 1;
            case AND, OR, AT_LEAST -> node.operands().stream().allMatch(this::isPassive);
            case RELEASE, TRIGGER -> isPassive(node.right());
          };
      passive.put(node, known);
    }
    return known;
  }

  /**
   * Whether a node that is made true at any instant is true at the last position up to it. Such an
   * instant need not be an arrival.
   */
  boolean carriesBack(Node node) {
    Boolean known = carriesBack.get(node);
    if (known == null) {
      boolean startsNow = node.window().lower() == 0;
      known =
          switch (node.kind()) {
            case TRUE, IN, STANDS_IN, IN_OR_TRAVELS -> true;
            case FALSE -> false;
            case AND, OR, AT_LEAST -> node.operands().stream().allMatch(this::carriesBack);
            case UNTIL -> startsNow && node.window().isEndless() && carriesBack(node.left());
            case RELEASE -> startsNow && carriesBack(node.right());
            case SINCE -> startsNow && carriesBack(node.left());
            case TRIGGER -> startsNow && node.window().isEndless();
          };
      carriesBack.put(node, known);
    }
    return known;
  }

  /**
   * A passive node without time, as limits that must all be kept; empty if it is no such node, or
   * too large.
   */
  List<Limit> limits(Node node) {
    if (node.kind() == Node.Kind.AT_LEAST && isPassive(node)) {
      List<Exclusion.Member> crowd = node.operands().stream().map(this::outside).toList();
      return List.of(new Limit(crowd, crowd.size() - node.threshold()));
    }
    List<Limit> limits = new ArrayList<>();
    crowds(node).forEach(crowd -> limits.add(new Limit(crowd, crowd.size() - 1)));
    return limits;
  }

  /** Lists of robots that must not all be in their zones at once. */
  private List<List<Exclusion.Member>> crowds(Node node) {
    return switch (node.kind()) {
      case TRUE, FALSE, STANDS_IN, AT_LEAST, UNTIL, RELEASE, SINCE, TRIGGER -> List.of();
      case IN, IN_OR_TRAVELS -> isPassive(node) ? List.of(List.of(outside(node))) : List.of();
      case AND, OR -> node.isTemporal() || !isPassive(node) ? List.of() : crowdsOfJunction(node);
    };
  }

  private List<List<Exclusion.Member>> crowdsOfJunction(Node node) {
    boolean conjunction = node.kind() == Node.Kind.AND;
    List<List<Exclusion.Member>> all = conjunction ? new ArrayList<>() : List.of(List.of());
    for (Node operand : node.operands()) {
      List<List<Exclusion.Member>> own = crowds(operand);
      if (own.isEmpty() || (long) own.size() * (conjunction ? 1 : all.size()) > MOST_CLAUSES) {
        return List.of();
      }
      if (conjunction) {
        all.addAll(own);
      } else {
        all = product(all, own);
      }
    }
    return all;
  }

  private static List<List<Exclusion.Member>> product(
      List<List<Exclusion.Member>> some, List<List<Exclusion.Member>> others) {
    List<List<Exclusion.Member>> product = new ArrayList<>();
    for (List<Exclusion.Member> one : some) {
      for (List<Exclusion.Member> other : others) {
        List<Exclusion.Member> both = new ArrayList<>(one);
        other.forEach(member -> join(both, member));
        product.add(both);
      }
    }
    return product;
  }

  /** A robot that is named twice counts where its two zones meet. */
  private static void join(List<Exclusion.Member> crowd, Exclusion.Member member) {
    for (int i = 0; i < crowd.size(); i++) {
      if (crowd.get(i).robot().equals(member.robot())) {
        Zone both = crowd.get(i).zone().intersection(member.zone());
        crowd.set(i, new Exclusion.Member(member.robot(), both));
        return;
      }
    }
    crowd.add(member);
  }

  static BitSet robotsOf(Node node) {
    BitSet robots = new BitSet();
    for (Node part : node.subnodes()) {
      if (part.isWhereabouts()) {
        robots.set(part.robot());
      }
    }
    return robots;
  }
}
