package lariat.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Atom;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** A team of agents with their tasks. Immutable; the {@code with} methods return changed copies. */
public final class Problem {
  /** The owner of the team's tasks, wherever owners are named. */
  public static final String TEAM = "team";

  private final List<Agent> agents;
  private final List<Formula> teamTasks;
  private final Map<String, Rational> parameters;
  private final boolean avoidsCollisions;
  private final boolean reservesRegions;
  private final Set<String> shared;
  private final Map<String, Point> coordinates;
  private final List<Order> orders;
  private final List<Set<String>> exclusive;
  private final @Nullable State state;
  private final IdentityHashMap<Formula, Formula> expansions = new IdentityHashMap<>(0);
  private final Map<String, Agent> byName = new HashMap<>();
  private final Map<String, List<Agent>> byLabel = new ConcurrentHashMap<>();

  /** The fields of a problem that is being made. */
  private static final class Parts {
    List<Agent> agents = List.of();
    List<Formula> teamTasks = List.of();
    Map<String, Rational> parameters = Map.of();
    boolean avoidsCollisions;
    boolean reservesRegions;
    Set<String> shared = Set.of();
    Map<String, Point> coordinates = Map.of();
    List<Order> orders = List.of();
    List<Set<String>> exclusive = List.of();
    @Nullable State state;
  }

