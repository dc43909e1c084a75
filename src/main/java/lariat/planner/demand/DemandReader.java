package lariat.planner.demand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.planner.demand.Allowance.Respect;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Passages;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tasks as a tree of branches. Runs that meet the demands of the root, and of one option
 * of each choice that they come to, meet the tasks. See {@code encodings/leg.md}.
 */
public final class DemandReader {
  /** Nested formulas multiply their pieces, and Z3 has no chance with more than this. */
  private static final int MOST_STEPS = 200_000;

  /** The most pieces that a span gets for its length alone. */
  private static final int MOST_PIECES_BY_LENGTH = 40;

  /** From this allowance on, a rule may recur although no robot of it patrols. */
  private static final int LOOPS_ANYWAY = 3;

  private final Instance instance;
  private final Atlas atlas;
  private final Allowances allowances;
  private final Runnable poll;
  private final Traits traits;
  private final Offers offers;
  private final Instants instants = new Instants();
  private @Nullable Robot owner;
  private int steps;

  /** What the tasks demand, and the instants that the demands speak of. */
  public record Reading(Branch root, Instants instants, Allowance seating) {
    /** Shares out the exclusions' capacity, once all stays are known. */
    public List<Seat> addSeats() {
      return Seat.under(root, seating);
    }

    /**
     * Adds a stay at each passage that robots contend for on the way to what they must do anyway.
     * Returns whether there was one.
     */
    public boolean addPassages(Instance instance, Runnable poll) {
      List<Demand> stays = root.demands().stream().filter(Demand::isStay).toList();
      List<Passages.Destination> goals =
          stays.stream().map(stay -> new Passages.Destination(stay.robot(), stay.zone())).toList();
      List<Passages.Passage> passages = Passages.contested(instance, goals, poll);
      Set<List<Object>> known = new HashSet<>();
      for (Passages.Passage passage : passages) {
        Demand stay = stays.get(passage.goal());
        if (known.add(List.of(stay.robot(), passage.region()))) {
          Moment moment = instants.between(Moment.ZERO, stay.from(), root);
          root.demand(stay.robot(), passage.region(), new Span(moment, moment, false));
        }
      }
      return !passages.isEmpty();
    }
  }

  /** Whether different parts of a span may be served in different ways. */
  private enum Cuts {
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

  private DemandReader(Instance instance, Atlas atlas, Allowances allowances, Runnable poll) {
    this.instance = instance;
    this.atlas = atlas;
    this.allowances = allowances;
    this.poll = poll;
    traits = new Traits(instance, atlas);
    offers = new Offers(instance);
  }

  /** Throws {@link GiveUpException} if the demands are too many. */
  public static Reading read(Instance instance, Atlas atlas, Allowances allowances, Runnable poll) {
    return new DemandReader(instance, atlas, allowances, poll).read();
  }

  private Reading read() {
    Branch root = new Branch(null);
    for (Robot robot : instance.robots()) {
      owner = robot;
      root.demand(robot, atlas.anywhere(robot).sibling(robot.starts()), Span.START);
      require(robot.task(), Span.START, Cuts.NONE, root);
    }
    owner = null;
    require(instance.teamTask(), Span.START, Cuts.NONE, root);
    return new Reading(root, instants, allowances.of(instance.teamTask(), Respect.OFFERS));
  }

  /** Makes a node hold at every position of a span that is not empty. */
  private void require(Node node, Span span, Cuts cuts, Branch branch) {
    if (branch.isImpossible()) {
      return;
    }
    if (++steps > MOST_STEPS) {
      throw new GiveUpException("the tasks make more than " + MOST_STEPS + " demands");
    }
    poll.run();

    switch (node.kind()) {
      case TRUE -> {}
      case FALSE -> branch.ruleOut();
      case IN, STANDS_IN, IN_OR_TRAVELS -> within(node, span, cuts.leavesInstant(span), branch);

      case AND -> node.operands().forEach(operand -> require(operand, span, cuts, branch));
      case OR, AT_LEAST -> quorum(node, span, cuts, branch);
      case UNTIL -> until(node, span, cuts.divides(span), branch);
      case RELEASE -> release(node, span, branch);
    }
  }

