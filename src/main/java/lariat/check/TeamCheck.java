package lariat.check;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
  private static final int FEW_AGENTS = 8;

  private final Problem problem;
  private final List<Track> team;
  private final Map<String, Track> byName = new HashMap<>();
  private final Map<String, List<Track>> visitors = new HashMap<>();
  private final Clock clock;
  private final Runnable poll;
  private final View whole;
  private final long listedVisits;
  private final long limit;

  /** Tasks for any robot of a fleet all have the same view, or the same one for each robot. */
  private final Map<List<Object>, Word> lassos = new HashMap<>();

  /** The parts of tasks that have binders, by their expansions. */
  private final IdentityHashMap<Formula, Formula> written = new IdentityHashMap<>();

  private long keptVisits;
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
    listedVisits = whole.listedVisits();
    this.limit = limit;
  }

  /** A task without its binders, as the other methods take it. Findings still quote the binders. */
  Formula expand(Formula task) {
    Formula expanded = problem.expand(task);
    written.clear();
    remember(task, expanded);
    return expanded;
  }

  @SuppressWarnings("ReferenceEquality")
  private void remember(Formula part, Formula expanded) {
    if (part != expanded) {
      written.put(expanded, part);
      for (int i = 0; !(part instanceof Formula.Binder) && i < part.operands().size(); i++) {
        remember(part.operands().get(i), expanded.operands().get(i));
      }
    }
  }

  Finding decide(Formula task) {
    // The whole is unrolled once for all tasks, and a view anew for each.
    long views = Math.min(GROWTH, problem.teamTasks().size() - 1) * listedVisits;
    View exact = whole.steadyFor(task, clock, Long.MAX_VALUE);
    boolean isCheap = exact.lassoArrivals() <= SMALL + Math.min(limit, views);
    return isCheap ? judge(task, lasso(exact)) : decideInParts(task);
  }

  Finding decideInParts(Formula task) {
    long most = limit + listedVisits;
    List<Finding> held = new ArrayList<>();
    List<Finding> failed = new ArrayList<>();
    List<Formula> open = parts(task);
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
                + Explainer.clipped(written.getOrDefault(open.get(0), open.get(0))));
      }
    }
    return failed.isEmpty() ? Finding.together(held, true) : Finding.earliest(failed);
  }

  /** The time to spare of a task that holds. */
  @Nullable Spare spare(Formula task) {
    long arrivals = Math.min(limit, FOR_SPARE) + 2 * listedVisits;
    View steady = whole.steadyFor(task, clock, arrivals);
    if (steady.lassoArrivals() <= arrivals) {
      return SpareSearch.of(List.of(task), part -> List.of(lazily(() -> lasso(steady))), clock);
    }
    return SpareSearch.of(
        parts(task),
        part ->
            List.of(
                lazily(() -> wholePrefix(arrivals)),
                lazily(() -> word(viewFor(part), part, arrivals))),
        clock);
  }

  private Supplier<Evaluator> lazily(Supplier<Word> word) {
    List<Evaluator> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(new Evaluator(word.get(), this::toFollow, clock, poll));
      }
      return made.get(0);
    };
  }

  private Word word(View view, Formula part, long arrivals) {
    View steady = view.steadyFor(part, clock, arrivals);
    return steady.lassoArrivals() > arrivals ? view.prefix(arrivals, poll) : lasso(steady);
  }

  private Word lasso(View view) {
    if (view.equals(whole)) {
      return wholeLasso();
    }
    Word word = lassos.get(view.members());
    if (word == null) {
      if (lassos.size() > MOST_KEPT && keptVisits > MOST_KEPT * listedVisits) {
        lassos.clear();
        keptVisits = 0;
      }
      word = view.lasso(poll);
      lassos.put(view.members(), word);
      keptVisits += view.lassoArrivals();
    }
    return word;
  }

  private Finding attempt(Formula part, View view, long arrivals) {
    View steady = whole.steadyFor(part, clock, arrivals);
    boolean fits = steady.lassoArrivals() <= arrivals;
    if (!fits && team.size() > FEW_AGENTS) {
      View sparse = sparseViewFor(part).steadyFor(part, clock, arrivals);
      Finding finding = sparse.lassoArrivals() <= arrivals ? judge(part, sparse.lasso(poll)) : null;
      // A failure is told better with all arrivals of the agents.
      if (finding != null && finding.outcome() == Outcome.SATISFIED) {
        return finding;
      }
    }
    if (fits || !view.isWhole()) {
      Finding finding = judge(part, fits ? lasso(steady) : word(view, part, arrivals));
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
    BigInteger steady = whole.steadyFor(part, clock, Long.MAX_VALUE).periodicFrom();
    Interval loops = new Interval(Interval.Bound.closed(clock.time(steady)), null);
    Formula inner = part.operands().get(0).operands().get(0);
    Finding once =
        judge(recurs ? Formula.eventually(loops, inner) : Formula.always(loops, inner), prefix);
    return new Finding(
        once.outcome(), null, null, once.words() + ", and likewise in every common period");
  }

  View viewFor(Formula formula) {
    return View.of(named(formula), team);
  }

  View sparseViewFor(Formula formula) {
    return View.sparse(named(formula), team);
  }

  private Map<Track, List<Formula.Proposition>> named(Formula formula) {
    Map<Track, List<Formula.Proposition>> named = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Formula.Proposition part : formula.propositions()) {
      poll.run();
      for (Track track : seen.add(part.toString()) ? visitors(part.atom()) : List.<Track>of()) {
        named.computeIfAbsent(track, unused -> new ArrayList<>()).add(part);
      }
    }
    return named;
  }

  /**
   * The agents that a proposition's truth depends on. Of a fleet, most never have the label, and
   * that is known without their arrivals.
   */
  private List<Track> toFollow(Atom atom) {
    return Atom.ANY.equals(atom.owner()) ? visitors(atom) : holders(atom);
  }

  private List<Track> visitors(Atom atom) {
    if (problem.agentsNamedBy(atom).size() <= FEW_AGENTS) {
      return holders(atom);
    }
    return visitors.computeIfAbsent(
        atom.label(),
        label -> holders(atom).stream().filter(track -> !track.carrying(label).isEmpty()).toList());
  }

  private List<Formula> parts(Formula task) {
    return Conjuncts.of(task, atom -> toFollow(atom).stream().map(track -> track.agent).toList());
  }

  Finding judge(Formula formula, Word word) {
    return new Explainer(new Evaluator(word, this::toFollow, clock, poll), clock, written)
        .judge(formula);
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
