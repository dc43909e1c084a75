package lariat.planner.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Passages;
import org.jspecify.annotations.Nullable;

/** All the tasks of an instance as demands, and other ways to read the rules among them. */
public final class Reading {
  private static final int FEW_ROBOTS = 40;

  /** With fewer keep-outs at fixed times, the schedule sees them all. */
  private static final int MANY_CLOSURES = 5000;

  private final Instance instance;
  private final Atlas atlas;
  private final Runnable poll;
  private final DemandReader reader;
  private final long[] capacities;
  private final Branch starts = new Branch(null);
  private final List<Task> tasks = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();

  /** Throws {@link GiveUpException} if the demands are too many. */
  public Reading(Instance instance, Atlas atlas, Allowances allowances, Runnable poll) {
    this(instance, atlas, allowances, false, poll);
  }

  /** With {@code prolongs}, long patrols are read {@link Patrols#withoutEnd without their end}. */
  public Reading(
      Instance instance, Atlas atlas, Allowances allowances, boolean prolongs, Runnable poll) {
    this.instance = instance;
    this.atlas = atlas;
    this.poll = poll;
    reader = new DemandReader(instance, atlas, allowances, poll);
    List<Conjunct> conjuncts = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      starts.demand(robot, atlas.starts(robot), Span.START);
      split(robot.task(), robot, Span.START, conjuncts);
    }
    split(instance.teamTask(), null, Span.START, conjuncts);
    List<Task> read = new ArrayList<>();
    for (Conjunct conjunct : prolongs ? Patrols.withoutEnd(instance, conjuncts) : conjuncts) {
      if (!reader.traits.holdsAnyway(conjunct.node()) && !reader.readClosure(conjunct, starts)) {
        read.add(reader.read(conjunct, true));
      }
    }
    tasks.addAll(Cliques.merge(read));
    capacities = new long[instance.robots().size()];
    if (!instance.requests().isEmpty()) {
      RequestReader orders = new RequestReader(instance, atlas, allowances, reader);
      instance.robots().forEach(robot -> capacities[robot.index()] = orders.capacity(robot));
      tasks.addAll(orders.read(poll));
    }
    for (Task task : tasks) {
      task.branch().withAllOffers().forEach(branch -> exclusions.addAll(branch.exclusions()));
    }
    exclusions.forEach(reader.resources::addSeats);
    claimStarts();
    tasks.forEach(this::claimed);
  }

  /** Whether the robots are so many that most faults of a schedule or a routing are local. */
  public static boolean isFleet(Instance instance) {
    return instance.robots().size() > FEW_ROBOTS;
  }

  public Instance instance() {
    return instance;
  }

  public Atlas atlas() {
    return atlas;
  }

  public Instants instants() {
    return reader.instants;
  }

  /** What holds whatever is chosen: each robot's start, and the keep-outs at fixed times. */
  public Branch starts() {
    return starts;
  }

  public List<Task> tasks() {
    return tasks;
  }

  /** The most that a robot carries, in the units of {@link Handling#load}. */
  public long capacity(Robot robot) {
    return capacities[robot.index()];
  }

  /** Those of all options that the tasks offer. */
  public List<Exclusion> exclusions() {
    return exclusions;
  }

  /** Whether some way to meet a task could not be read as demands. */
  public boolean isPartial() {
    return reader.hasPassedOver;
  }

  /** Whether a task holds over a span in which different moments may need different ways. */
  public boolean isRule(Task task) {
    return task.request() == null
        && !task.conjunct().span().isPoint()
        && reader.traits.needsPieces(task.conjunct().node());
  }

  /** The indices of the robots that a conjunct names. */
  public static BitSet robotsOf(Conjunct conjunct) {
    return Traits.robotsOf(conjunct.node());
  }

  /** A rule in as many pieces as are allowed so far, and in a loop if it is endless. */
  public Task inPieces(Conjunct rule) {
    return claimed(reader.read(rule, true));
  }

  /**
   * A task as freely as is allowed now. Orders and heads stay as they are, since others rest on
   * their instants, and so do exclusions, since they have their seats.
   */
  public Task again(Task task, long period) {
    boolean stays =
        task.request() != null
            || !task.conjunct().span().to().isSameAs(task.conjunct().uncut().span().to())
            || task.branch().withAllOffers().stream().anyMatch(one -> !one.exclusions().isEmpty());
    if (stays) {
      return task;
    }
    Task fresh = inPieces(task.conjunct());
    return fresh.isTooFrequentFor(period) ? fresh : forPeriod(fresh, period);
  }

  /** The same task, or if its windows are too short for a period, one with more witnesses. */
  public Task forPeriod(Task task, long period) {
    return task.longestPeriod() >= period || task.longestPeriod() == 0
        ? task
        : claimed(reader.readForPeriod(task.conjunct(), period, 0));
  }

  /** A rule for a period, with a prefix and a change of sides more than is allowed so far. */
  public Task inMorePieces(Conjunct rule, long period) {
    return claimed(reader.readForPeriod(rule, period, 1));
  }

  /** A rule met in one way throughout, such as by parking where it is to be again and again. */
  public Task inOnePiece(Conjunct rule) {
    return claimed(reader.read(rule, false));
  }

  /** The same, but a rule that is never set off if it can be: who parks is in the way for ever. */
  public Task atRest(Conjunct rule) {
    return claimed(reader.readAtRest(rule));
  }

  /** A rule up to some instant, with at most so many witnesses or changes of side. */
  public Task head(Conjunct rule, int rounds) {
    return claimed(reader.readHead(rule, rounds));
  }

  /** A head of {@code G F p} in which the robot calls at p, and need not stay. */
  public Task visit(Conjunct rule) {
    return claimed(reader.readVisit(rule));
  }

  /**
   * Adds a stay at each passage that robots contend for on the way to what they must do anyway.
   * Returns whether there was one.
   */
  public boolean addPassages() {
    List<Demand> stays = new ArrayList<>(starts.demands());
    tasks.forEach(task -> stays.addAll(task.branch().demands()));
    stays.removeIf(demand -> !demand.isStay());
    List<Passages.Destination> goals =
        stays.stream().map(stay -> new Passages.Destination(stay.robot(), stay.zone())).toList();
    List<Passages.Passage> passages = Passages.contested(instance, goals, poll);
    Set<List<Object>> known = new HashSet<>();
    for (Passages.Passage passage : passages) {
      Demand stay = stays.get(passage.goal());
      if (known.add(List.of(stay.robot(), passage.region()))) {
        Moment moment = instants().between(Moment.ZERO, stay.from(), stay.branch());
        Span point = new Span(moment, moment, false);
        Demand crossing = new Demand(stay.robot(), passage.region(), false, point, stay.branch());
        stay.branch().demands().add(crossing);
        reader.resources.claim(crossing);
      }
    }
    return !passages.isEmpty();
  }

  /** {@code &} and {@code G} are taken apart, which leaves one task for each job or rule. */
  private static void split(Node task, @Nullable Robot owner, Span span, List<Conjunct> parts) {
    for (Node node : task.conjuncts()) {
      if (node.kind() == Node.Kind.RELEASE && node.isUnary()) {
        split(node.right(), owner, span.widenedBy(node.window()), parts);
      } else {
        parts.add(new Conjunct(node, owner, span, null));
      }
    }
  }

  /** A keep-out that closes no goal of its robot needs no order. A fleet may have millions. */
  private void claimStarts() {
    boolean claimsAll = starts.demands().size() < MANY_CLOSURES || !instance.requests().isEmpty();
    List<BitSet> goals = claimsAll ? List.of() : reader.traits.goals(tasks);
    for (Demand demand : starts.demands()) {
      if (claimsAll
          || demand.span().isPoint()
          || demand.zone().outside().meets(goals.get(demand.robot().index()))) {
        reader.resources.claim(demand);
      }
    }
  }

  private Task claimed(Task task) {
    reader.resources.claimAll(task.branch());
    return task;
  }
}
