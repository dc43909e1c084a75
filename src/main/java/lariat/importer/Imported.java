package lariat.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.io.ProblemWriter;
import lariat.io.YamlText;
import lariat.model.Agent;
import lariat.model.Problem;

/**
 * A problem made from another program's files, with the comments that help a person to go on with
 * it.
 *
 * @param notes the lines at the top: where it came from, and what changed on the way
 * @param hints for agents and for {@code team}, the lines that show where tasks go
 */
public record Imported(Problem problem, List<String> notes, Map<String, String> hints) {
  /** The problem file. */
  public String toYaml() {
    StringBuilder text = new StringBuilder();
    notes.forEach(note -> text.append(YamlText.comment(note)).append('\n'));
    return text + ProblemWriter.toYaml(problem, hints);
  }

  /**
   * A problem with no tasks yet, where each hint is a task that works once its {@code #} is gone.
   */
  static Imported withoutTasks(Problem problem, List<String> notes) {
    Map<String, String> hints = new HashMap<>();
    for (Agent agent : problem.agents()) {
      hints.put(agent.name(), "task: G F " + firstLabel(agent));
    }
    Agent first = problem.agents().get(0);
    hints.put(
        Problem.TEAM,
        "team: F "
            + (first.wts().labels().isEmpty() ? "" : "any.")
            + firstLabel(first)
            + "\ncollisions: avoid");
    List<String> all = new ArrayList<>(notes);
    all.add("To give tasks, edit the 'task' and 'team' comments below. F[0,60] is 'within 60'.");
    return new Imported(problem, all, hints);
  }

  private static String firstLabel(Agent agent) {
    return agent.wts().labels().keySet().stream().findFirst().orElse("true");
  }
}
