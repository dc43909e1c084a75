package lariat.planner.schedule;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lariat.instance.Node;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Conjunct;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Span;
import lariat.planner.demand.Task;
import org.jspecify.annotations.Nullable;

/**
 * Fits rules such as {@code G F[0,300] dock} round the jobs of a draft. How many visits or changes
 * of side a rule needs is not known in advance, so <em>heads</em> are cut off it one at a time,
 * each up to some stay of the robots that it names. The <em>tail</em> is what is left after the
 * last.
 */
final class Unroller {
  /** The witnesses or changes of side that a head may have between one stay and the next. */
  private static final int MOST_ROUNDS = 4;

  /** One rule's visits may call for more of another's, but that must end. */
  private static final int MOST_PASSES = 3;

  /**
   * Where a rule is stuck, up to so many jobs in a row are taken out, from among the next so many.
   */
  private static final int MOST_EVICTED = 3;

  private static final int NEXT_JOBS = 6;

  /** A robot that would need more visits than this had better stay. */
  private static final int MOST_VISITS = 30;

  private static final int MANY_SIDES = 40;

  private final Reading reading;
  private Draft draft;
  private final Insertion.Objective objective;

  /** The jobs that may be taken out if they leave a rule no room, and those that were. */
  private final Set<Task> jobs;

  /** The robots that are not bound to stay where they only have to come back to. */
  private final BitSet visitors;

  private final List<Task> evicted = new ArrayList<>();
  private final List<Task> tails = new ArrayList<>();

  Unroller(
      Reading reading,
      Draft draft,
      Insertion.Objective objective,
      Set<Task> jobs,
      BitSet visitors) {
    this.visitors = visitors;
    this.jobs = jobs;
    this.reading = reading;
    this.draft = draft;
    this.objective = objective;
  }

  /** The draft with the heads, and without the evicted jobs. */
  Draft draft() {
    return draft;
  }

  List<Task> evicted() {
    return evicted;
  }

  /**
   * Places the heads, and returns the tails. Visits go on until a tick, if the stays end sooner.
   */
  List<Task> unroll(List<Task> rules, long horizon) {
    tails.addAll(rules);
    int placed = -1;
    for (int pass = 0; pass < MOST_PASSES && placed < draft.tasks().size(); pass++) {
      placed = draft.tasks().size();
      for (int i = 0; i < tails.size(); i++) {
        tails.set(i, unroll(tails.get(i), horizon));
      }
    }
    return tails;
  }

  private Task unroll(Task rule, long horizon) {
    Conjunct tail = rule.conjunct();
    if (tail.isPatient()) {
      return rule;
    }
    boolean visits = isMetByVisits(rule);
    // A rule for any robot has the stays of a whole fleet as its milestones.
    if (!visits && isWide(tail) && rests(tail)) {
      return rule;
    }
    List<Moment> ahead =
        visits ? Milestones.ofVisits(rule, draft, horizon) : Milestones.of(tail, draft);
    boolean isCut = false;
    while (!ahead.isEmpty() && (visits || !rests(tail))) {
      Cut cut = visits ? visit(tail, rule.longestPeriod(), ahead) : null;
      cut = cut == null ? cut(tail, ahead) : cut;
      cut = cut == null ? cutByEvicting(tail, ahead) : cut;
      if (cut == null) {
        break;
      }
      tail = cut.tail();
      ahead = cut.ahead();
      isCut = true;
    }
    return isCut ? reading.inPieces(tail) : rule;
  }

  private static boolean isWide(Conjunct rule) {
    Node node = rule.node();
    return node.kind() == Node.Kind.UNTIL && node.right().operands().size() > MANY_SIDES;
  }

  private boolean rests(Conjunct rule) {
    return Insertion.cheapest(draft, reading.atRest(rule), objective) != null;
  }

  private boolean isMetByVisits(Task rule) {
    Node node = rule.conjunct().node();
    return !visitors.isEmpty()
        && node.kind() == Node.Kind.UNTIL
        && node.isUnary()
        && Reading.robotsOf(rule.conjunct()).stream().allMatch(visitors::get)
        && rule.longestPeriod() > Math.max(1, draft.timing().last() / MOST_VISITS);
  }

  /** What is left of a rule after a head, and the milestones that it has yet to pass. */
  private record Cut(Conjunct tail, List<Moment> ahead) {}

  private @Nullable Cut cut(Conjunct rule, List<Moment> ahead) {
    for (int rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
      Task head = reading.head(rule, rounds);
      int passed = place(head, ahead);
      if (passed > 0) {
        return new Cut(rule.after(head.conjunct()), ahead.subList(passed, ahead.size()));
      }
    }
    return null;
  }