  /** At an instant, a robot is first asked to be where no limit may keep it out. */
  private void within(Node in, Span span, boolean brief, Branch branch) {
    Zone zone = traits.zone(in);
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
    } else if (!zone.isSmall() || zone.parts().size() == 1) {
      confine(new Demand(robot, zone, stands, span, branch));
    } else {
      Allowance allowance = allowances.of(in, Respect.OFFERS);
      Offers.Shortlist<Zone> parts =
          offers.ofParts(robot, zone, instants.latest(span.from()), allowance.level());
      Branch.Choice choice = branch.choice(parts.leavesOut() ? allowance : null);
      parts
          .options()
          .forEach(part -> confine(new Demand(robot, part, stands, span, choice.option())));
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
    Branch.Choice choice = branch.choice(needed, offered.leavesOut() ? allowance : null);
    offered.options().forEach(side -> require(side, span, cuts, choice.option()));
  }

  /** Unless the span is cut, one witness serves all of it. */
  private void until(Node until, Span span, boolean divisible, Branch branch) {
    if (divisible) {
      cut(until, span, branch);
      return;
    }
    Window window = until.window();
    Moment opens = span.from().plus(window.lower());
    // With a right side that holds on, the positions after the witness are their own witnesses.
    boolean holdsOn = window.lower() == 0 && !until.right().isTemporal() && !span.isPoint();
    Moment first = holdsOn ? span.from() : span.to().plus(window.lower());
    if (first.isForever()) {
      branch.ruleOut();
      return;
    }
    Moment witness =
        witness(until.right(), window, span, first, closes(span.from(), window), branch);
    Moment last = holdsOn ? noEarlierThan(witness, span.to(), branch) : witness;
    if (until.left().equals(until.right())) {
      require(until.right(), span.with(opens, last), Cuts.ALLOWED, branch);
      return;
    }
    require(
        until.right(),
        span.with(witness, last),
        last.isForever() ? Cuts.NONE : Cuts.WITNESS,
        branch);
    if (!until.isUnary()) {
      Span before = span.with(opens, witness.plus(-1));
      require(until.left(), before, Cuts.ALLOWED, unlessEmpty(before, branch));
    }
  }

  /** The right side lasts through the window, or up to a witness of the left. */
  private void release(Node release, Span span, Branch branch) {
    Window window = release.window();
    Moment opens = span.from().plus(window.lower());
    Span whole = span.with(opens, closes(span.to(), window));
    if (release.isUnary() || span.isEndless()) {
      require(release.right(), whole, Cuts.ALLOWED, branch);
      return;
    }
    Branch.Choice choice = branch.choice(null);
    require(release.right(), whole, Cuts.ALLOWED, choice.option());
    Branch released = choice.option();
    Moment first = span.to().plus(window.lower());
    Moment witness = witness(release.left(), window, span, first, whole.to(), released);
    require(release.right(), span.with(opens, witness), Cuts.ALLOWED, released);
    require(release.left(), span.with(witness, witness), Cuts.NONE, released);
  }

  /** A new instant between two moments, fit to be the position at which a node serves a span. */
  private Moment witness(
      Node node, Window window, Span span, Moment first, Moment last, Branch branch) {
    Moment witness = instants.between(first, last, branch);
    instants.notBefore(witness, instance.bounds().earliest(node), branch);
    if (window.lower() > 0 || !traits.carriesBack(node)) {
      branch.positions().add(new PositionDemand(owner, span.with(witness, witness), branch));
    }
    return witness;
  }

