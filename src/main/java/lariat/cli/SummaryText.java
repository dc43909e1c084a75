package lariat.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.check.TaskVerdict;
import lariat.cli.Text.Style;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.report.NamedLabels;
import lariat.report.TimingText;

/** Writes a plan in short: its travel, its tightest tasks, and when robots reach their labels. */
final class SummaryText {
  private static final int MOST_TASKS = 5;
  private static final int MAX_FORMULA = 60;

  /** A robot with more arrivals at labels shows only the first at each, and its last. */
  private static final int MOST_ARRIVALS = 12;

  private final Text text;
  private final OrderText orders;

  SummaryText(Text text, OrderText orders) {
    this.orders = orders;
    this.text = text;
  }

  /** That a robot comes to a label that it did not have at the position before. */
  private record LabelArrival(String label, long position) {}

  void write(Problem problem, Plan plan, List<TaskVerdict> verdicts) throws IOException {
    text.heading("summary");
    text.entry(
        Style.PLAIN,
        "travel",
        plan.travel().toRounded() + (plan.runs().size() > 1 ? " in all" : ""));
    orders.tally();
    tightest(verdicts);
    NamedLabels named = new NamedLabels(problem);
    for (Agent agent : problem.agents()) {
      TimedRun run = plan.run(agent.name());
      text.entry(
          Style.BOLD,
          Text.harmless(agent.name()),
          robot(run, orders.share(agent.name()), arrivals(agent, named.of(agent), run)));
    }
  }

  private void tightest(List<TaskVerdict> verdicts) throws IOException {
    List<TaskVerdict> tightest =
        verdicts.stream()
            .filter(verdict -> verdict.spare() != null)
            .sorted(Comparator.comparing(verdict -> requireNonNull(verdict.spare()).time()))
            .limit(MOST_TASKS)
            .toList();
    String tag = "tightest";
    for (TaskVerdict verdict : tightest) {
      text.entry(
          Style.PLAIN,
          tag,
          verdict.owner()
              + ": "
              + Text.clipped(verdict.formula().toString(), MAX_FORMULA)
              + (verdict.moment() == null ? " holds " : " is met ")
              + TimingText.of(verdict));
      tag = "";
    }
  }

  /** Through the prefix and one turn of the loop, with the arrival that closes it. */
  private static List<LabelArrival> arrivals(Agent agent, Set<String> labels, TimedRun run) {
    List<LabelArrival> arrivals = new ArrayList<>();
    List<Set<String>> places = labels.stream().map(agent.wts().labels()::get).toList();
    List<String> names = List.copyOf(labels);
    String before = null;
    for (long position = 0;
        position <= run.prefix().size() + run.loop().size();
        position = run.afterWaits(position)) {
      String region = run.visit(position).region();
      for (int i = 0; i < names.size() && !region.equals(before); i++) {
        if (places.get(i).contains(region) && (before == null || !places.get(i).contains(before))) {
          arrivals.add(new LabelArrival(names.get(i), position));
        }
      }
      before = region;
    }
    return arrivals;
  }

  private static List<String> robot(TimedRun run, String share, List<LabelArrival> arrivals) {
    List<String> pieces = new ArrayList<>();
    pieces.add("travel " + run.travel().toRounded() + share + (arrivals.isEmpty() ? "" : ":"));
    Set<String> seen = new HashSet<>();
    Rational last = null;
    boolean looping = false;
    int hidden = 0;
    for (int i = 0; i < arrivals.size(); i++) {
      LabelArrival arrival = arrivals.get(i);
      String lead = "→ ";
      if (!looping && arrival.position() > run.prefix().size()) {
        looping = true;
        seen.clear();
        lead = (i == 0 ? "" : lead) + "every " + run.period().toRounded() + ": ";
      } else if (i == 0) {
        lead = "";
      }
      if (!seen.add(arrival.label())
          && arrivals.size() > MOST_ARRIVALS
          && i + 1 < arrivals.size()) {
        hidden++;
        continue;
      }
      Rational time = run.visit(arrival.position()).time();
      pieces.add((time.equals(last) ? "& " : lead) + arrival.label() + " @" + time.toRounded());
      last = time;
    }
    if (hidden > 0) {
      pieces.add("(" + hidden + (hidden == 1 ? " return" : " returns") + " not shown)");
    }
    return pieces;
  }
}