  private Problem(Parts parts) {
    agents = List.copyOf(parts.agents);
    teamTasks = List.copyOf(parts.teamTasks);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parts.parameters));
    avoidsCollisions = parts.avoidsCollisions;
    reservesRegions = parts.reservesRegions;
    shared = Collections.unmodifiableSet(new LinkedHashSet<>(parts.shared));
    coordinates = parts.coordinates;
    orders = List.copyOf(parts.orders);
    exclusive = parts.exclusive;
    state = parts.state;
    if (agents.isEmpty()) {
      throw new IllegalArgumentException("a problem needs agents");
    }
    for (Agent agent : agents) {
      if (byName.put(agent.name(), agent) != null) {
        throw new IllegalArgumentException("two agents are named " + agent.name());
      }
    }
    new Binders(this).require(teamTasks);
  }

  /** A problem with no team task, orders, parameters or collision rule. */
  public static Problem of(List<Agent> agents) {
    Parts parts = new Parts();
    parts.agents = agents;
    return new Problem(parts);
  }

  private Problem with(Consumer<Parts> change) {
    Parts parts = new Parts();
    parts.agents = agents;
    parts.teamTasks = teamTasks;
    parts.parameters = parameters;
    parts.avoidsCollisions = avoidsCollisions;
    parts.reservesRegions = reservesRegions;
    parts.shared = shared;
    parts.coordinates = coordinates;
    parts.orders = orders;
    parts.exclusive = exclusive;
    parts.state = state;
    change.accept(parts);
    return new Problem(parts);
  }

  public List<Agent> agents() {
    return agents;
  }

  public Optional<Agent> agent(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Formulas that must all hold on the collective run. */
  public List<Formula> teamTasks() {
    return teamTasks;
  }

  /**
   * A team task with each {@code some} and {@code every} written out as a disjunction or
   * conjunction over its agents; the same object if it has none.
   */
  public Formula expand(Formula task) {
    synchronized (expansions) {
      if (expansions.isEmpty()) {
        teamTasks.forEach(own -> expansions.put(own, new Binders(this).expand(own)));
      }
      Formula known = expansions.get(task);
      return known == null ? new Binders(this).expand(task) : known;
    }
  }

  public Map<String, Rational> parameters() {
    return parameters;
  }

  /** Whether the collision rule is {@code avoid} or the stricter {@code reserve}. */
  public boolean avoidsCollisions() {
    return avoidsCollisions;
  }

  /** Whether an agent holds a region from the instant that it sets out for it. */
  public boolean reservesRegions() {
    return reservesRegions;
  }

  /** What has happened so far, if plans are to go on from there. */
  public Optional<State> state() {
    return Optional.ofNullable(state);
  }

  /** The regions that are exempt from the collision rule. */
  public Set<String> shared() {
    return shared;
  }

  /** Work for whoever can, all of which a plan serves. */
  public List<Order> orders() {
    return orders;
  }

  /** Sets of regions, each of which holds one agent at a time, whatever the collision rule says. */
  public List<Set<String>> exclusive() {
    return exclusive;
  }

  /** Where pictures draw regions, by name. They have no bearing on a plan. */
  public Map<String, Point> coordinates() {
    return coordinates;
  }

  /**
   * The agents that an atom of a team task speaks of: several for {@code all} and {@code any}, else
   * one.
   *
   * @throws IllegalArgumentException if the atom names nobody, or is bare and ambiguous
   */
  public List<Agent> agentsNamedBy(Atom atom) {
    String owner = atom.owner();
    String label = atom.label();
    if (owner != null && !owner.equals(Atom.ALL) && !owner.equals(Atom.ANY)) {
      Agent agent = byName.get(owner);
      if (agent == null || !agent.wts().labels().containsKey(label)) {
        throw new IllegalArgumentException(
            agent == null ? "there is no agent named " + owner : owner + " has no label " + label);
      }
      return List.of(agent);
    }
    List<Agent> holders = byLabel.computeIfAbsent(label, this::holdersOf);
    if (holders.isEmpty()) {
      throw new IllegalArgumentException("no agent has a label " + label);
    }
    if (owner == null && holders.size() > 1) {
      throw new IllegalArgumentException(
          "several agents have the label "
              + label
              + "; write "
              + holders.get(0).name()
              + "."
              + label
              + ", all."
              + label
              + " or any."
              + label);
    }
    return holders;
  }

  private List<Agent> holdersOf(String label) {
    return agents.stream().filter(agent -> agent.wts().labels().containsKey(label)).toList();
  }

  /**
   * Throws {@link IllegalArgumentException} if a name is repeated or the team's tasks or the orders
   * no longer fit.
   */
  public Problem withAgents(List<Agent> newAgents) {
    return with(parts -> parts.agents = newAgents).withValidOrders();
  }

  /**
   * Replaces the orders.
   *
   * @throws InvalidOrderException for a repeated name, an unknown agent, place or stop, or a cycle
   *     of {@code after}
   */
  public Problem withOrders(List<Order> newOrders) {
    return with(parts -> parts.orders = newOrders).withValidOrders();
  }

  private Problem withValidOrders() {
    OrderRules.require(this);
    return this;
  }

  /** Replaces the {@link #exclusive} sets of regions. */
  public Problem withExclusive(List<Set<String>> sets) {
    return with(parts -> parts.exclusive = sets.stream().map(RegionSet::copyOf).toList());
  }

  /**
   * Replaces the team's tasks. Throws as {@link #agentsNamedBy} does, for a variable with an
   * agent's name, and if they would {@link #expand} too far.
   */
  public Problem withTeamTasks(List<Formula> tasks) {
    return with(parts -> parts.teamTasks = tasks);
  }

  /** This problem under the rule {@code avoid}, from which the given regions are exempt. */
  public Problem avoidingCollisions(Set<String> sharedRegions) {
    return withCollisionRule(true, false, sharedRegions);
  }

  /** This problem under the rule {@code reserve}, where any number may hold the given regions. */
  public Problem reservingRegions(Set<String> sharedRegions) {
    return withCollisionRule(true, true, sharedRegions);
  }

  private Problem withCollisionRule(boolean avoids, boolean reserves, Set<String> sharedRegions) {
    return with(
        parts -> {
          parts.avoidsCollisions = avoids;
          parts.reservesRegions = reserves;
          parts.shared = sharedRegions;
        });
  }

  /**
   * This problem from a state on, or with null from the start. A plan for it still begins at time
   * 0, with the state's arrivals.
   *
   * @throws InvalidStateException if the state does not fit the agents, their maps or the orders
   */
  public Problem withState(@Nullable State present) {
    if (present != null) {
      StateRules.require(this, present);
    }
    return with(parts -> parts.state = present);
  }

  public Problem withCoordinates(Map<String, Point> points) {
    return with(
        parts -> parts.coordinates = Collections.unmodifiableMap(new LinkedHashMap<>(points)));
  }

  public Problem allowingCollisions() {
    return withCollisionRule(false, false, shared);
  }

  /**
   * Declares parameters or gives them new values, in every interval and order that uses them.
   *
   * @throws IllegalArgumentException if that leaves an interval empty, or a time negative
   */
  public Problem withParameters(Map<String, Rational> values) {
    Map<String, Rational> merged = new LinkedHashMap<>(parameters);
    merged.putAll(values);
    List<Agent> changed = new ArrayList<>();
    for (Agent agent : agents) {
      changed.add(agent.withTasks(substitute(agent.tasks(), values)));
    }
    return with(
        parts -> {
          parts.agents = changed;
          parts.teamTasks = substitute(teamTasks, values);
          parts.parameters = merged;
          parts.orders = orders.stream().map(order -> order.with(values)).toList();
        });
  }

  private static List<Formula> substitute(List<Formula> tasks, Map<String, Rational> values) {
    UnaryOperator<Formula> rule =
        part ->
            part instanceof Temporal temporal
                ? new Temporal(
                    temporal.modality(), temporal.interval().with(values), temporal.operands())
                : part;
    return tasks.stream().map(task -> task.rewrite(rule)).toList();
  }
}
