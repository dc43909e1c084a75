package lariat.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Atom;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Interval;
import lariat.model.Agent;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/** Decides team tasks on as little of the collective run as will do. See docs/checker.md. */
final class TeamCheck {
  /** A collective run with this many arrivals is cheaper to unroll than to think about. */
  private static final long SMALL = 5_000;

  /** The most arrivals that are unrolled, beyond those that the plan itself lists. */
  static final long LIMIT = 2_000_000;

  /** The most that are unrolled for the time to spare, which takes a dozen verdicts. */
  private static final long FOR_SPARE = 20_000;

  private static final int GROWTH = 4;
  private static final int MOST_KEPT = 4;

  private final Problem problem;
  private final List<Track> team;
  private final Map<String, Track> byName = new HashMap<>();
  private final Clock clock;
  private final Runnable poll;
  private final View whole;
  private final long wholeArrivals;
  private final long listedVisits;
  private final long limit;

  /** Tasks for any robot of a fleet all have the same view. */
  private final Map<List<List<Track>>, Word> lassos = new HashMap<>();

  private @Nullable Word wholeLasso;
  private @Nullable Word wholePrefix;

  TeamCheck(Problem problem, List<Track> team, Clock clock, long limit, Runnable poll) {
    this.problem = problem;
    this.team = team;
    this.clock = clock;
    this.poll = poll;
    for (Track track : team) {
      byName.put(track.agent.name(), track);
    }
    whole = View.whole(team);
    wholeArrivals = whole.lassoArrivals();
    listedVisits = whole.listedVisits();
    this.limit = limit;
  }

  Finding decide(Formula task) {
    // The whole is unrolled once for all tasks, and a view anew for each.
    long views = Math.min(GROWTH, problem.teamTasks().size() - 1) * listedVisits;
    boolean isCheap = wholeArrivals <= SMALL + Math.min(limit, views);
    return isCheap ? judge(task, wholeLasso()) : decideInParts(task);
  }

  Finding decideInParts(Formula task) {
    long most = limit + listedVisits;
    List<Finding> held = new ArrayList<>();
    List<Finding> failed = new ArrayList<>();
    List<Formula> open = Conjuncts.of(task, problem);
    // All parts climb together, so that a hard one does not delay the news that an easy one fails.
    for (long factor = 2; failed.isEmpty() && !open.isEmpty(); factor *= GROWTH) {
      List<Formula> stillOpen = new ArrayList<>();
      boolean canGrow = false;
      for (Formula part : open) {
        View view = viewFor(part);
        long arrivals = Math.min(most, factor * view.listedVisits());
        Finding finding = attempt(part, view, arrivals);
        switch (finding.outcome()) {
          case SATISFIED -> held.add(finding);
          case VIOLATED -> failed.add(finding);
          case UNDECIDED -> {
            stillOpen.add(part);
            canGrow |= arrivals < most;
          }
        }
      }
      open = stillOpen;
      if (failed.isEmpty() && !open.isEmpty() && !canGrow) {
        return Finding.undecided(
            "the team's common period is too long: the checker's limit of "
                + limit
                + " arrivals does not settle "
                + Explainer.quote(open.get(0)));
      }
    }
    return failed.isEmpty() ? Finding.together(held, true) : Finding.earliest(failed);
  }

  /** The time to spare of a task that holds. */
  @Nullable Spare spare(Formula task) {
    long arrivals = Math.min(limit, FOR_SPARE) + 2 * listedVisits;
    if (wholeArrivals <= arrivals) {
      return SpareSearch.of(List.of(task), part -> List.of(lazily(this::wholeLasso)), clock);
    }
    return SpareSearch.of(
        Conjuncts.of(task, problem),
        part ->
            List.of(
                lazily(() -> wholePrefix(arrivals)), lazily(() -> word(viewFor(part), arrivals))),
        clock);
  }

  private Supplier<Evaluator> lazily(Supplier<Word> word) {
    List<Evaluator> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(new Evaluator(word.get(), this::holders, clock, poll));
      }
      return made.get(0);
    };
  }

  private Word word(View view, long arrivals) {
    if (view.lassoArrivals() > arrivals) {
      return view.prefix(arrivals, poll);
    }
    if (lassos.size() > MOST_KEPT) {
      lassos.clear();
    }
    return lassos.computeIfAbsent(view.members(), unused -> view.lasso(poll));
  }

  private Finding attempt(Formula part, View view, long arrivals) {
    if (wholeArrivals <= arrivals) {
      return judge(part, wholeLasso());
    }
    if (!view.isWhole()) {
      Finding finding = judge(part, word(view, arrivals));
      if (finding.outcome() != Outcome.UNDECIDED) {
        return finding;
      }
    }
    return judgeOnPrefix(part, whole.prefix(arrivals, poll));
  }

  /**
   * No prefix settles {@code G F f} or {@code F G f} as they stand. But once every agent is in its
   * loop, what happens at one position happens again in each common period.
   */
  Finding judgeOnPrefix(Formula part, Word prefix) {
    boolean recurs = Conjuncts.isEndless(part, Modality.ALWAYS, Modality.EVENTUALLY);
    if (!recurs && !Conjuncts.isEndless(part, Modality.EVENTUALLY, Modality.ALWAYS)) {
      return judge(part, prefix);
    }
    Interval loops = new Interval(Interval.Bound.closed(clock.time(whole.periodicFrom())), null);
    Formula inner = part.operands().get(0).operands().get(0);
    Finding once =
        judge(recurs ? Formula.eventually(loops, inner) : Formula.always(loops, inner), prefix);
    return new Finding(
        once.outcome(), null, null, once.words() + ", and likewise in every common period");
  }

  View viewFor(Formula formula) {
    Map<Track, List<Formula.Proposition>> named = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Formula.Proposition part : formula.propositions()) {
      poll.run();
      for (Track track : seen.add(part.toString()) ? holders(part.atom()) : List.<Track>of()) {
        named.computeIfAbsent(track, unused -> new ArrayList<>()).add(part);
      }
    }
    return View.of(named, team);
  }

  Finding judge(Formula formula, Word word) {
    return new Explainer(new Evaluator(word, this::holders, clock, poll), clock).judge(formula);
  }

  private Word wholeLasso() {
    if (wholeLasso == null) {
      wholeLasso = whole.lasso(poll);
    }
    return wholeLasso;
  }

  private Word wholePrefix(long arrivals) {
    if (wholePrefix == null) {
      wholePrefix = whole.prefix(arrivals, poll);
    }
    return wholePrefix;
  }

  private List<Track> holders(Atom atom) {
    List<Track> tracks = new ArrayList<>();
    for (Agent agent : problem.agentsNamedBy(atom)) {
      tracks.add(requireNonNull(byName.get(agent.name())));
    }
    return tracks;
  }
}
