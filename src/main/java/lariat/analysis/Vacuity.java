package lariat.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lariat.check.Checker;
import lariat.check.TaskVerdict;
import lariat.engine.Explanation.Requirement;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Interval;
import lariat.model.Agent;
import lariat.model.Plan;
import lariat.model.Problem;

/** Finds the rules {@code G (a -> ...)} that a plan never puts to the test. */
public final class Vacuity {
  /** For each rule, the task that says that its trigger never happens. */
  private final List<Requirement> silences = new ArrayList<>();

  private final List<String> sentences = new ArrayList<>();

  private Vacuity() {}

  /**
   * A sentence for each such rule. The checker runs only if some task has that form; {@code poll}
   * may throw to stop it.
   */
  public static List<String> warnings(Problem problem, Plan plan, Runnable poll) {
    Vacuity vacuity = new Vacuity();
    for (Agent agent : problem.agents()) {
      vacuity.scan(agent.name(), agent.tasks());
    }
    vacuity.scan(Problem.TEAM, problem.teamTasks());
    if (vacuity.silences.isEmpty()) {
      return List.of();
    }
    List<TaskVerdict> verdicts =
        Checker.check(Requirements.only(problem, vacuity.silences), plan, poll).tasks();
    return IntStream.range(0, verdicts.size())
        .filter(i -> verdicts.get(i).holds())
        .mapToObj(vacuity.sentences::get)
        .distinct()
        .toList();
  }

  private void scan(String owner, List<Formula> tasks) {
    for (Formula task : Formula.and(tasks).conjuncts()) {
      if (task instanceof Temporal always && always.modality() == Formula.Modality.ALWAYS) {
        for (Formula part : always.operands().get(0).conjuncts()) {
          if (part instanceof Logical rule && rule.connective() == Formula.Connective.IMPLIES) {
            add(owner, always.interval(), rule);
          }
        }
      }
    }
  }

  private void add(String owner, Interval interval, Logical rule) {
    Formula trigger = rule.operands().get(0);
    silences.add(new Requirement(owner, Formula.always(interval, Formula.not(trigger)), List.of()));
    sentences.add(
        owner
            + ": "
            + Formula.always(interval, rule)
            + " holds vacuously, because "
            + trigger
            + " never happens"
            + (interval.equals(Interval.ANY) ? "" : " in " + interval));
  }
}
