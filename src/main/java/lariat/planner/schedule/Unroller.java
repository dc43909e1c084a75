package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Conjunct;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Span;
import lariat.planner.demand.Task;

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

  private final Reading reading;
  private final Draft draft;
  private final Insertion.Objective objective;

  Unroller(Reading reading, Draft draft, Insertion.Objective objective) {
    this.reading = reading;
    this.draft = draft;
    this.objective = objective;
  }

  /** Places the heads, and returns the tails. */
  List<Task> unroll(List<Task> rules) {
    List<Task> tails = new ArrayList<>(rules);
    int placed = -1;
    for (int pass = 0; pass < MOST_PASSES && placed < draft.tasks().size(); pass++) {
      placed = draft.tasks().size();
      tails.replaceAll(this::unroll);
    }
    return tails;
  }

  private Task unroll(Task rule) {
    Conjunct tail = rule.conjunct();
    List<Moment> ahead = milestones(tail);
    int stays = ahead.size();
    while (!ahead.isEmpty()
        && Insertion.cheapest(draft, reading.inOnePiece(tail), objective) == null) {
      int passed = 0;
      for (int rounds = 1; passed == 0 && rounds <= MOST_ROUNDS; rounds++) {
        Task head = reading.head(tail, rounds);
        passed = place(head, ahead);
        tail = passed > 0 ? tail.after(head.conjunct()) : tail;
      }
      if (passed == 0) {
        break;
      }
      ahead = ahead.subList(passed, ahead.size());
    }
    return ahead.size() == stays ? rule : reading.inPieces(tail);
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

  /** The ends of the stays in a rule's span, earliest first; of an endless stay, the start. */
  private List<Moment> milestones(Conjunct rule) {
    Timing timing = draft.timing();
    List<Moment> ends = new ArrayList<>();
    for (int robot : Reading.robotsOf(rule).stream().toArray()) {
      Line line = draft.line(robot);
      for (Claim stay : line.stays().subList(1, line.size())) {
        Span span = stay.demand().span();
        Moment end = span.isEndless() ? span.from() : span.to();
        if (timing.at(end) >= timing.at(rule.span().from())
            && timing.at(end) < timing.at(rule.span().to())) {
          ends.add(end);
        }
      }
    }
    ends.sort(Comparator.comparingLong(timing::at));
    return ends;
  }
}
