package lariat.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lariat.io.ProblemWriter;
import lariat.io.YamlText;
import lariat.model.Agent;
import lariat.model.Problem;

/**
 * A problem made from another program's files, with the comments that help a person to go on with
 * it.
 *
 * @param notes the lines at the top: where it came from, and what changed on the way
 * @param warnings those of the notes that can change an answer
 * @param hints for agents and for {@code team}, the lines that show where tasks go
 */
public record Imported(
    Problem problem, List<String> notes, List<String> warnings, Map<String, String> hints) {
  private static final String RULE_HINT = "\ncollisions: avoid";

  Imported(Problem problem, Header header, Map<String, String> hints) {
    this(problem, header.lines(), header.warnings(), hints);
  }

  /** The problem file. */
  public String toYaml() {
    StringBuilder text = new StringBuilder();
    notes.forEach(note -> text.append(YamlText.comment(note)).append('\n'));
    return text + ProblemWriter.toYaml(problem, hints);
  }

  /** The same with a rule stated, in place of its own or of the hint at one. */
  public Imported under(Collisions rule) {
    Problem ruled =
        switch (rule) {
          case ALLOW -> problem.allowingCollisions();
          case AVOID -> problem.avoidingCollisions(problem.shared());
          case RESERVE -> problem.reservingRegions(problem.shared());
        };
    Map<String, String> rest = new HashMap<>(hints);
    rest.replaceAll((owner, hint) -> hint.replace(RULE_HINT, ""));
    List<String> more =
        ruled.avoidsCollisions() && !startApart(problem.agents())
            ? List.of(
                "Some robots start in one place, which is a collision; move them, or list the place under 'shared'.")
            : List.of();
    return new Imported(
        ruled,
        Stream.concat(notes.stream(), more.stream()).toList(),
        Stream.concat(warnings.stream(), more.stream()).toList(),
        rest);
  }

  /**
   * A problem with no tasks but the site's rules. Each hint works once its {@code #} is gone.
   *
   * @param anyone what the team's hint puts before a label
   */
  static Imported withHints(Problem problem, Header header, String anyone) {
    Map<String, String> hints = new HashMap<>();
    for (Agent agent : problem.agents()) {
      hints.put(agent.name(), "task: G F " + firstLabel(agent));
    }
    Agent first = problem.agents().get(0);
    hints.put(
        Problem.TEAM,
        (problem.teamTasks().isEmpty() ? "team: F " : "- F ")
            + (first.wts().labels().isEmpty() ? "" : anyone)
            + firstLabel(first)
            + (startApart(problem.agents()) ? RULE_HINT : ""));
    header.note(
        "To give tasks, edit the comments under 'agents' and at 'team'. F[0,60] is 'within 60'.");
    return new Imported(problem, header, hints);
  }

  private static boolean startApart(List<Agent> agents) {
    return agents.stream().map(agent -> agent.wts().starts()).distinct().count() == agents.size();
  }

  private static String firstLabel(Agent agent) {
    return agent.wts().labels().keySet().stream().findFirst().orElse("true");
  }
}
