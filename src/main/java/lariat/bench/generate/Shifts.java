package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lariat.bench.generate.Walk.Footstep;
import lariat.bench.generate.Walk.Halt;

/** Plants a long shift for each robot, cuts it into jobs, and states them in a few shapes. */
final class Shifts {
  private static final int MOST_ZONES = 10;
  private static final int MOST_FOR_PAIRS = 12;

  /** A kind of requirement. A job takes so many halts; a rule takes none. */
  enum Shape {
    TRIP(2, 2, false),
    DWELL(1, 1, false),
    CHAIN(4, 10, false),
    DEADLINE(1, 1, false),
    ROUND(3, 5, false),
    CHOICE(1, 1, false),
    WHOEVER(2, 2, true),
    CALL(1, 1, true),
    MEETING(1, 1, true),
    HANDOVER(2, 2, true),
    BREAK(0, 0, false),
    RESPONSE(0, 0, false),
    RETURN(0, 0, false),
    HOME(0, 0, false),
    ROOM(0, 0, true),
    CLOSURE(0, 0, true);

    private final int leastHalts;
    private final int mostHalts;
    private final boolean forTeam;

    Shape(int leastHalts, int mostHalts, boolean forTeam) {
      this.leastHalts = leastHalts;
      this.mostHalts = mostHalts;
      this.forTeam = forTeam;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Random random;
  private final List<Shape> mix;
  private final Brief brief;
  private final Roster roster;
  private final Fleet fleet;
  private final Jobs jobs;
  private final Rules rules;
  private final List<List<String>> tasks = new ArrayList<>();
  private final List<String> team = new ArrayList<>();
  private final Set<Shape> stated = EnumSet.noneOf(Shape.class);

  Shifts(int agents, int side, Random random) {
    Fleet.requireSpace(agents, side);
    this.random = random;
    Site site = Fleet.site(random.nextInt(Fleet.KINDS_OF_SITE), side, random);
    boolean waits = random.nextInt(16) > 0;
    brief = new Brief(site, random);
    mix = mix(brief, random);
    Planter planter = new Planter(site, agents, waits, random);
    roster = new Roster(site, planter, agents, random);
    if (mix.contains(Shape.ROOM)) {
      roster.addRooms(brief, planter, zones(agents));
    }
    fleet = new Fleet(site, waits, planter.plant(roster, 0));
    jobs = new Jobs(brief, fleet.walks(), random);
    rules = new Rules(brief, walk -> "");
  }

  static void write(Draft draft, int agents, int side, Random random) {
    new Shifts(agents, side, random).write(draft);
  }

  /** The runs that meet the tasks. */
  Fleet fleet() {
    return fleet;
  }

  void write(Draft draft) {
    for (Walk walk : fleet.walks()) {
      tasks.add(new ArrayList<>());
      stateJobs(walk);
      stateOwnRules(walk);
    }
    roster.rooms.forEach(room -> state(Shape.ROOM, team, oneAtATime(brief.label(room))));
    if (mix.contains(Shape.CLOSURE)) {
      for (int station : brief.pickRun(roster.stations, zones(tasks.size()))) {
        rules
            .closure(fleet.walks(), brief.around(station), "any.")
            .ifPresent(rule -> state(Shape.CLOSURE, team, rule));
      }
    }
    draft.line(
        "# shapes: %s", stated.stream().map(Shape::toString).collect(Collectors.joining(" ")));
    fleet.write(draft, brief, random.nextInt(16) > 0, tasks, team);
  }

  /** The first shape is a job that needs no second robot, so that every shift has work. */
  private static List<Shape> mix(Brief brief, Random random) {
    List<Shape> shapes = new ArrayList<>(List.of(Shape.values()));
    Collections.shuffle(shapes, random);
    List<Shape> leads =
        brief.coin()
            ? List.of(Shape.TRIP, Shape.WHOEVER)
            : shapes.stream()
                .filter(shape -> EnumSet.range(Shape.TRIP, Shape.CALL).contains(shape))
                .toList();
    Collections.swap(shapes, 0, shapes.indexOf(brief.pick(leads)));
    return shapes.subList(0, 2 + random.nextInt(4));
  }

  private static int zones(int agents) {
    return Math.min(MOST_ZONES, 1 + agents / 4);
  }

  /** No job spans a break, which would leave its bounds loose. The last halt is the way home. */
  private void stateJobs(Walk walk) {
    List<Shape> shapes = mix.stream().filter(shape -> shape.mostHalts > 0).toList();
    List<Halt> halts = walk.errands.subList(0, walk.errands.size() - 1);
    int next = 0;
    while (next < halts.size()) {
      Shape shape = brief.pick(shapes);
      List<Halt> job =
          halts.stream()
              .skip(next)
              .limit(shape.leastHalts + random.nextInt(shape.mostHalts - shape.leastHalts + 1))
              .takeWhile(halt -> !roster.isBreak(halt))
              .toList();
      if (job.size() < Math.min(2, shape.leastHalts)) {
        next++;
        continue;
      }
      Optional<String> formula = job(shape, walk, job);
      formula.ifPresent(text -> state(shape, shape.forTeam ? team : tasks.get(walk.robot), text));
      next += formula.isPresent() ? job.size() : 0;
    }
  }

  private Optional<String> job(Shape shape, Walk walk, List<Halt> job) {
    Halt halt = job.get(0);
    return switch (shape) {
      case TRIP -> Optional.of(jobs.trip(walk, job));
      case DWELL -> Optional.of(jobs.dwell(walk, halt, brief.label(halt.place())));
      case CHAIN -> Optional.of(jobs.chain(walk, job));
      case DEADLINE -> Optional.of(jobs.deadline(walk, halt));
      case ROUND -> Optional.of(jobs.round(walk, job));
      case CHOICE -> Optional.of(jobs.choice(walk, halt, brief.pick(roster.stations)));
      case WHOEVER -> Optional.of(jobs.whoever(walk, job));
      case CALL -> Optional.of(jobs.call(walk, halt));
      case MEETING -> jobs.meeting(walk, halt);
      case HANDOVER -> jobs.handover(walk, job);
      default -> throw new IllegalArgumentException(shape + " is a rule, not a job");
    };
  }

  private void stateOwnRules(Walk walk) {
    List<String> own = tasks.get(walk.robot);
    List<Halt> breaks =
        walk.errands.stream().limit(walk.errands.size() - 1).filter(roster::isBreak).toList();
    Halt end = walk.errands.get(walk.errands.size() - 1);
    List<Integer> home = walk.placesDuring(end.from(), Walk.FOREVER - 1);
    if (mix.contains(Shape.BREAK)) {
      for (Halt halt : breaks) {
        boolean charges = roster.chargers.contains(halt.place());
        String label = charges ? brief.label(roster.chargers) : brief.label(halt.place());
        state(Shape.BREAK, own, jobs.dwell(walk, halt, label));
      }
    }
    if (mix.contains(Shape.RESPONSE)) {
      rules.response(walk, walk).ifPresent(rule -> state(Shape.RESPONSE, own, rule));
    }
    if (mix.contains(Shape.RETURN)) {
      Set<Integer> docks = new TreeSet<>(home);
      docks.add(walk.arrivals.get(0).place());
      breaks.forEach(halt -> docks.add(halt.place()));
      state(Shape.RETURN, own, returnTo(docks, walk));
    }
    if (mix.contains(Shape.HOME)) {
      String by = brief.deadline(end.from(), walk.tripTo(end));
      state(Shape.HOME, own, "F" + by + " G " + brief.label(home));
    }
  }

  /** A bound on the time away from the docks, at one of which the run ends. */
  private String returnTo(Set<Integer> docks, Walk walk) {
    long longest = 0;
    long docked = 0;
    for (Footstep arrival : walk.arrivals) {
      if (docks.contains(arrival.place())) {
        longest = Math.max(longest, arrival.time() - docked);
        docked = arrival.time();
      }
    }
    String dock = brief.label(docks);
    return "G (%s & X !%s -> X F%s %s)".formatted(dock, dock, brief.within(longest), dock);
  }

  private String oneAtATime(String room) {
    List<Walk> walks = fleet.walks();
    if (walks.size() < 2 || walks.size() > MOST_FOR_PAIRS || brief.coin()) {
      return "G count(" + room + ") <= 1";
    }
    List<String> pairs = new ArrayList<>();
    for (Walk one : walks) {
      for (Walk other : walks.subList(one.robot + 1, walks.size())) {
        pairs.add("G !(%s.%s & %s.%s)".formatted(one.name(), room, other.name(), room));
      }
    }
    return String.join(" & ", pairs);
  }

  private void state(Shape shape, List<String> formulas, String formula) {
    stated.add(shape);
    formulas.add(formula);
  }
}