  /** Cuts a span into pieces; an endless one perhaps into a prefix and a turn of the loop. */
  private void cut(Node node, Span span, Branch branch) {
    boolean until = node.kind() == Node.Kind.UNTIL;
    Allowance allowance = allowances.of(node, until ? Respect.VISITS : Respect.PIECES);
    // Where any later witness will do, more of them gain nothing.
    boolean patient = until && node.window().isEndless() && node.isUnary();
    Branch limited = patient ? branch : branch.choice(allowance).option();
    int level = allowance.level();
    boolean loops =
        until || traits.namesPatrollingRobot(node) || (level >= LOOPS_ANYWAY && node.isTemporal());
    if (!span.isEndless() || !loops) {
      pieces(node, span, sidesByPiece(node, level + piecesByLength(node, span), true), limited);
      return;
    }
    // The first turn may begin before the span does, which spares most patrols a prefix.
    List<List<Node>> before = sidesByPiece(node, until ? (level - 1) / 2 : level / 2, true);
    Moment latest = before.isEmpty() ? span.from() : Moment.FOREVER;
    Moment phase = instants.between(span.from().plusTurns(-1).plus(1), latest, limited);
    if (!before.isEmpty()) {
      Span prefix = new Span(span.from(), phase.plus(-1), false);
      pieces(node, prefix, before, unlessEmpty(prefix, limited));
    }
    Span turn = new Span(phase, phase.plusTurns(1).plus(-1), true);
    pieces(node, turn, sidesByPiece(node, level, false), limited);
  }

  /**
   * For each piece, the sides that may serve it. Sides that ask nobody to go anywhere take turns
   * with the others, which leaves Z3 fewer choices that are alike.
   */
  private List<List<Node>> sidesByPiece(Node node, int rounds, boolean endsAtRest) {
    List<Node> passive = new ArrayList<>();
    List<Node> active = new ArrayList<>();
    for (Node side : node.kind() == Node.Kind.OR ? node.operands() : List.of(node)) {
      (traits.isPassive(side) ? passive : active).add(side);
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
  private int piecesByLength(Node node, Span span) {
    long served = 0;
    for (Node side : node.kind() == Node.Kind.OR ? node.operands() : List.of(node)) {
      if (traits.isPassive(side)) {
        return 0;
      }
      if (side.kind() == Node.Kind.UNTIL) {
        served = Math.max(served, side.window().upper() - side.window().lower() + 1);
      }
    }
    boolean known = span.from().instant() == span.to().instant();
    return known && served > 0
        ? (int) Math.min(MOST_PIECES_BY_LENGTH, (span.to().ticks() - span.from().ticks()) / served)
        : 0;
  }

  private void pieces(Node node, Span span, List<List<Node>> sidesByPiece, Branch branch) {
    Moment from = span.from();
    for (int i = 0; i + 1 < sidesByPiece.size(); i++) {
      Moment next = instants.between(from, span.to().plus(1), branch);
      Span piece = span.with(from, next.plus(-1));
      choose(node, 1, sidesByPiece.get(i), piece, Cuts.NONE, unlessEmpty(piece, branch));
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
        sidesByPiece.size() == 1 ? branch : unlessEmpty(last, branch));
  }

  /** The branch for what a span needs if it is not empty. */
  private Branch unlessEmpty(Span span, Branch branch) {
    if (instants.isCertain(span.from(), span.to())) {
      return branch;
    }
    Branch.Choice choice = branch.choice(null);
    instants.order(span.to().plus(1), span.from(), choice.option());
    Branch filled = choice.option();
    instants.order(span.from(), span.to(), filled);
    return filled;
  }

  private Moment noEarlierThan(Moment one, Moment other, Branch branch) {
    if (other.isForever()) {
      return other;
    }
    Moment later = instants.between(one, Moment.FOREVER, branch);
    instants.order(other, later, branch);
    return later;
  }

  private static Moment closes(Moment from, Window window) {
    return window.isEndless() ? Moment.FOREVER : from.plus(window.upper());
  }
}
