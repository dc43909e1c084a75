package lariat.planner.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.planner.demand.Allowance.Respect;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Reads a conjunct as a tree of branches. Runs that meet the demands of the root, and of enough
 * options of each choice that they come to, meet the conjunct. See {@code encodings/leg.md}.
 */
final class DemandReader {
  /** Nested formulas multiply their pieces, and Z3 has no chance with more than this. */
  private static final int MOST_STEPS = 200_000;

  /**
   * After so many steps in all, only the nearest reserves are read: each step keeps about 500
   * bytes.
   */
  private static final int MOST_STEPS_FOR_RESERVES = 400_000;

  /** From this allowance on, a rule may recur although no robot of it patrols. */
  private static final int LOOPS_ANYWAY = 3;

  final Traits traits;
  final Instants instants = new Instants();
  final Resources resources;
  final Offers offers;
  final Berths berths;

  /** Whether it has left out a way to meet a task that no demands can express. */
  boolean hasPassedOver;

  /** Whose task is being read; null for the team's. */
  @Nullable Robot owner;

  private final OperatorReader operators;
  private final Allowances allowances;
  private final Runnable poll;

  private final Triggers triggers;
  private boolean heedsTriggers;
  private long longestPeriod;
  private long wantedPeriod;
  private int extraLevels;
  private int steps;
  private int stepLimit;

  /** Whether different parts of a span may be served in different ways. */
  enum Cuts {
    ALLOWED,
    NONE,
    /** None, and Z3 may shrink the span to one instant. */
    WITNESS;

    boolean divides(Span span) {
      return this == ALLOWED && !span.isPoint();
    }

    boolean leavesInstant(Span span) {
      return this == WITNESS || span.isPoint();
    }
  }

  DemandReader(Instance instance, Atlas atlas, Allowances allowances, Runnable poll) {
    this.allowances = allowances;
    this.poll = new SparsePoll(poll);
    traits = new Traits(instance, atlas);
    triggers = new Triggers(instance);
    offers = new Offers(instance, traits);
    berths = new Berths(instance, traits);
    resources = new Resources(instance, allowances.of(instance.teamTask(), Respect.OFFERS));
    operators = new OperatorReader(instance, this);
  }

  /** With or without cuts in its span. Throws {@link GiveUpException} at too many demands. */
  Task read(Conjunct conjunct, boolean cuts) {
    Branch branch = begin(conjunct);
    Span span = conjunct.span();
    boolean isStart = span.to().isSameAs(Moment.ZERO);
    require(conjunct.node(), span, cuts && !isStart ? Cuts.ALLOWED : Cuts.NONE, branch);
    return new Task(conjunct, branch, longestPeriod);
  }

  /** Adds a keep-out at fixed times to a branch; returns whether the conjunct is one. */
  boolean readClosure(Conjunct conjunct, Branch branch) {
    Node node = conjunct.node();
    if (node.kind() != Node.Kind.IN || conjunct.span().isPoint() || traits.zone(node).isSmall()) {
      return false;
    }
    poll.run();
    branch.demand(traits.robot(node), traits.zone(node), conjunct.span());
    return true;
  }

  /** By the sides of a disjunction that send nobody anywhere; without cuts, if it has none. */
  Task readAtRest(Conjunct rule) {
    List<Node> sides = rule.node().operands().stream().filter(traits::isPassive).toList();
    if (rule.node().kind() != Node.Kind.OR || sides.isEmpty()) {
      return read(rule, false);
    }
    Branch branch = begin(rule);
    choose(rule.node(), 1, sides, rule.span(), Cuts.NONE, branch);
    return new Task(rule, branch, longestPeriod);
  }

  /** In pieces, with as many witnesses in each turn as a period calls for. */
  Task readForPeriod(Conjunct conjunct, long period, int moreLevels) {
    wantedPeriod = period;
    extraLevels = moreLevels;
    try {
      return read(conjunct, true);
    } finally {
      wantedPeriod = 0;
      extraLevels = 0;
    }
  }

  /** Reads a rule from its start to some new instant, in so many rounds of pieces. */
  Task readHead(Conjunct rule, int rounds) {
    Branch branch = begin(rule);
    Moment from = rule.span().from();
    Conjunct head = rule.over(from, instants.between(from, rule.span().to().plus(-1), branch));
    pieces(rule.node(), head.span(), traits.sidesByPiece(rule.node(), rounds, false), branch);
    return new Task(head, branch, longestPeriod);
  }

  /** Reads {@code F p} from the start of its span up to one witness, which does not last. */
  Task readVisit(Conjunct rule) {
    Branch branch = begin(rule);
    Node goal = rule.node().right();
    Window window = rule.node().window();
    Span span = rule.span();
    Moment witness = operators.visit(rule.node(), span, branch);
    Conjunct head = rule.over(span.from(), witness.plus(-window.lower()));
    instants.order(head.span().to(), span.to().plus(-1), branch);
    require(goal, span.with(witness, witness), Cuts.WITNESS, branch);
    return new Task(head, branch, longestPeriod);
  }

