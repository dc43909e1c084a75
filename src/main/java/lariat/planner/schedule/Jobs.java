package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;
import org.jspecify.annotations.Nullable;

/** Inserts the tasks that are no rules, by ruin and recreate where one does not fit. */
final class Jobs {
  /** Least travel alone would give nearly all work to one robot. */
  private static final int HASTE = 1;

  /** The ruins that one job may cause. */
  private static final int MOST_RUINS = 16;

  /** Orders get so many times as many ruins, since Z3 does badly on their wide choices. */
  private static final int ORDER_EFFORT = 8;

  /** The tasks that all ruins together may put back into new drafts. */
  private static final int MOST_RESTORED = 20_000;

  /** A crew with more jobs is placed with all others, in order of time. */
  private static final int LARGEST_CREW = 150;

  private final Instance instance;
  private final Instants instants;
  private final SplittableRandom random;
  private final Insertion.Objective first;
  private final Insertion.Objective varied;
  private final Map<Task, Job> jobs = new HashMap<>();
  private final Draft empty;
  private Draft draft;
  private int restored;
  private boolean heedsPriority;

  /** A task, and what decides its turn and its room. */
  private final class Job implements Comparable<Job> {
    final Task task;
    final List<Demand> stays = new ArrayList<>();
    private boolean isShared;
    private long deadline = Window.NEVER;
    private long release;

    Job(Task task) {
      this.task = task;
      for (Branch branch : task.branch().withAllOffers()) {
        for (Demand demand : branch.demands()) {
          if (demand.isStay()) {
            stays.add(demand);
            deadline = Math.min(deadline, instants.latest(demand.from()));
            release =
                demand.handling() == null ? 0 : Math.max(release, instants.earliest(demand.from()));
            isShared |=
                !demand.robot().equals(stays.get(0).robot())
                    && branch.excludes(stays.get(0).branch());
          }
        }
      }
    }

    /** Jobs without a stay come first, and those that leave a choice of robots last. */
    @Override
    public int compareTo(Job other) {
      int urgency = other.comparePriority(this);
      return urgency != 0
          ? urgency
          : freedom() != other.freedom()
              ? freedom() - other.freedom()
              : deadline != other.deadline
                  ? Long.compare(deadline, other.deadline)
                  : Long.compare(release, other.release);
    }

    /** What is no order cannot be given up. */
    int comparePriority(Job other) {
      Request own = task.request();
      Request rival = other.task.request();
      if (!heedsPriority) {
        return 0;
      }
      return own == null || rival == null
          ? Boolean.compare(own == null, rival == null)
          : own.order().priority().compareTo(rival.order().priority());
    }

    BitSet robots() {
      BitSet robots = new BitSet();
      stays.forEach(stay -> robots.set(stay.robot().index()));
      return robots;
    }

    private int freedom() {
      return stays.isEmpty() ? 0 : isShared ? 2 : 1;
    }

    /** A robot's own jobs keep no room, since that adds up along its line and it has no other. */
    boolean insert(Draft into, Insertion.Objective objective) {
      return Insertion.insert(into, task, objective.keeping(isShared ? Room.FULL : Room.NONE));
    }

    boolean fitsAlone() {
      return Insertion.cheapest(empty, task, first) != null;
    }
  }

  /** With {@code varies}, even first insertions pass over some alternatives. */
  Jobs(Separations separations, SplittableRandom random, boolean varies, Runnable poll) {

    this.random = random;
    instants = separations.reading().instants();
    instance = separations.reading().instance();
    varied = new Insertion.Objective(HASTE, random, poll);
    first = varies ? varied : new Insertion.Objective(HASTE, null, poll);
    empty = Draft.empty(separations);
    draft = empty;
  }

  /** Makes orders take their turns by priority, and never oust one that has more. */
  Jobs byPriority() {
    heedsPriority = true;
    return this;
  }

  /** Some tasks in the order in which they take their turns. */
  List<Task> inTurn(List<Task> tasks) {
    return tasks.stream().map(this::job).sorted().map(job -> job.task).toList();
  }

  private Job job(Task task) {
    return jobs.computeIfAbsent(task, Job::new);
  }

  /** Returns a draft that also has the tasks, and adds those that it lacks to a list. */
  Draft place(Draft into, List<Task> tasks, List<Task> unplaced) {
    draft = into;
    List<Job> due = new ArrayList<>(tasks.stream().map(this::job).sorted().toList());
    if (Reading.isFleet(instance) && !heedsPriority) {
      placeByCrews(due);
    }
    for (Job job : due) {
      Job homeless = job.insert(draft, first) ? null : job;
      if (homeless != null && !job.stays.isEmpty() && job.fitsAlone()) {
        homeless = recreate(job);
      }
      if (homeless != null) {
        unplaced.add(homeless.task);
      }
    }
    return draft;
  }

  /** Places the jobs that name their robots, and leaves the others and those that fail. */
  private void placeByCrews(List<Job> due) {
    due.removeIf(job -> job.stays.isEmpty() && job.insert(draft, first));
    List<Task> named = due.stream().filter(job -> job.freedom() == 1).map(job -> job.task).toList();
    Set<Task> placed = new HashSet<>();
    Crews crews = new Crews(random);
    Insertion.Objective bold = first.blinkingOften(random);
    for (List<Task> crew :
        Crews.split(named, task -> job(task).robots(), instance.robots().size())) {
      if (crew.size() <= LARGEST_CREW) {
        placed.addAll(crew);
        crews
            .insert(
                crew,
                draft,
                task -> false,
                (task, varies) -> job(task).insert(draft, varies ? bold : first))
            .forEach(placed::remove);
      }
    }
    due.removeIf(job -> placed.contains(job.task));
  }

  /**
   * Takes out ever more jobs round one, and puts that in first. If just one of them then fails, it
   * takes the other's part. Returns the job that is left over in the end, if any.
   */
  private @Nullable Job recreate(Job job) {
    Job homeless = job;
    int effort =
        job.task.request() != null && !heedsPriority && jobs.size() >= Proposal.MANY_ERRANDS
            ? ORDER_EFFORT
            : 1;
    for (int round = 0; round < effort * MOST_RUINS && restored < effort * MOST_RESTORED; round++) {
      restored += draft.tasks().size();
      Schedule schedule = draft.schedule();
      List<Task> movable = draft.tasks().stream().filter(jobs::containsKey).toList();
      Demand seed = homeless.stays.get(random.nextInt(homeless.stays.size()));
      long opens = instants.earliest(seed.from());
      long closes = Math.min(instants.latest(seed.from()), schedule.timing().last());
      long tick = opens + random.nextLong(Math.max(0, closes - opens) + 1);
      List<Task> ruined =
          new Ruin(movable, schedule, random).near(seed, tick, 2 + round % MOST_RUINS / 2);
      Draft changed = draft.without(ruined, schedule, Set.of(seed.robot()));
      ruined.add(0, homeless.task);
      List<Job> failed = new ArrayList<>();
      for (int i = 0; i < ruined.size() && failed.size() <= 1; i++) {
        Job next = requireNonNull(jobs.get(ruined.get(i)));
        if (!next.insert(changed, varied)) {
          failed.add(next);
        }
      }
      if (failed.isEmpty()
          || (failed.size() == 1 && failed.get(0).comparePriority(homeless) <= 0)) {
        draft = changed;
        if (failed.isEmpty()) {
          return null;
        }
        homeless = failed.get(0);
      }
    }
    return homeless;
  }
}
