package lariat.bench.generate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lariat.bench.generate.Walk.Halt;
import lariat.bench.generate.Walk.Spell;

/** Plants a day of deliveries, and states them as orders with some tasks beside them. */
final class Orders {
  private static final int USUAL_PER_ROBOT = 5;
  private static final int MOST_ZONES = 6;
  private static final int MOST_CAPACITY = 4;
  private static final int MOST_HANDLING = 4;
  private static final int JOB_PERCENT = 20;
  private static final int PATROL_PERCENT = 30;

  /** On the other sites a run cannot be mirrored. */
  private static final int KINDS_WITH_PATROLS = 4;

  /** What a problem may have, and in how many of a hundred. */
  enum Feature {
    CAPACITY(50),
    LOAD(50),
    HANDLING(85),
    TAKES(25),
    RELEASE(75),
    DUE(85),
    WINDOW(30),
    AFTER(30),
    WITHIN(30),
    JOB(30),
    AGENTS(30),
    PRIORITY(30),
    EXCLUSIVE(20),
    HOME(70),
    CHARGE(25),
    PATROL(20),
    KEEPOUT(25),
    CLOSURE(20),
    MEETING(25);

    private final int percent;

    Feature(int percent) {
      this.percent = percent;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Random random;
  private final Brief brief;
  private final Roster roster;
  private final Fleet fleet;
  private final Rules rules;
  private final OrderBook book;

  Orders(int agents, int side, int orders, Random random) {
    Fleet.requireSpace(agents, side);
    this.random = random;
    int kind = random.nextInt(Fleet.KINDS_OF_SITE);
    Site site = Fleet.site(kind, side, random);
    for (Feature feature : Feature.values()) {
      if (random.nextInt(100) < feature.percent) {
        features.add(feature);
      }
    }
    brief = new Brief(site, random);
    rules = new Rules(brief, walk -> "");
    Planter planter = new Planter(site, agents, true, random);
    roster = new Roster(site, planter, agents, random);
    if (features.contains(Feature.EXCLUSIVE)) {
      roster.addRooms(brief, planter, zones(agents));
    }
    Deliveries deliveries = new Deliveries(roster, style(), random);
    int[] capacities = new int[agents];
    for (int robot = 0; robot < agents; robot++) {
      capacities[robot] =
          features.contains(Feature.CAPACITY) ? 1 + random.nextInt(MOST_CAPACITY) : 1;
      deliveries.addRobot((orders + robot) / agents, capacities[robot]);
    }
    List<Walk> walks =
        planter.plant(
            deliveries,
            features.contains(Feature.PATROL) && kind < KINDS_WITH_PATROLS ? PATROL_PERCENT : 0);
    walks.forEach(walk -> walk.capacity = capacities[walk.robot]);
    fleet = new Fleet(site, true, walks);
    book = new OrderBook(fleet, deliveries, features, brief, random);
  }

  static void writeUsual(Draft draft, int agents, int side, Random random) {
    new Orders(agents, side, USUAL_PER_ROBOT * agents, random).write(draft);
  }

  /** The runs that meet the tasks. */
  Fleet fleet() {
    return fleet;
  }

  /** The orders, with the stops at which those runs serve them. */
  OrderBook book() {
    return book;
  }

  void write(Draft draft) {
    List<List<String>> tasks = fleet.walks().stream().map(this::ownTasks).toList();
    List<String> team = teamTasks();
    List<String> orders = book.lines();
    fleet.write(draft, brief, true, tasks, team);
    if (!roster.rooms.isEmpty()) {
      draft.line("exclusive:");
    }
    for (Set<Integer> room : roster.rooms) {
      draft.line("- [%s]", room.stream().map(fleet.site()::name).collect(Collectors.joining(", ")));
    }
    draft.line("orders:");
    orders.forEach(order -> draft.line("  %s", order));
  }

  private Deliveries.Style style() {
    return new Deliveries.Style(
        features.contains(Feature.HANDLING) ? 1 + random.nextInt(MOST_HANDLING) : 0,
        features.contains(Feature.TAKES),
        features.contains(Feature.LOAD),
        features.contains(Feature.JOB) ? JOB_PERCENT : 0,
        features.contains(Feature.CHARGE));
  }

  private static int zones(int agents) {
    return Math.min(MOST_ZONES, 1 + agents / 4);
  }

  private List<String> ownTasks(Walk walk) {
    List<String> tasks = new ArrayList<>();
    if (walk.patrols()) {
      tasks.add("G F " + brief.label(walk.rounds.get(1).place()));
    } else if (features.contains(Feature.HOME)) {
      tasks.add("F G " + brief.label(walk.last().place()));
    }
    if (walk.patrols() || features.contains(Feature.CHARGE)) {
      tasks.add(chargeForEver(walk));
    }
    if (features.contains(Feature.KEEPOUT)) {
      Set<Integer> zone = brief.around(brief.anyPlace());
      if (walk.spellsIn(zone).isEmpty()) {
        tasks.add("G !" + brief.label(zone));
      }
    }
    return tasks;
  }

  /** Besides the chargers, a robot has one where it parks or where its patrol begins. */
  private String chargeForEver(Walk walk) {
    Set<Integer> docks = new TreeSet<>(roster.chargers);
    docks.add(walk.patrols() ? walk.rounds.get(0).place() : walk.last().place());
    long longest = 0;
    long previous = 0;
    for (Spell spell : walk.spellsIn(docks)) {
      longest = Math.max(longest, spell.from() - previous);
      previous = spell.from();
    }
    return "G F" + brief.within(longest) + " " + brief.label(docks);
  }

  private List<String> teamTasks() {
    List<String> team = new ArrayList<>();
    List<Walk> walks = fleet.walks();
    if (features.contains(Feature.CLOSURE)) {
      for (int station : brief.pickRun(roster.stations, zones(walks.size()))) {
        rules.closure(walks, brief.around(station), "any.").ifPresent(team::add);
      }
    }
    if (features.contains(Feature.MEETING)) {
      meeting().ifPresent(team::add);
    }
    return team;
  }

  private Optional<String> meeting() {
    Jobs jobs = new Jobs(brief, fleet.walks(), random);
    for (Walk host : fleet.walks()) {
      for (Halt halt : host.errands) {
        Optional<String> meeting = jobs.meeting(host, halt);
        if (meeting.isPresent()) {
          return meeting;
        }
      }
    }
    return Optional.empty();
  }
}
