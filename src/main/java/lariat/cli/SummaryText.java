package lariat.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    Map<String, List<String>> carried = labelsOnTheWay(agent, labels, run);
    List<LabelArrival> arrivals = new ArrayList<>();
    List<String> before = List.of();
    for (long position = 0;
        position <= run.prefix().size() + run.loop().size();
        position = run.afterWaits(position)) {
      List<String> now = requireNonNull(carried.get(run.visit(position).region()));
      for (String label : now) {
        if (!before.contains(label)) {
          arrivals.add(new LabelArrival(label, position));
        }
      }
      before = now;
    }
    return arrivals;
  }

  /** A fleet's tasks may name thousands of small places for every robot. */
  private static Map<String, List<String>> labelsOnTheWay(
      Agent agent, Set<String> labels, TimedRun run) {
    Map<String, List<String>> carried = new HashMap<>();
    for (long position = 0;
        position <= run.prefix().size() + run.loop().size();
        position = run.afterWaits(position)) {
      carried.put(run.visit(position).region(), new ArrayList<>());
    }
    for (String label : labels) {
      Set<String> place = requireNonNull(agent.wts().labels().get(label));
      for (String region : place.size() < carried.size() ? place : carried.keySet()) {
        List<String> own = carried.get(region);
        if (own != null && place.contains(region)) {
          own.add(label);
        }
      }
    }
    return carried;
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