  private Branch begin(Conjunct conjunct) {
    owner = conjunct.owner();
    heedsTriggers = conjunct.span().isPoint();
    longestPeriod = 0;
    stepLimit = steps + MOST_STEPS;
    return new Branch(null);
  }

  /** Makes a node hold at every position of a span that is not empty. */
  void require(Node node, Span span, Cuts cuts, Branch branch) {
    if (branch.isImpossible()) {
      return;
    }
    if (++steps > stepLimit) {
      throw new GiveUpException("a task makes more than " + MOST_STEPS + " demands");
    }
    poll.run();

    switch (node.kind()) {
      case TRUE -> {}
      case FALSE -> operators.skip(span, cuts, branch);
      case IN, STANDS_IN, IN_OR_TRAVELS -> within(node, span, cuts.leavesInstant(span), branch);

      case AND -> node.operands().forEach(operand -> require(operand, span, cuts, branch));
      case OR, AT_LEAST -> quorum(node, span, cuts, branch);
      case UNTIL, RELEASE -> {
        if (Traits.isNext(node)) {
          operators.next(node, span, cuts.divides(span) ? Cuts.ALLOWED : Cuts.WITNESS, branch);
        } else if (node.isUntil() && cuts.divides(span)) {
          cut(node, span, branch);
        } else if (node.isUntil()) {
          operators.until(node, span, branch);
        } else {
          operators.release(node, span, branch);
        }
      }
      case SINCE, TRIGGER -> {
        if (operators.isPrevious(node)) {
          operators.previous(node, span, cuts.divides(span) ? Cuts.ALLOWED : Cuts.NONE, branch);
        } else if (node.needsWitness() && cuts.divides(span)) {
          cut(node, span, branch);
        } else if (node.needsWitness()) {
          operators.since(node, span, branch);
        } else {
          operators.trigger(node, span, branch);
        }
      }
    }
  }

  /** At an instant, a robot is first asked to be where no limit may keep it out. */
  private void within(Node in, Span span, boolean brief, Branch branch) {
    Zone zone = brief ? traits.ownZone(in) : traits.zone(in);
    Zone free = brief ? zone.intersection(traits.unlimited(traits.robot(in))) : zone;
    Allowance allowance = allowances.of(in, Respect.OFFERS);
    if (free.size() > 0 && free.size() < zone.size() && allowance.level() == 1) {
      within(in, free, span, branch.choice(allowance).option());
    } else {
      within(in, zone, span, branch);
    }
  }

  private void within(Node in, Zone zone, Span span, Branch branch) {
    boolean stands = in.kind() == Node.Kind.STANDS_IN;
    Robot robot = traits.robot(in);
    if (zone.size() == 0) {
      branch.ruleOut();
    } else if (!zone.isSmall() || berths.of(robot, zone).size() == 1) {
      confine(new Demand(robot, zone, stands, span, branch));
    } else {
      Allowance allowance = allowances.of(in, Respect.OFFERS);
      Offers.Shortlist<Zone> parts =
          offers.ofParts(
              robot, berths.of(robot, zone), instants.latest(span.from()), allowance.level());
      offer(
          parts,
          branch.choice(parts.reserves().isEmpty() ? null : allowance),
          (part, option) -> confine(new Demand(robot, part, stands, span, option)));
    }
    if (owner != null && zone.isSmall()) {
      offers.burden(robot);
    }
  }

  private void confine(Demand demand) {
    Terrain terrain = demand.robot().terrain();
    Zone zone = demand.zone();
    if (zone.size() == 1 && Atlas.waitAt(demand.robot(), zone.first()) == 0) {
      long longest = demand.stands() ? 1 : terrain.ticks(terrain.slowestMove(zone.first()));
      instants.order(demand.to(), demand.from().plus(longest - 1), demand.branch());
    }
    demand.branch().add(demand);
    if (heedsTriggers && demand.isStay() && !demand.span().recurs()) {
      Robot whose = owner;
      heedsTriggers = false;
      for (Triggers.Rule rule : triggers.of(demand.robot(), zone)) {
        owner = rule.owner();
        Span start = demand.span().with(demand.from(), demand.from());
        require(rule.then(), start, Cuts.NONE, demand.branch());
      }
      heedsTriggers = true;
      owner = whose;
    }
  }

  /** Enough operands hold: by keeping robots out, or else as Z3 picks them, for each piece anew. */
  private void quorum(Node node, Span span, Cuts cuts, Branch branch) {
    List<Traits.Limit> limits = cuts.leavesInstant(span) ? List.of() : traits.limits(node);
    if (!limits.isEmpty()) {
      limits.forEach(limit -> exclude(limit.members(), limit.capacity(), span, branch));
    } else if (cuts.divides(span)) {
      cut(node, span, branch);
    } else {
      choose(node, node.threshold(), node.operands(), span, cuts, branch);
    }
  }