  /** Places one visit after the last milestone of a step, or else after an earlier one. */
  private @Nullable Cut visit(Conjunct rule, long window, List<Moment> ahead) {
    Task visit = reading.visit(rule);
    Moment end = visit.conjunct().span().to();
    long last = Math.max(0, draft.timing().at(rule.span().from()));
    long latest = last + Milestones.step(window);
    int count = 1;
    while (count < ahead.size() && draft.timing().at(ahead.get(count)) <= latest) {
      count++;
    }
    for (; count > 0; count /= 2) {
      Moment milestone = ahead.get(count - 1);
      Draft.Mark mark = draft.mark();
      Insertion.Visit due =
          new Insertion.Visit(draft.timing().at(milestone), last + window, window);
      if (draft.order(milestone, end)
          && (Insertion.insert(draft, visit, objective.of(due))
              || Insertion.insert(draft, visit, objective.of(due.anyTime())))) {
        if (milestone.instant() == 0) {
          // No stay stands for a mere tick, so the router would else make all visits at once.
          visit.branch().precedences().add(new Precedence(milestone, end));
        }
        return new Cut(rule.after(visit.conjunct()), ahead.subList(count, ahead.size()));
      }
      draft.undo(mark);
    }
    return null;
  }

  /** Takes out the fewest of the next jobs that let a head pass a milestone. */
  private @Nullable Cut cutByEvicting(Conjunct rule, List<Moment> ahead) {
    // Z3 does better with the few jobs of a short line, and sees them together with the rule.
    if (jobs.isEmpty() || (!rule.isRecurringGoal() && Milestones.areFew(rule, draft))) {
      return null;
    }
    Draft whole = draft;
    Schedule schedule = whole.schedule();
    IntObjectHashMap<Task> owners = jobsByInstant(schedule);
    List<Task> next =
        ahead.stream()
            .map(end -> owners.get(end.instant()))
            .filter(Objects::nonNull)
            .distinct()
            .limit(NEXT_JOBS)
            .toList();
    holdBackTails(rule);
    for (int count = 1; count <= MOST_EVICTED; count++) {
      for (int first = 0; first + count <= next.size(); first++) {
        List<Task> out = next.subList(first, first + count);
        draft = whole.without(out, schedule, Set.of());
        List<Moment> left = new ArrayList<>(ahead);
        left.removeIf(
            end -> owners.containsKey(end.instant()) && out.contains(owners.get(end.instant())));
        // With no stay left, a head must still cover their time, or they would come straight back.
        Cut cut =
            cut(
                rule,
                left.isEmpty()
                    ? List.of(Moment.ZERO.plus(schedule.timing().at(ahead.get(0))))
                    : left);
        if (cut != null) {
          evicted.addAll(out);
          return cut;
        }
      }
    }
    draft = whole;
    return null;
  }

  private IntObjectHashMap<Task> jobsByInstant(Schedule schedule) {
    IntObjectHashMap<Task> owners = new IntObjectHashMap<>();
    for (Task task : draft.tasks()) {
      for (Branch branch :
          jobs.contains(task) ? schedule.takenUnder(task.branch()) : List.<Branch>of()) {
        for (Demand demand : branch.demands()) {
          if (demand.isStay() && demand.to().instant() > 0) {
            owners.put(demand.to().instant(), task);
          }
        }
      }
    }
    return owners;
  }

  /** Without this a new draft would forget how far the heads reach. */
  void holdBackTails(Conjunct... more) {
    draft.holdBack(
        Stream.concat(tails.stream().map(Task::conjunct), Stream.of(more))
            .map(tail -> tail.span().from())
            .toList());
  }

  /**
   * Lets a head reach the milestone that costs least travel per tick. Returns how many it passes.
   */
  private int place(Task head, List<Moment> ahead) {
    Span span = head.conjunct().span();
    long start = Math.max(0, draft.timing().at(span.from()));
    Insertion.Way best = null;
    double lowest = Double.MAX_VALUE;
    int passed = 0;
    for (int count = 1; count <= ahead.size(); count = further(count, ahead.size())) {
      Moment milestone = ahead.get(count - 1);
      long progress = Math.max(0, draft.timing().at(milestone) - start) + count;
      Draft.Mark mark = draft.mark();
      Insertion.Way way =
          draft.order(milestone, span.to()) ? Insertion.cheapest(draft, head, objective) : null;
      draft.undo(mark);
      if (way == null) {
        break;
      }
      double price = (way.travel() + 1.0) / (double) progress;
      if (price <= lowest) {
        best = way;
        lowest = price;
        passed = count;
      }
    }
    if (best != null) {
      draft.order(ahead.get(passed - 1), span.to());
      draft.redo(head, best.changes());
    }
    return passed;
  }

  /** Near milestones are all tried, far ones ever more sparsely, and the last one always. */
  private static int further(int count, int last) {
    return count == last ? last + 1 : Math.min(last, count + 1 + count / 4);
  }
}