  private static void exclude(
      List<Exclusion.Member> crowd, int capacity, Span span, Branch branch) {
    List<Exclusion.Member> able = new ArrayList<>(crowd);
    able.removeIf(member -> member.zone().size() == 0);
    if (capacity == 0) {
      able.forEach(member -> branch.demand(member.robot(), member.zone().outside(), span));
    } else if (able.size() > capacity) {
      branch.exclusions().add(new Exclusion(able, capacity, span, branch));
    }
  }

  /** So many of some sides of a node hold throughout the span. */
  private void choose(
      Node node, int needed, List<Node> sides, Span span, Cuts cuts, Branch branch) {
    if (sides.size() == 1) {
      require(sides.get(0), span, cuts, branch);
      return;
    }
    Allowance allowance = allowances.of(node, Respect.OFFERS);
    Offers.Shortlist<Node> offered =
        offers.ofSides(sides, needed, instants.latest(span.from()), allowance.level());
    offer(
        offered,
        branch.choice(needed, offered.reserves().isEmpty() ? null : allowance),
        (side, option) -> require(side, span, cuts, option));
  }

  private <T> void offer(
      Offers.Shortlist<T> shortlist, Branch.Choice choice, BiConsumer<T, Branch> reader) {
    shortlist.options().forEach(option -> reader.accept(option, choice.option()));
    Robot whose = owner;
    boolean heeds = heedsTriggers;
    choice.readReservesBy(
        shortlist.reserves().size(),
        index -> {
          owner = whose;
          heedsTriggers = heeds;
          stepLimit = steps + MOST_STEPS;
          if (index < Branch.Choice.NEAREST || steps < MOST_STEPS_FOR_RESERVES) {
            Branch option = choice.reserve();
            reader.accept(shortlist.reserves().get(index), option);
            resources.claimAll(option);
          }
        });
  }

  /** Cuts a span into pieces; an endless one perhaps into a prefix and a turn of the loop. */
  private void cut(Node node, Span span, Branch branch) {
    boolean until = Traits.recurs(node);
    Allowance allowance = allowances.of(node, until ? Respect.VISITS : Respect.PIECES);
    // Where any later witness will do, more of them gain nothing.
    boolean patient = until && node.window().isEndless() && node.isUnary();
    Branch limited = patient ? branch : branch.choice(allowance).option();
    int level = allowance.level() + extraLevels;
    boolean loops =
        until || traits.namesPatrollingRobot(node) || (level >= LOOPS_ANYWAY && node.isTemporal());
    if (!span.isEndless() || !loops) {
      int pieces = level + traits.piecesByLength(node, span);
      pieces(node, span, traits.sidesByPiece(node, pieces, true), limited);
      return;
    }
    long byOne = traits.servedByOneWitness(node);
    int rounds = (int) Math.max(level, (wantedPeriod + byOne - 1) / byOne);
    long served = Math.min(Window.NEVER / rounds, byOne) * rounds;
    longestPeriod = longestPeriod == 0 ? served : Math.min(longestPeriod, served);
    // The first turn may begin before the span does, which spares most patrols a prefix.
    List<List<Node>> before = traits.sidesByPiece(node, until ? (level - 1) / 2 : level / 2, true);
    Moment latest = before.isEmpty() ? span.from() : Moment.FOREVER;
    Moment phase = instants.between(span.from().plusTurns(-1).plus(1), latest, limited);
    if (!before.isEmpty()) {
      Span prefix = new Span(span.from(), phase.plus(-1), false);
      pieces(node, prefix, before, instants.unlessEmpty(prefix, limited, !until));
    }
    Span turn = new Span(phase, phase.plusTurns(1).plus(-1), true);
    // A turn that ended on a stay would keep its robot there until the next one begins.
    List<List<Node>> sides = traits.sidesByPiece(node, rounds, false);
    Collections.reverse(sides);
    pieces(node, turn, sides, limited);
  }

  private void pieces(Node node, Span span, List<List<Node>> sidesByPiece, Branch branch) {
    Moment from = span.from();
    for (int i = 0; i + 1 < sidesByPiece.size(); i++) {
      Moment next = instants.between(from, span.to().plus(1), branch);
      Span piece = span.with(from, next.plus(-1));
      choose(node, 1, sidesByPiece.get(i), piece, Cuts.NONE, instants.unlessEmpty(piece, branch));
      from = next;
    }
    Span last = span.with(from, span.to());
    List<Node> sides = sidesByPiece.get(sidesByPiece.size() - 1);
    choose(
        node,
        1,
        last.isEndless() && node.kind() == Node.Kind.OR ? node.operands() : sides,
        last,
        Cuts.NONE,
        sidesByPiece.size() == 1 ? branch : instants.unlessEmpty(last, branch));
  }
}
